import type { Preferences } from '@/lib/matching/market/types';
import type { ColumnUse, RowEnd, Shape } from '../choices';
import type { Table } from '../files/table';
import type { SideVocabulary } from '../languages/side-vocabulary';
import type { Member } from '../names/directory';
import type { Recogniser } from '../names/recogniser';
import type { Place, ProblemLog } from '../problems';
import type { Told } from '../told';
import type { BestEnd } from './best-end';

/** What every step of reading one sheet needs. */
export interface Reading {
  table: Table;
  names: Recogniser;
  vocabulary: SideVocabulary;
  log: ProblemLog;
  best?: BestEnd;
  newest?: RowEnd;
  columns: Told<ColumnUse>;
  /** The place that a word in a grid stands for, by its folded text. Null leaves the candidate unlisted. */
  labels: Map<string, number | null>;
}

/** What the user said that a column holds. */
export const useOf = ({ table, columns }: Reading, headerRow: number, column: number, header: string) =>
  columns.ofHeader(table, header) ?? columns.ofCell(table, headerRow, column);

/** What both layouts know about a table's header. */
export interface Header {
  headerRow: number;
  headers: string[];
  uses: (ColumnUse | undefined)[];
}

export interface Answer {
  member: Member;
  place: Place;
  /** Only the parts that the file gives. */
  preferences: Preferences;
  /** True when the file has room for every part, so that a part it leaves out is meant to be empty. */
  complete: boolean;
}

export interface UnderstoodColumn {
  column: string;
  header: string;
  /** Names it, and no other, in a word on what it holds. */
  key: string;
  meaning: string;
  used: boolean;
  /** For ranks or scores. `open` when the file does not settle which end is best. */
  scale?: 'settled' | 'open';
}

/** How one table was understood. */
export interface UnderstoodTable {
  file: string;
  sheet?: string;
  /** Names its sheet in a word on how to read that. */
  key: string;
  headerRow: number;
  /** Absent when no preferences were read. */
  shape?: Shape;
  /** How it was read, or why it was not. */
  summary: string;
  /** The columns of one question make one entry. */
  columns: UnderstoodColumn[];
  /** The first answer that it gave. */
  example?: Answer;
}
