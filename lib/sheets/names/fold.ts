const PLAIN_ASCII = /^[ -_a-~]*$/;

/** Text without what does not tell people apart: case, spacing, Unicode form and typographic punctuation. */
export function fold(text: string): string {
  const plain = PLAIN_ASCII.test(text)
    ? text
    : text
        .replace(/[‘’‛ʼ´`]/g, "'")
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .replace(/[“”„]/g, '"')
        .replace(/[‐-―−]/g, '-')
        .toLowerCase()
        // Through capitals, so that ß and SS, or ı and I, meet.
        .toUpperCase();
  return plain.toLowerCase().replace(/\s+/g, ' ').trim();
}

export const withoutAccents = (text: string) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');

/** Words with single spaces, and nothing else between them. */
export const unpunctuated = (text: string) => text.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim();

/** A header or keyword as lower-case words with no accents or punctuation. */
export const wordsOf = (text: string) => unpunctuated(withoutAccents(fold(text)));

/** The same, with no spaces, so that "E-mail", "e mail" and "EMail" meet. */
export const keywordOf = (text: string) => wordsOf(text).replaceAll(' ', '');

/** Undoes what a spreadsheet does to a numeric id: "17.0" and "1.7E+01" are 17. */
export function restoreId(text: string): string {
  const plain = text.normalize('NFKC');
  if (/^\d+[.,]0{1,2}$/.test(plain)) return plain.replace(/[.,]0+$/, '');
  if (!/^\d(?:[.,]\d+)?e\+\d+$/i.test(plain) || isRoundedId(plain)) return text;
  const value = Number(plain.replace(',', '.'));
  return Number.isSafeInteger(value) ? String(value) : text;
}

/** Excel shows ids of twelve digits or more as 1.23457E+11, and saves them so in a CSV. */
export function isRoundedId(text: string): boolean {
  const [, decimals = '', exponent] = /^\d(?:[.,](\d+))?e\+(\d+)$/i.exec(text) ?? [];
  return Number(exponent) >= 11 && decimals.length < Number(exponent);
}

/** Equal for two spellings of one id, such as "e7" and "E7", or "007" and "7.0". */
export const idKey = (id: string) => fold(restoreId(id)).replace(/^0+(?=\d+$)/, '');
