/** Skills or tags in one cell or field. A semicolon anywhere means that commas belong to the words. */
export function splitWords(text: string): string[] {
  const parts = text
    .split(/[;\n]/.test(text) ? /[;\n]/ : /[,|]/)
    .map((word) => word.replace(/\s+/g, ' ').trim());
  return [...new Set(parts.filter(Boolean))];
}

export function joinWords(words: string[]): string {
  return words.length === 1 && /[,|]/.test(words[0]) ? `${words[0]};` : words.join('; ');
}
