import { SIDES } from '@/lib/matching/market/sides';
import type { Side } from '@/lib/matching/market/types';
import { isEmptyRow } from '../files/table';
import { wordsOf } from '../names/fold';
import { amongNeighbours } from './among-neighbours';
import { classifyColumns } from './classify-columns';
import { useOf, type Header, type Reading } from './reading';
import { isTerm, mentions } from '../languages/lexicon';
import { findRespondent, mentionsIn, namedIdentityColumns, type IdentityColumn } from './respondent';
import { isToolCell, sampleOf, sidesOf } from './samples';
import { ANSWERS_WEIGHED } from './weigh-best-end';
import { holdsPreferences, type Heading, type WideColumn } from './wide-columns';
import { readWording } from './wording';

/** A table with one row for each answer. */
export interface WideLayout extends Header {
  kind: 'wide';
  respondent: IdentityColumn[];
  /** The side of those who answer, where it is one and the same. */
  ownSide?: Side;
  /** Where an owner says which project an answer is for. */
  projectColumn?: number;
  columns: WideColumn[];
  /** How much of the header was understood. */
  strength: number;
}

/** What SurveyMonkey puts under a question that has no items. */
const NO_ITEM = /^(open ended )?response$|^$/;

/** `firstRow` is where this table may begin: a title above it belongs to another. */
export function wideLayoutAt(headerRow: number, firstRow: number, reading: Reading): WideLayout | undefined {
  const { names, vocabulary } = reading;
  const headings = headingsAt(headerRow, firstRow, reading);
  const headers = headings.map(({ header }) => header);
  const header = { headerRow, headers, uses: headings.map(({ use }) => use) };
  const classified = classifyColumns(headings, headerRow, reading);
  const named = namedIdentityColumns(header, reading);
  for (const { column, lastNameColumn = column } of named) {
    classified[column] = classified[lastNameColumn] = { kind: 'bookkeeping' };
  }
  // Down the side of a grid, "Manager" is who answers, even if one of its cells happens to hold two names.
  const rowHeads = headers.findIndex((text) => vocabulary.sideNamed(text));
  const isBesideGrid = named.length === 0 && classified.some(({ kind }) => kind === 'grid');
  if (isBesideGrid && ['ranking', 'doubtful'].includes(classified[rowHeads]?.kind))
    classified[rowHeads] = { kind: 'unused' };

  const isFree = (column: WideColumn, index: number) =>
    column.kind === 'unused' ? !column.why && !header.uses[index] : /^id$/i.test(headers[index]);
  const weightOf = (column: WideColumn, index: number) => {
    if (column.kind === 'bookkeeping' || (column.kind === 'unused' && !column.why)) return 0;
    const isAboveNames =
      column.question !== undefined &&
      headings[index].sample.some((cell) => /\p{L}/u.test(cell) && names.knowsExactly(cell));
    return isAboveNames || !holdsPreferences(column) ? 0.1 : 1;
  };
  const strength = classified.reduce((sum, column, index) => sum + weightOf(column, index), 0);
  if (strength === 0) return undefined;

  const free = [...classified.keys()].filter((index) => isFree(classified[index], index));
  let respondent = findRespondent(header, free, reading);
  if (respondent.length === 0) {
    // A matrix whose rows are all strangers: its first column is still where the names are.
    const corner = free.find((column) => headings[column].sample.length > 0);
    const isCorner = corner !== undefined && corner < classified.findIndex(holdsPreferences);
    if (isCorner && classified.filter(holdsPreferences).every(({ question }) => question === ''))
      respondent = [{ column: corner }];
  }
  const isProjectColumn = (column: number) =>
    !respondent.some((identity) => identity.column === column) &&
    vocabulary.sideMentioned(headers[column]) === 'project' &&
    headings[column].sample.some((cell) => names.matches(cell).some(({ side }) => side === 'project'));
  const projectColumn = header.uses.includes('project')
    ? header.uses.indexOf('project')
    : free.find(isProjectColumn);
  const layout = { kind: 'wide' as const, ...header, respondent, projectColumn };
  return {
    ...layout,
    ownSide: ownSideOf(layout, classified, reading),
    columns: amongNeighbours(withoutTeammates(classified, layout, reading), headings),
    strength: strength + Math.min(1, respondent.length),
  };
}

