import type { RuleSet, Settings } from '@/lib/matching/market/types';
import type { Aims } from '../api/rule-fields';
import type { Past } from './aims';
import type { CompiledClause } from './compile-rules';

/** What a run was asked for, in HR's terms. It holds ids, and no names or reasons. */
export interface Brief extends Past {
  clauses: CompiledClause[];
}

/** All that a run is solved under, beyond its seal. */
export interface Ruling {
  settings: Settings;
  aims: Aims;
  brief: Brief;
  /** With the aims' bonuses. An amendment or a question has pins of its own here. */
  rules: RuleSet;
}
