import { isTerm, keywordPatternOf } from '../languages/lexicon';
import { keywordOf } from '../names/fold';
import { itemIn } from './grid-columns';
import { isMark } from './marks';
import { useOf, type Header, type Reading } from './reading';
import { findRespondent, namedIdentityColumns, type IdentityColumn } from './respondent';
import { sampleOf } from './samples';
import { splitNames } from './split-names';
import { findTimeColumn } from './timestamps';

/** A table with one row for each choice. The columns from `partner` on are those of Tercet's own export. */
export interface LongLayout extends Header {
  kind: 'long';
  respondent: IdentityColumn[];
  choice: IdentityColumn[];
  /** Columns of ranks or scores. */
  values: number[];
  /** True when only their order says which of two columns does the choosing. */
  assumedRespondent: boolean;
  partner: IdentityColumn[];
  kindColumn?: number;
  satisfactionColumn?: number;
  balanceColumn?: number;
  strength: number;
}

const CHOICE = new RegExp(`^${keywordPatternOf('chosen')}(name|id|email)?$`);
const PARTNER = /^(?:together)?with(name|id|email)?$/;
const VALUE = new RegExp(`^${keywordPatternOf('value')}$`);

export function longLayoutAt(headerRow: number, reading: Reading): LongLayout | undefined {
  const { table, names, vocabulary } = reading;
  const headers = table.rows[headerRow];
  const uses = headers.map((text, column) => useOf(reading, headerRow, column, text));
  const header = { headerRow, headers, uses };
  const keywords = headers.map((text, column) =>
    uses[column] ? '' : keywordOf(text.replace(/[([（].*$/s, '')),
  );
  const all = [...headers.keys()];
  const sample = (column: number) => sampleOf(table, headerRow, column);
  const usedAs = (use: string) => all.filter((column) => uses[column] === use);
  const optional = (pattern: RegExp) => all.find((column) => pattern.test(keywords[column]));
  const identities = (pattern: RegExp, columns: number[]): IdentityColumn[] =>
    columns
      .filter((column) => pattern.test(keywords[column]))
      .map((column) => ({
        column,
        spelling: pattern.exec(keywords[column])?.[1] as IdentityColumn['spelling'],
      }))
      .sort((a, b) => Number(b.spelling === 'id') - Number(a.spelling === 'id'));

  // "Choice" and "Preference" head names in some files and numbers in others. "Rank [Atlas]" is part of a grid.
  const isGridItem = (column: number) =>
    headers[column].includes('[') ||
    Boolean(itemIn({ header: headers[column], above: '', sample: [] }, names)?.question);
  const valueLike = all.filter((column) => VALUE.test(keywords[column]) && !isGridItem(column));
  const plainValues = valueLike.filter((column) => !CHOICE.test(keywords[column]));
  const holdsMarks = (column: number) => sample(column).length === 0 || sample(column).some(isMark);
  const values = [
    ...[...usedAs('rank'), ...usedAs('score')].filter(
      (column) => !isGridItem(column) && !names.knows(headers[column]),
    ),
    ...(plainValues.length > 0 ? plainValues : valueLike).filter(holdsMarks),
  ];

  const rest = all.filter((column) => !values.includes(column) && !isGridItem(column));
  let choice: IdentityColumn[] = usedAs('choice').map((column) => ({ column }));
  if (choice.length === 0) choice = identities(CHOICE, rest);
  const bySide = rest.filter((column) => {
    const { side, rest: suffix } = vocabulary.splitPrefix(headers[column]);
    return (
      side && !uses[column] && (suffix === '' || isTerm(suffix, 'ownName', 'ownId', 'ownEmail', 'chosen'))
    );
  });
  const sideOf = (column: number) => vocabulary.splitPrefix(headers[column]).side;
  let respondent = namedIdentityColumns(header, reading);
  const assumedRespondent = respondent.length === 0 && choice.length === 0;
  if (respondent.length === 0 && bySide.length > 0) {
    respondent = bySide
      .filter((column) => sideOf(column) === sideOf(bySide[0]))
      .map((column) => ({ column }));
  }
  const isFree = (column: number) =>
    ![...respondent, ...choice].some((identity) => identity.column === column);
  if (choice.length === 0 && values.length > 0) choice = bySide.filter(isFree).map((column) => ({ column }));
  const satisfactionColumn = optional(/^satisfaction$/);
  const balanceColumn = optional(/^(balance|gamma)$/);
  if (choice.length === 0 && satisfactionColumn !== undefined)
    choice = bySide.filter(isFree).map((column) => ({ column }));
  // A row that names one from each of two sides is about the pair.
  const otherSide = choice.filter(
    ({ column }) => bySide.includes(column) && sideOf(column) !== sideOf(choice[0].column),
  );
  if (choice.length === 0 && values.length > 0) {
    // Whatever the headers, two columns of names beside a rank are a chooser and a choice.
    const holdsNames = (column: number) =>
      sample(column).filter((cell) => /\p{L}/u.test(cell) && names.knows(cell)).length * 2 >
      sample(column).length;
    const ofNames = rest
      .filter((column) => isFree(column) && !uses[column] && holdsNames(column))
      .map((column) => ({ column }));
    if (respondent.length === 0 && ofNames.length === 2) respondent = ofNames.splice(0, 1);
    if (ofNames.length === 1) choice = ofNames;
  }
  if (choice.length === 0) return undefined;
  if (respondent.length === 0) respondent = findRespondent(header, rest.filter(isFree), reading);

  // With no numbers, a "Choice" column is an ordinary question unless people have several rows.
  if (values.length === 0 && satisfactionColumn === undefined) {
    const people = respondent.length > 0 ? sample(respondent[0].column) : [];
    const holdsLists = sample(choice[0].column).some((cell) => splitNames(cell, names).length > 1);
    if (new Set(people).size === people.length || holdsLists || findTimeColumn(table, header)?.sure)
      return undefined;
  }
  return {
    kind: 'long',
    ...header,
    respondent,
    choice: choice.filter((column) => !otherSide.includes(column)),
    values,
    assumedRespondent,
    partner: [...identities(PARTNER, rest), ...otherSide],
    kindColumn:
      (satisfactionColumn ?? balanceColumn) === undefined ? optional(/^kind$/) : optional(/^(kind|type)$/),
    satisfactionColumn,
    balanceColumn,
    // Tercet's own export is nothing else, whatever a project is called.
    strength:
      satisfactionColumn && balanceColumn ? Infinity : 2 + values.length + Math.min(1, respondent.length),
  };
}
