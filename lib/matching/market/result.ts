/** The result file, `tercet-result/1`. docs/model.md defines every field. */
import type { Quota, RuleSet, Settings, Team } from './types';

export const RESULT_FORMAT = 'tercet-result/1';

export const STATUSES = ['optimal', 'stable', 'none-stable', 'unresolved', 'infeasible'] as const;
export type Status = (typeof STATUSES)[number];

export const METHODS = ['auto', 'shortest-path'] as const;
export type Method = (typeof METHODS)[number];

export type VacancyCause =
  | 'too-few-people'
  | 'vetoes'
  | 'forbids'
  | 'pins'
  | 'floor'
  | 'quotas'
  | 'loads'
  | 'together'
  | 'stability'
  | 'cut-short';

/** A project with empty seats. */
export interface Vacancy {
  project: string;
  emptySeats: number;
  /** The project has no team at all. */
  unstaffed: boolean;
  why: VacancyCause;
  message: string;
}

/** One rule, as a conflict names it. A quota's `index` is its place in `quotas`, counted from 0. */
export type Rule =
  | { kind: 'pin'; person: string; project: string }
  | { kind: 'forbid'; ids: string[] }
  | { kind: 'required'; project: string }
  | ({ kind: 'quota'; index: number } & Quota)
  | { kind: 'together'; engineers: string[] }
  | { kind: 'seats'; project: string; seats: number }
  | { kind: 'vetoes'; agent: string }
  | { kind: 'floor'; floor: number }
  | { kind: 'loads' };

/** Rules that cannot hold together. */
export interface RuleConflict {
  kind:
    | 'pinned-twice'
    | 'two-managers'
    | 'too-many-pins'
    | 'too-few-people'
    | 'veto'
    | 'forbid'
    | 'pin'
    | 'floor'
    | 'loads'
    | 'clash';
  ids: string[];
  message: string;
  /** Given when team rules have a part in it. */
  rules?: Rule[];
}

export interface Result extends RuleSet {
  format: typeof RESULT_FORMAT;
  status: Status;
  filled: number;
  /** Proven: no stable matching fills more seats. */
  filledBound: number;
  total: number;
  /** Proven: no stable matching that fills `filled` seats has a greater total. */
  bound: number;
  /** The total, less the cost of unfairness, plus the bonuses earned. */
  score: number;
  /** Proven: no stable matching that fills `filled` seats has a greater score. */
  scoreBound: number;
  blocking: number;
  teams: Team[];
  /** Every agent's. Null for a silent one. */
  satisfaction: Record<string, number | null>;
  /** All the seats of all the projects. */
  seats: number;
  vacancies: Vacancy[];
  unplaced: { engineers: string[]; managers: string[] };
  /** When `teams` is valid but not stable, the least tau that would accept it. Otherwise null. */
  acceptingTau: number | null;
  /** The rules that cannot hold together, or that were not met. Only when no valid matching was found. */
  reason?: string;
  /** The same with ids. Only when `infeasible`. */
  conflicts?: RuleConflict[];
  warnings: string[];
  settings: Settings;
  method: Method;
  effort: number;
  /** The time limit cut the search short, so another run may differ. */
  timedOut: boolean;
  /** A stop request cut the search short. */
  stopped: boolean;
  seal: string;
}

/** The best matching so far. */
export interface Progress {
  filled: number;
  total: number;
  bound: number;
  score: number;
  scoreBound: number;
  blocking: number;
  stable: boolean;
  /** The share of the effort used, from 0 to 1. A proof ends the search before 1. */
  fraction: number;
}

export interface SolveOptions {
  /** Overrides the market's own settings. */
  settings?: Partial<Settings>;
  method?: Method;
  /** Scales the budget of work. 1 by default. */
  effort?: number;
  timeLimitSeconds?: number;
  /** Called a few times a second. */
  onProgress?: (progress: Progress) => void;
  /** Polled often. Once it is true, the best matching so far is returned. */
  shouldStop?: () => boolean;
}

export function isStableStatus(status: Status): boolean {
  return status === 'optimal' || status === 'stable';
}
