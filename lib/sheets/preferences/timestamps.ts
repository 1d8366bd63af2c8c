import { parseNumber } from '../files/numbers';
import { keywordOf } from '../names/fold';

/** The surest first. */
const HEADERS = [
  /^(timestamp|completiontime|enddate|submitted(at|on)?|submissiondate|submitdate|zeitstempel|horodateur|marcatemporal)$/,
  /^(recordeddate|starttime|startdate|date|time)$/,
];
const DATE_TIME =
  /^(\d{1,4})[./-](\d{1,2})[./-](\d{1,4})(?:[T, ]+(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?(?:\.\d+)?\s*([ap])?)?/i;

export function findTimeColumn(headers: string[]): number | undefined {
  const keywords = headers.map((header) => (header.length < 30 ? keywordOf(header) : ''));
  return HEADERS.map((pattern) => keywords.findIndex((word) => pattern.test(word))).find(
    (column) => column >= 0,
  );
}

function toInstant(cell: string, dayFirst: boolean): number | undefined {
  const match = DATE_TIME.exec(cell);
  if (!match) {
    const serial = parseNumber(cell);
    return typeof serial === 'number' ? serial : undefined;
  }
  const [first, second, third, hour, minute, seconds] = match.slice(1, 7).map((part) => Number(part ?? 0));
  const [year, month, day] =
    match[1].length === 4
      ? [first, second, third]
      : dayFirst
        ? [third, second, first]
        : [third, first, second];
  const hours = match[7] ? (hour % 12) + (match[7].toLowerCase() === 'p' ? 12 : 0) : hour;
  return month > 12 ? undefined : Date.UTC(year, month - 1, day, hours, minute, seconds);
}

/**
 * Tells whether a row was answered before one above it, as happens in a sorted sheet.
 * Where 3/4 could be March or April, both readings must agree, unless some date in the column rules one out.
 */
export function answeredBefore(rows: string[][], column: number | undefined, from: number, to: number) {
  if (column === undefined) return () => false;
  const dates = rows
    .slice(from, to)
    .map((cells) => cells[column] ?? '')
    .filter((cell) => DATE_TIME.test(cell));
  const readings = [true, false].filter((dayFirst) =>
    dates.every((cell) => toInstant(cell, dayFirst) !== undefined),
  );
  return (row: number, above: number) =>
    readings.length > 0 &&
    readings.every((dayFirst) => {
      const [own, other] = [row, above].map((index) => toInstant(rows[index][column] ?? '', dayFirst));
      return own !== undefined && other !== undefined && own < other;
    });
}
