/**
 * A spreadsheet runs CSV text that starts with =, +, - or @ as a formula, unless an apostrophe comes first.
 * Text that already starts so gets one more, which makes the guard reversible.
 */
export const guardFormula = (text: string) =>
  /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;

/** Also unwraps ="007", which some systems write to keep leading zeros. */
export function unguardFormula(text: string): string {
  if (text[0] === "'") return /^'+(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? text.slice(1) : text;
  return text[0] === '=' ? text.replace(/^="([^"]*)"$/, '$1') : text;
}
