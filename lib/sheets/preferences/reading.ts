import type { Preferences } from '@/lib/matching/market/types';
import type { ColumnUse, Shape } from '../choices';
import type { Table } from '../files/table';
import type { Member } from '../names/directory';
import type { Recogniser } from '../names/recogniser';
import type { Place, ProblemLog } from '../problems';
import type { SideVocabulary } from '../side-words';
import type { BestEnd } from './best-end';

/** The user's word on a column, or on all the columns of a question. */
export interface ColumnAnswer {
  header: string;
  use: ColumnUse;
}

/** What every step of reading one sheet needs. */
export interface Reading {
  table: Table;
  names: Recogniser;
  vocabulary: SideVocabulary;
  log: ProblemLog;
  best?: BestEnd;
  useOf: (header: string) => ColumnUse | undefined;
}

export interface Answer {
  member: Member;
  place: Place;
  /** Only the parts that the file gives. */
  preferences: Preferences;
  /** True when the file has room for every part, so that a part it leaves out is meant to be empty. */
  complete: boolean;
}

/** How one table was understood. */
export interface UnderstoodTable {
  file: string;
  sheet?: string;
  headerRow: number;
  /** Absent when no preferences were found. */
  shape?: Shape;
  /** The columns of one question make one entry. */
  columns: { column: string; header: string; meaning: string; used: boolean }[];
}