/** "Projects to avoid" or "In no particular order", as a title, holds for every column. */
function changesTheQuestion(title: string): boolean {
  const { subject, order } = readWording(title);
  const isAboutCandidates = mentions(title, ...SIDES, 'people') || isTerm(title, 'unwanted');
  return order === 'none' || (subject === 'unwanted' && isAboutCandidates && mentions(title, 'unwanted'));
}

function headingsAt(headerRow: number, firstRow: number, reading: Reading): Heading[] {
  const { table, names } = reading;
  const cells = table.rows[headerRow];
  const upper = headerRow > firstRow ? table.rows[headerRow - 1] : [];
  // Qualtrics has its own names for the columns above the questions, and says so in the row below.
  const isCodes = /^Q\d/.test(upper.findLast(Boolean) ?? '') || table.rows[headerRow + 1]?.some(isToolCell);
  // A lone title in the first cell is about the sheet. Others span the columns up to the next.
  const spans = isEmptyRow(upper.slice(1)) || isCodes ? [] : upper;
  let above = spans.length === 0 && changesTheQuestion(upper[0] ?? '') ? upper[0] : '';
  return cells.map((cell, column) => {
    above = spans[column] || above;
    const isItem = !NO_ITEM.test(wordsOf(cell)) || names.knows(cell);
    const header = isItem ? cell : (spans[column] ?? '');
    const use = useOf(reading, headerRow, column, header);
    return { header, above: isItem ? above : '', sample: sampleOf(table, headerRow, column), use };
  });
}

type Outline = Header & Pick<WideLayout, 'respondent'>;

/** By the header over their names, which in a matrix may be "Engineer \ Project", or else by the names. */
function ownSideOf(
  { headerRow, headers, respondent: [who] }: Outline,
  columns: WideColumn[],
  { table, names, vocabulary }: Reading,
) {
  if (!who) return undefined;
  const header = headers[who.column];
  const { side, rest } = vocabulary.splitPrefix(header.split(/[\\/(]/)[0]);
  if (side && (rest === '' || isTerm(rest, 'ownId', 'ownName', 'ownEmail'))) return side;
  const sides = sidesOf(sampleOf(table, headerRow, who.column), names);
  // Where two sides share ids, those who answer are not those who are chosen, and "Employee ID" is no project's.
  const isChosen = (one: Side) => columns.some((column) => holdsPreferences(column) && column.side === one);
  const possible =
    sides.length > 1
      ? sides.filter((one) => !isChosen(one) && !(one === 'project' && mentions(header, 'respondent')))
      : sides;
  return possible.length === 1 ? possible[0] : undefined;
}

/** Beside real preferences, a question that everyone answers from their own side is about teammates. */
function withoutTeammates(
  columns: WideColumn[],
  { headerRow, uses, respondent }: Outline,
  { table, names }: Reading,
) {
  const rows = table.rows.slice(headerRow + 1, headerRow + 1 + ANSWERS_WEIGHED).flatMap((cells, offset) => {
    const [who] = mentionsIn(table, headerRow + 1 + offset, respondent).flatMap(({ text }) =>
      names.matches(text),
    );
    return who ? { cells, who } : [];
  });
  const isAboutTeammates = (column: WideColumn, index: number) => {
    if (!column.side || column.side === 'project' || uses[index] || column.kind === 'unused') return false;
    const answering = rows.filter(({ cells }) => cells[index]);
    const isOwnSide = ({ who }: (typeof rows)[number]) =>
      who.side === column.side && names.directory.projectsOf(who).length === 0;
    return (answering.length > 0 ? answering : rows).every(isOwnSide) && rows.length > 0;
  };
  const kept = columns.map((column, index): WideColumn =>
    isAboutTeammates(column, index) ? { kind: 'unused', why: 'own-side', question: column.question } : column,
  );
  return kept.some(holdsPreferences) ? kept : columns;
}
