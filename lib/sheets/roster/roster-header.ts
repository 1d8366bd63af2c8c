import type { Side } from '@/lib/matching/market/types';
import type { RosterField } from '../choices';
import { possibleHeaderRows, type Table } from '../files/table';
import { fold } from '../names/fold';
import type { SideVocabulary } from '../side-words';
import { guessField, type FieldGuess } from './roster-fields';

/** The user's word on a column, which is named by its header. */
export interface RosterColumnAnswer {
  header: string;
  use: RosterField | 'ignore';
}

export interface RosterHeader {
  row: number;
  columnOf: Partial<Record<RosterField, number>>;
  /** The side that the name column speaks of, as in "Project name". */
  side?: Side;
  /** Columns that are as likely for a field as the one that got it. */
  rivals: { field: RosterField; column: number }[];
}

export const hasNames = ({ columnOf }: RosterHeader) =>
  (columnOf.name ?? columnOf.firstName ?? columnOf.lastName) !== undefined;

/** The row with the most known headers; failing that, the first of the widest. */
export function findRosterHeader(table: Table, vocabulary: SideVocabulary, answers: RosterColumnAnswer[]) {
  const uses = new Map(answers.map(({ header, use }) => [fold(header), use]));
  const guess = (header: string): FieldGuess | undefined => {
    const use = uses.get(fold(header));
    if (use === 'ignore' || header === '') return undefined;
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
  return scored.sort((a, b) => b.known - a.known || b.width - a.width)[0].header;
}

function assignColumns(row: number, guesses: (FieldGuess | undefined)[]): RosterHeader {
  const header: RosterHeader = { row, columnOf: {}, rivals: [] };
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
    const isProjectDetail = side === 'project' && ['owner', 'seats', 'about', 'skills'].includes(field);
    if (side && side !== header.side && !isProjectDetail) continue;
    const taken = header.columnOf[field];
    if (taken === undefined) header.columnOf[field] = column;
    else if (guesses[taken]?.doubt === doubt) header.rivals.push({ field, column });
  }
  return header;
}
