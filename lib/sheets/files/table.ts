import { keywordOf } from '../names/fold';
import type { Place, ProblemLog } from '../problems';

/** One sheet as tidied text. Empty rows are kept, so that a row's index gives its number. */
export interface Table {
  file: string;
  sheet?: string;
  rows: string[][];
}

export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

/** The place of a cell, a row or the table, from indexes that start at 0. */
export function placeIn({ file, sheet }: Table, row?: number, column?: number): Place {
  const place: Place = { file };
  if (sheet !== undefined) place.sheet = sheet;
  if (row !== undefined) place.row = row + 1;
  if (column !== undefined) place.column = columnLetter(column);
  return place;
}

export const isEmptyRow = (row: string[]) => row.every((cell) => cell === '');

// eslint-disable-next-line no-control-regex
const INVISIBLE = /\u001b\[[\d;]*m|[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f-\u009f\u200b\ufeff]/g;

/** A cell's text in one Unicode form, without control characters or spaces around it. */
export function tidy(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(INVISIBLE, '')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00a0', ' ')
    .normalize('NFC')
    .trim();
}

const SUMMARY = /^(grand|sub)?(totals?|sum|summe|average|avg|mean|median|count|gesamt)$/;

/** "Total", "Average" and the like. */
export const isSummaryLabel = (text: string) => text.length < 20 && SUMMARY.test(keywordOf(text));

/** How far down a header is looked for, in rows that are not empty. */
const HEADER_REACH = 40;

export function possibleHeaderRows({ rows }: Table, from = 0): number[] {
  const found: number[] = [];
  for (let row = from; row < rows.length && found.length < HEADER_REACH; row++) {
    if (!isEmptyRow(rows[row])) found.push(row);
  }
  return found;
}

/** In text, a row longer than its header means an unquoted separator, and its cells may have shifted. */
export function checkRowWidth(table: Table, row: number, headerRow: number, log: ProblemLog): boolean {
  const [cells, width] = [table.rows[row], table.rows[headerRow].length];
  // Shifted cells may push out nothing but an empty one, which shows only against the rows around.
  const neighbours = [table.rows[row - 1], table.rows[row + 1]].filter(
    (other) => other && other !== table.rows[headerRow] && !isEmptyRow(other),
  );
  const standsOut = neighbours.length > 0 && neighbours.every((other) => other.length === width);
  if (cells.length <= width || (isEmptyRow(cells.slice(width)) && !standsOut)) return true;
  log.error(
    placeIn(table, row, width),
    `This row has ${cells.length} cells and the header has ${width}. Put quotes around any text or number that holds the separator.`,
  );
  return false;
}
