import { summariseRun, type RunSummary } from '@/lib/domain/runs/summarise-run';
import type { Result, SolveOptions } from '@/lib/matching/market/result';
import type { Market } from '@/lib/matching/market/types';
import { solveAndJudge } from '@/lib/matching/solve/solve-market';

export type CheckedResult = Result & { summary: RunSummary };

/** A result whose figures are the independent checker's. It throws if that does not bear the solver out. */
export async function solveChecked(market: Market, options: SolveOptions): Promise<CheckedResult> {
  const { result, judge, report } = solveAndJudge(market, options);
  return { ...result, summary: summariseRun(judge, result, report) };
}
