import type { Side } from '@/lib/matching/market/types';
import type { RosterField, RosterUse } from '../choices';
import { possibleHeaderRows, type Table } from '../files/table';
import { isTerm, mentions } from '../languages/lexicon';
import type { SideVocabulary } from '../languages/side-vocabulary';
import { holdsName } from '../names/full-name';
import type { Told } from '../told';
import { guessField, type FieldGuess } from './roster-fields';
import { isFromColumn } from './tag-columns';

const MOST_STATUSES = 12;

export interface RosterHeader {
  row: number;
  columnOf: Partial<Record<RosterField, number>>;
  /** Every column that says who is still here. An HR system often has several. */
  statuses: { field: 'active' | 'inactive'; column: number }[];
  /** The columns whose header and cells make tags. */
  tagColumns: number[];
  hasTagsAsSkills?: boolean;
  /** The side that the name column speaks of, as in "Project name". */
  side?: Side;
  /** Columns that are as likely for a field as the one that got it. */
  rivals: { field: RosterField; column: number }[];
}

export const hasNames = ({ columnOf }: RosterHeader) =>
  (columnOf.name ?? columnOf.firstName ?? columnOf.lastName ?? columnOf.preferredName) !== undefined;

/** The row with the most known headers; failing that, the first of the widest. */
export function findRosterHeader(
  table: Table,
  vocabulary: SideVocabulary,
  told: Told<RosterUse>,
  storedTags: string[] = [],
) {
  const guess = (header: string): FieldGuess | undefined => {
    const use = told.ofHeader(table, header);
    if (use === 'ignore' || use === 'tag' || header === '') return undefined;
    return use ? { field: use, doubt: -1 } : guessField(header, vocabulary);
  };
  const scored = possibleHeaderRows(table).map((row) => {
    const guesses = table.rows[row].map(guess);
    const header = assignColumns(row, guesses);
    // A data row whose role is "engineer" is no header, though "Engineer" can head a column of names.
    const known = Object.values(header.columnOf).map((column) => (guesses[column]?.side ? 0.5 : 1));
    const width = table.rows[row].filter(Boolean).length;
    return { header, width, known: Math.floor(known.reduce<number>((sum, weight) => sum + weight, 0)) };
  });
  const [{ header }] = scored.sort((a, b) => b.known - a.known || b.width - a.width);
  header.statuses.push(...statusesByContent(header, table, told));
  readTagsAsSkills(header, table, told);
  header.tagColumns = tagColumnsOf(header, table, told, storedTags);
  return withNameHalved(header, table, told);
}

/** Where no column has the skills, a plain "Tags" does: released rosters rely on it. */
function readTagsAsSkills(header: RosterHeader, table: Table, told: Told<RosterUse>): void {
  const { skills, tags, ...others } = header.columnOf;
  if (skills !== undefined || tags === undefined) return;
  const title = table.rows[header.row][tags];
  if (!/\btags\b/i.test(title) || /\bhr\b/i.test(title) || told.ofHeader(table, title)) return;
  Object.assign(header, { columnOf: { ...others, skills: tags }, hasTagsAsSkills: true });
}

/** Those that the user chose, and those of no other use that have given people tags before. */
function tagColumnsOf(
  { row, columnOf, statuses }: RosterHeader,
  table: Table,
  told: Told<RosterUse>,
  storedTags: string[],
) {
  const taken = [...Object.values(columnOf), ...statuses.map(({ column }) => column)];
  return table.rows[row].flatMap((header, column) => {
    if (header === '' || taken.includes(column)) return [];
    const use = told.ofHeader(table, header);
    return (use ? use === 'tag' : storedTags.some((tag) => isFromColumn(tag, header))) ? column : [];
  });
}

/** Whatever its header, a column that holds both "Active" and "Terminated" says who is still here. */
function statusesByContent({ row, columnOf, statuses }: RosterHeader, table: Table, told: Told<RosterUse>) {
  const taken = [...Object.values(columnOf), ...statuses.map(({ column }) => column)];
  return table.rows[row].flatMap((header, column) => {
    if (taken.includes(column) || told.ofHeader(table, header)) return [];
    const words = [...new Set(table.rows.slice(row + 1).map((cells) => cells[column] ?? ''))];
    const isStatus =
      words.length <= MOST_STATUSES &&
      words.some((word) => isTerm(word, 'active')) &&
      words.some((word) => mentions(word, 'gone'));
    return isStatus ? { field: 'active' as const, column } : [];
  });
}

/** Beside "Surname" or "Vorname" alone, a "Name" that does not hold it is the other half. */
function withNameHalved(header: RosterHeader, table: Table, told: Told<RosterUse>): RosterHeader {
  const { name, ...columnOf } = header.columnOf;
  const half = columnOf.firstName ?? columnOf.lastName;
  const hasBoth = columnOf.firstName !== undefined && columnOf.lastName !== undefined;
  if (
    name === undefined ||
    half === undefined ||
    hasBoth ||
    told.ofHeader(table, table.rows[header.row][name])
  )
    return header;
  const rows = table.rows
    .slice(header.row + 1, header.row + 200)
    .filter((cells) => cells[name] && cells[half]);
  // "Robert Lee" is whole beside the first name "Bob", though it does not hold it.
  const isWhole = (cells: string[]) =>
    holdsName(cells[name], cells[half]) || (half === columnOf.firstName && cells[name].includes(' '));
  if (rows.filter(isWhole).length * 2 > rows.length || rows.length === 0) return header;
  return { ...header, columnOf: { firstName: name, lastName: name, ...columnOf } };
}

function assignColumns(row: number, guesses: (FieldGuess | undefined)[]): RosterHeader {
  const header: RosterHeader = { row, columnOf: {}, statuses: [], tagColumns: [], rivals: [] };
  const ranked = guesses
    .flatMap((guess, column) => (guess ? { ...guess, column } : []))
    .sort((a, b) => a.doubt - b.doubt);
  const hasNameParts = ranked.some(
    ({ field, side }) => !side && (field === 'firstName' || field === 'lastName'),
  );
  const nameColumn = ranked.find(({ field }) => field === 'name');
  header.side = hasNameParts ? undefined : nameColumn?.side;
  for (const { field, doubt, side, column } of ranked) {
    // Beside a plain "Name", "Manager email" is about somebody else.
    const isProjectDetail =
      side === 'project' &&
      ['owner', 'seats', 'about', 'skills', 'tags', 'minTeam', 'priority', 'needs'].includes(field);
    if (side && side !== header.side && !isProjectDetail) continue;
    const taken = header.columnOf[field];
    header.columnOf[field] ??= column;
    if (field === 'active' || field === 'inactive') header.statuses.push({ field, column });
    else if (taken !== undefined && guesses[taken]?.doubt === doubt) header.rivals.push({ field, column });
  }
  return header;
}
