import { turnTable, withMergesFilled } from '../files/reshape-table';
import { likeliestHeaderRow, placeIn } from '../files/table';
import type { Sheet } from './choose-sheets';
import { describeLayout, describeUnknown } from './describe-layout';
import { findEnd, findLayout, type Layout } from './find-layout';
import { isMatrix, whoRates } from './matrix-direction';
import { LongReader } from './read-long';
import { WideReader } from './read-wide';
import type { Answer, Reading, UnderstoodTable } from './reading';
import { isAnonymous, mentionsIn } from './respondent';
import type { Scale } from './scale';
import { holdsPreferences, type WideColumn } from './wide-columns';

export interface ReadTable {
  understood: UnderstoodTable;
  answers: Answer[];
  scales: Scale[];
}

/** Reads the tables of one sheet, from the top down. */
export function readSheet({ use, layout: first }: Sheet, reading: Reading): ReadTable[] {
  const { table, log } = reading;
  const read: ReadTable[] = [];
  let [firstRow, layout] = [0, first];
  if (!layout && use !== 'turn') return [unread(reading)];
  if (!layout) return [readTurned(likeliestHeaderRow(table), table.rows.length, table.sheet ?? '', reading)];
  while (layout) {
    const endRow = findEnd(layout, reading);
    const notes = notesAround(layout, firstRow, endRow, reading);
    const told = use && (use === 'turn' ? 'columns' : 'rows');
    const rater =
      told ??
      (layout.kind === 'wide' && isMatrix(layout) ? whoRates(layout, endRow, notes, reading) : 'rows');
    if (!rater) {
      const message =
        'It is not clear whether each row of this table rates the columns, or each column the rows.';
      log.error(placeIn(table, layout.headerRow), message, { kind: 'sheets' });
    }
    read.push(
      rater === 'columns'
        ? readTurned(layout.headerRow, endRow, notes, reading)
        : readTable(layout, endRow, notes, reading),
    );
    firstRow = endRow;
    layout = findLayout(firstRow, reading);
  }
  if (firstRow < table.rows.length)
    log.error(
      placeIn(table, firstRow),
      'Another table seems to begin here, but its header is not understood.',
    );
  return read;
}

const unread = (reading: Reading): ReadTable => ({
  understood: describeUnknown(reading.table),
  answers: [],
  scales: [],
});

function readTurned(headerRow: number, endRow: number, notes: string, upright: Reading): ReadTable {
  const table = turnTable(withMergesFilled(upright.table, headerRow), headerRow, endRow);
  // The corner names the side of what were the rows.
  const corner = table.rows.find((cells) => cells.some(Boolean));
  if (corner && upright.vocabulary.splitPrefix(corner[0]).side) corner[0] = '';
  const reading = { ...upright, table };
  const layout = findLayout(0, reading);
  return layout ? readTable(layout, table.rows.length, notes, reading) : unread(reading);
}

/** The sheet's name, the titles, a matrix's corner, and the footnotes. */
function notesAround(layout: Layout, firstRow: number, endRow: number, { table, names }: Reading): string {
  const { headerRow, headers } = layout;
  const filled = (cells: string[]) => cells.filter(Boolean);
  // Two cells right above the header are its questions, each about its own columns.
  const isQuestion = (text: string) =>
    layout.kind === 'wide' && layout.columns.some(({ question }) => question === text);
  const titles = table.rows
    .slice(firstRow, headerRow)
    .flatMap((cells) => filled(cells).slice(0, 2))
    .filter((text) => !isQuestion(text));
  const asksNothing = (column?: WideColumn) =>
    column && column.question === undefined && !holdsPreferences(column);
  const corners = headers.filter(
    (_, index) =>
      index === layout.respondent[0]?.column ||
      (index === 0 && layout.kind === 'wide' && asksNothing(layout.columns[0])),
  );
  const footnotes = table.rows
    .slice(Math.max(headerRow + 1, endRow - 5), endRow)
    .map(filled)
    .filter((cells) => cells.length === 1 && !names.knows(cells[0]));
  return [table.sheet ?? [], ...titles, ...corners, ...footnotes].flat().join('; ');
}

function readTable(layout: Layout, endRow: number, notes: string, unmerged: Reading): ReadTable {
  // With a row for each answer, one name across two rows is not two answers.
  const kept = layout.kind === 'wide' ? layout.respondent.map(({ column }) => column) : [];
  const reading = { ...unmerged, table: withMergesFilled(unmerged.table, layout.headerRow, kept) };
  const reader =
    layout.kind === 'wide'
      ? new WideReader(layout, endRow, notes, reading)
      : new LongReader(layout, endRow, notes, reading);
  const asks = layout.kind === 'long' || layout.columns.some(holdsPreferences);
  const answers = asks && saysWhoAnswered(layout, endRow, reading) ? reader.read() : [];
  const understood = { ...describeLayout(layout, reader.scales, reading), example: answers.at(0) };
  return { understood, answers, scales: [...new Set(reader.scales.values())] };
}

function saysWhoAnswered(
  { headerRow, respondent }: Layout,
  endRow: number,
  { table, log }: Reading,
): boolean {
  const rows = table.rows.slice(headerRow + 1, endRow);
  const isNamed = rows.some((_, offset) => mentionsIn(table, headerRow + 1 + offset, respondent).length > 0);
  if (isNamed || (respondent.length > 0 && !rows.flat().some(Boolean))) return true;
  const cause = rows.some((cells) => cells.some(isAnonymous))
    ? 'The form was anonymous, so no row says who answered.'
    : 'No column says who answered, as when a form is anonymous.';
  log.error(placeIn(table, headerRow), `${cause} It needs names, addresses or ids from the roster.`, {
    kind: 'columns',
  });
  return false;
}
