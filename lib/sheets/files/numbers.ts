export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;
/** 1,234 or 1.234: a thousand and more, or a little over one. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

const plainly = (text: string) => text.normalize('NFKC').replace('−', '-').replace(/ ?%$/, '');

/**
 * A number as people write it. `decimalMark` is asked only for a number that could be read two ways.
 * A percentage keeps its figure: "80%" is 80.
 */
export function parseNumber(
  cell: string,
  decimalMark: () => DecimalMark | undefined = () => undefined,
): number | 'ambiguous' | undefined {
  if (cell.length > 40) return undefined;
  if (/^\d+$/.test(cell)) return Number(cell);
  const text = plainly(cell);
  if (EITHER_WAY.test(text)) {
    const mark = decimalMark() ?? (text.includes('.') ? '.' : undefined);
    if (!mark) return 'ambiguous';
    return Number(text.replace(/[.,]/, text.includes(mark) ? '.' : ''));
  }
  if (PLAIN.test(text) || DECIMAL_COMMA.test(text)) {
    const value = Number(text.replace(',', '.'));
    return Number.isFinite(value) ? value : undefined;
  }
  const grouping = GROUPED.exec(text)?.[1];
  return grouping === undefined ? undefined : Number(text.replaceAll(grouping, '').replace(',', '.'));
}

/** The decimal mark that some columns use, if their numbers show it and agree. */
export function decimalMarkIn(rows: string[][], columns: number[]): DecimalMark | undefined {
  const marks = new Set<string>();
  for (const row of rows) {
    for (const column of columns) {
      const cell = row[column];
      const mark = cell && cell.length < 40 && /^[\d., ]*([.,])\d+$/.exec(cell)?.[1];
      if (mark && !/^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.test(cell)) marks.add(mark);
    }
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}
