/** The market file, `tercet-market/1`. docs/model.md defines every field. */

export const MARKET_FORMAT = 'tercet-market/1';

export type Side = 'engineer' | 'manager' | 'project';
export type ListName = 'engineers' | 'managers' | 'projects';

/** Each side's first and second list. */
export const LISTS_OF = {
  engineer: ['managers', 'projects'],
  manager: ['engineers', 'projects'],
  project: ['engineers', 'managers'],
} as const satisfies Record<Side, readonly [ListName, ListName]>;

/** Best first; a nested array is a tie. */
export type RankedList = (string | string[])[];
/** Higher is better. */
export type ScoredList = Record<string, number>;
export type PreferenceList = RankedList | ScoredList;

/** The first list's weight, or dictionary order. */
export type Gamma = number | 'first' | 'second';

export interface Combination {
  with: [string, string];
  satisfaction: number;
}

export type Veto = string | [string, string];

export interface Preferences {
  engineers?: PreferenceList;
  managers?: PreferenceList;
  projects?: PreferenceList;
  gamma?: Gamma;
  combinations?: Combination[];
  vetoes?: Veto[];
}

export interface Agent extends Preferences {
  id: string;
  name?: string;
}

export interface ProjectAgent extends Agent {
  seats?: number;
}

/** `rest satisfies NoFields`, after naming every field of a type, stops compiling when that type gains one. */
export type NoFields = Record<string, never>;

export interface Settings {
  tau: number;
  gamma: Gamma;
  floor: number | null;
  rankOrigin: number;
  /** How much to spare the worst-off engineers. 0 when absent. */
  fairness?: number;
}

export const DEFAULT_SETTINGS: Settings = { tau: 0.2, gamma: 0.5, floor: null, rankOrigin: 0 };

/** An engineer or a manager, then a project. */
export type Pin = [string, string];
/** Two or three ids that no triple may hold together. */
export type Forbid = string[];

/** A team has from `min` to `max` engineers of `group`. No group means all engineers, and no project means each. */
export interface Quota {
  project?: string;
  group?: string;
  min?: number;
  max?: number;
}

/** Added to the score once, if some triple holds all the ids in `when`. */
export interface Bonus {
  when: string[];
  add: number;
}

/** What is asked of a matching beyond the three sides' wishes. None of it is in the seal. */
export interface RuleSet {
  pins: Pin[];
  forbids: Forbid[];
  /** The most projects that a manager may lead. 1 for one who is not named. */
  loads: Record<string, number>;
  groups: Record<string, string[]>;
  quotas: Quota[];
  /** Projects that must be staffed. */
  required: string[];
  /** Each list shares one team, or is unplaced as a whole. */
  together: string[][];
  bonuses: Bonus[];
}

export interface Market extends Partial<RuleSet> {
  format: typeof MARKET_FORMAT;
  settings?: Partial<Settings>;
  engineers: Agent[];
  managers: Agent[];
  projects: ProjectAgent[];
}

export interface Team {
  project: string;
  manager: string;
  engineers: string[];
}

/** What a matching is judged under. Whatever is absent comes from the market. */
export interface Rules extends Partial<RuleSet> {
  settings?: Partial<Settings>;
}

/** Satisfactions closer than this are equal: the paper's own case sits exactly on its tau. */
export const TOLERANCE = 1e-9;

export const MAX_AGENTS = 25_000;
/** Of each kind of team rule: eight for each agent of the largest market. */
export const MAX_RULES = 200_000;
export const MAX_BONUS = 10;
export const MAX_FAIRNESS = 10;
export const MAX_MARKET_BYTES = 64 * 1024 * 1024;
