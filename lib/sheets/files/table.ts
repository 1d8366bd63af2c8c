import { isTerm } from '../languages/lexicon';
import type { Place, ProblemLog } from '../problems';

/** One sheet as tidied text. Empty rows are kept, so that a row's index gives its number. */
export interface Table {
  file: string;
  sheet?: string;
  rows: string[][];
  hidden?: boolean;
  merges?: CellRange[];
  /** Set when rows and columns are swapped: the row of the file that the first column comes from. */
  turnedAt?: number;
}

/** Indexes from 0, both ends included. */
export type CellRange = Record<'top' | 'left' | 'bottom' | 'right', number>;

export const columnIndex = (letters: string) =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** Reads "B2" or "B2:D3". */
export function parseRange(text: string): CellRange | undefined {
  const match = /^([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?$/.exec(text.toUpperCase());
  if (!match) return undefined;
  const [, left, top, right = left, bottom = top] = match;
  return {
    top: Number(top) - 1,
    left: columnIndex(left),
    bottom: Number(bottom) - 1,
    right: columnIndex(right),
  };
}

export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

/** The place of a cell, a row or the table, from indexes that start at 0. */
export function placeIn({ file, sheet, turnedAt }: Table, row?: number, column?: number): Place {
  if (turnedAt !== undefined) [row, column] = [turnedAt + (column ?? 0), row];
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

/** "Total", "Average" and the like. */
export const isSummaryLabel = (text: string) => text.length < 20 && isTerm(text, 'summary');

/** How far down a header is looked for, in rows that are not empty. */
const HEADER_REACH = 40;

export function possibleHeaderRows({ rows }: Table, from = 0): number[] {
  const found: number[] = [];
  for (let row = from; row < rows.length && found.length < HEADER_REACH; row++) {
    if (!isEmptyRow(rows[row])) found.push(row);
  }
  return found;
}

/** The first of the widest rows near the top. */
export function likeliestHeaderRow(table: Table): number {
  const width = (row: number) => table.rows[row].filter(Boolean).length;
  return possibleHeaderRows(table).sort((a, b) => width(b) - width(a))[0];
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
