import { judgeMatching } from '@/lib/matching/check/check-matching';
import { Judge } from '@/lib/matching/check/judge';
import type { Result } from '@/lib/matching/market/result';
import type { Market, Team } from '@/lib/matching/market/types';
import type { Ruling } from '../rules/brief';
import { correctionRules, holdsIn, judgeHolding } from './amendment-rules';
import { editedResult } from './edited-result';
import { summariseRun } from './summarise-run';

/** A run's result, with all that an edit of it is judged by. */
export interface Editable {
  sealed: Market;
  base: Result;
  /** Today's. */
  ruling: Ruling;
  /** The round is published. */
  corrects: boolean;
}

/** An edit is judged under today's rules. A correction of published teams is asked no more than they give. */
export function termsOfEdit({ sealed, base, ruling, corrects }: Editable) {
  const rules = corrects ? correctionRules(sealed, ruling, base.teams) : ruling.rules;
  const holds = corrects ? holdsIn(base.pins, rules.pins) : [];
  return { rules, holds, market: { ...sealed, settings: ruling.settings, ...rules } };
}

/** The rules that these teams break or, if there are none, the result to store. */
export function checkEdit({ teams, ...editable }: Editable & { teams: Team[] }) {
  const { rules, holds, market } = termsOfEdit(editable);
  const judge = judgeHolding(new Judge(market), holds, teams);
  const report = judgeMatching(judge, teams);
  if (!report.valid) return { faults: report.faults };
  const result = editedResult(judge, teams, report, editable.base);
  return {
    rules: { ...rules, pins: judge.rules.pins },
    checked: { ...result, summary: summariseRun(judge, result, report) },
  };
}
