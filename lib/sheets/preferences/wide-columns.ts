import type { Side } from '@/lib/matching/market/types';
import type { ColumnUse } from '../choices';

/** Why a column that names candidates is not read as wishes. */
export type Omission = 'unwanted' | 'fact' | 'own-side' | 'covered' | 'told';

/** What is not known of a column: whether its names are wanted, whether they are in order, or which place they get. */
export type Doubt = 'subject' | 'order' | 'place';

/** What a column holds, in a sheet with one row for each answer. The columns of a grid share a `question`. */
export type WideColumn = { side?: Side; question?: string } & (
  | /** Ranks or scores for the candidate that its header names. */
    { kind: 'grid'; question: string; candidate: string; use?: ColumnUse }
    /** The names that get one place. `hunch` when only a number in the header suggests it. */
  | { kind: 'choice'; position: number; hunch?: boolean }
  /** Several names in order. `hunch` when only the answers suggest it. */
  | { kind: 'ranking' | 'reversed'; hunch?: boolean }
  /** Names in no order. The columns of one `group` make one list. */
  | { kind: 'ticked'; group: string }
  | { kind: 'veto' | 'bookkeeping' }
  | { kind: 'unused'; why?: Omission }
  | { kind: 'doubtful'; about: Doubt }
);

export interface Heading {
  header: string;
  /** The title that spans this column in the row above. */
  above: string;
  sample: string[];
  use?: ColumnUse;
}

export const holdsPreferences = ({ kind }: WideColumn) =>
  !['unused', 'bookkeeping', 'doubtful'].includes(kind);
