import { possibleHeaderRows } from '../files/table';
import { fold } from '../names/fold';
import { longLayoutAt, type LongLayout } from './long-layout';
import type { Reading } from './reading';
import { isMark } from './marks';
import { mentionsIn } from './respondent';
import { isToolCell, sampleOf } from './samples';
import { holdsPreferences } from './wide-columns';
import { wideLayoutAt, type WideLayout } from './wide-layout';

export type Layout = WideLayout | LongLayout;

function namesSomeone(row: number, { respondent }: Layout, { table, names }: Reading) {
  return mentionsIn(table, row, respondent).some(({ text }) => names.knows(text));
}

/** Any row of names would pass for a matrix's header, were it not for the names above or the lack of people. */
function continuesNames(layout: Layout, firstRow: number, { table, names }: Reading) {
  if (layout.kind === 'long') return false;
  const column = layout.columns.findIndex(
    (one, index) => one.kind === 'grid' && one.candidate === layout.headers[index],
  );
  const isName = (cells: string[]) => /\p{L}/u.test(cells[column] ?? '') && names.knowsExactly(cells[column]);
  return (
    table.rows.slice(firstRow, layout.headerRow).some(isName) ||
    (layout.respondent.length === 0 && column >= 0 && !sampleOf(table, layout.headerRow, column).some(isMark))
  );
}

/** Of the rows from `firstRow` down to the first answer, the one that reads best as a header. */
export function findLayout(firstRow: number, reading: Reading): Layout | undefined {
  let best: Layout | undefined;
  const rows = possibleHeaderRows(reading.table, firstRow);
  for (const [index, row] of rows.entries()) {
    if (best && namesSomeone(row, best, reading)) break;
    // Qualtrics' first row holds its own codes, and its second the questions.
    if (reading.table.rows[rows[index + 2]]?.some(isToolCell)) continue;
    const [long, wide] = [longLayoutAt(row, reading), wideLayoutAt(row, firstRow, reading)];
    const layout = long && long.strength >= (wide?.strength ?? 0) ? long : wide;
    if (!layout || namesSomeone(row, layout, reading)) continue;
    if (continuesNames(layout, firstRow, reading)) continue;
    if (layout.strength > (best?.strength ?? 0)) best = layout;
  }
  return best;
}

/**
 * Where a table ends and another begins on the same sheet: at a header that repeats, or at a new row of names
 * above a matrix. Titles just above that header belong to the next table.
 */
export function findEnd(layout: Layout, reading: Reading): number {
  const { table, names } = reading;
  const ownHeader = table.rows[layout.headerRow].map(fold);
  const isGrid =
    layout.kind === 'wide' && layout.columns.filter(holdsPreferences).every(({ kind }) => kind === 'grid');
  let lastAnswer = layout.headerRow;
  for (let row = layout.headerRow + 1; row < table.rows.length; row++) {
    const cells = table.rows[row];
    if (namesSomeone(row, layout, reading)) {
      lastAnswer = row;
      continue;
    }
    const filled = cells.filter(Boolean);
    const known = isGrid ? filled.filter((cell) => /\p{L}/u.test(cell) && names.knows(cell)) : [];
    const isHeader =
      filled.length > 1 &&
      (known.length * 2 >= filled.length || cells.every((cell, column) => fold(cell) === ownHeader[column]));
    if (isHeader && lastAnswer > layout.headerRow) {
      let start = row;
      while (start - 1 > lastAnswer && table.rows[start - 1].filter(Boolean).length <= 1) start--;
      return start;
    }
  }
  return table.rows.length;
}
