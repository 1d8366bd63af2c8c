import { isEmptyRow } from '../files/table';
import { wordsOf } from '../names/fold';
import type { Reading } from './reading';
import { findRespondent, namedIdentityColumns, sampleOf, type IdentityColumn } from './respondent';
import { classifyColumns, type WideColumn } from './wide-columns';

/** A table with one row for each answer. */
export interface WideLayout {
  kind: 'wide';
  headerRow: number;
  headers: string[];
  respondent: IdentityColumn[];
  /** Where an owner says which project an answer is for. */
  projectColumn?: number;
  columns: WideColumn[];
  /** How much of the header was understood. */
  strength: number;
}

/** What SurveyMonkey puts under a question that has no items. */
const NO_ITEM = /^(open ended )?response$|^$/;

export const holdsPreferences = ({ kind }: WideColumn) => kind !== 'unused' && kind !== 'bookkeeping';

/** `firstRow` is where this table may begin: a title above it belongs to another. */
export function wideLayoutAt(headerRow: number, firstRow: number, reading: Reading): WideLayout | undefined {
  const { table, names, vocabulary } = reading;
  const upper = headerRow > firstRow ? table.rows[headerRow - 1] : [];
  // A lone title in the first cell is about the sheet. Others span the columns up to the next.
  const spans = isEmptyRow(upper.slice(1)) || /^Q\d/.test(upper.findLast(Boolean) ?? '') ? [] : upper;
  let above = '';
  const headings = table.rows[headerRow].map((cell, column) => {
    above = spans[column] || above;
    const sample = sampleOf(table, headerRow, column);
    const isItem = !NO_ITEM.test(wordsOf(cell)) || names.knows(cell);
    return isItem ? { header: cell, above, sample } : { header: spans[column] ?? '', above: '', sample };
  });
  const headers = headings.map(({ header }) => header);
  const columns = classifyColumns(headings, reading);
  for (const { column, lastNameColumn = column } of namedIdentityColumns(headers, reading)) {
    columns[column] = columns[lastNameColumn] = { kind: 'bookkeeping' };
  }
  // Down the side of a grid, "Manager" is who answers, even if one of its cells happens to hold two names.
  const rowHeads = headers.findIndex((header) => vocabulary.sideNamed(header));
  const isBesideGrid =
    columns.some(({ kind }) => kind === 'grid') && namedIdentityColumns(headers, reading).length === 0;
  if (isBesideGrid && columns[rowHeads]?.kind === 'ranking') columns[rowHeads] = { kind: 'unused' };
  const asking = columns.filter(holdsPreferences);
  if (asking.length === 0) return undefined;

  const isFree = (column: number) =>
    columns[column].kind === 'unused' ? !reading.useOf(headers[column]) : /^id$/i.test(headers[column]);
  const free = [...columns.keys()].filter(isFree);
  let respondent = findRespondent(headers, headerRow, free, reading);
  if (respondent.length === 0) {
    // A matrix whose rows are all strangers: its first column is still where the names are.
    const corner = free.find((column) => headings[column].sample.length > 0);
    const isCorner = corner !== undefined && corner < columns.findIndex(holdsPreferences);
    if (isCorner && asking.every((column) => column.kind === 'grid' && !column.question))
      respondent = [{ column: corner }];
  }
  const projectColumn = free.find(
    (column) =>
      !respondent.some((identity) => identity.column === column) &&
      vocabulary.sideMentioned(headers[column]) === 'project' &&
      headings[column].sample.some((cell) => names.matches(cell).some(({ side }) => side === 'project')),
  );
  const answered = (column: WideColumn, index: number) =>
    column.kind === 'grid' && headings[index].sample.some((cell) => /\p{L}/u.test(cell) && names.knows(cell))
      ? 0.1
      : 1;
  const strength = columns.reduce(
    (sum, column, index) => sum + (holdsPreferences(column) ? answered(column, index) : 0),
    0,
  );
  return {
    kind: 'wide',
    headerRow,
    headers,
    respondent,
    projectColumn,
    columns,
    strength: strength + Math.min(1, respondent.length),
  };
}
