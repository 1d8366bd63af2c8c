import { summariseRun, type RunSummary } from '@/lib/domain/runs/summarise-run';
import { judgeMatching } from '@/lib/matching/check/check-matching';
import { Judge } from '@/lib/matching/check/judge';
import { isStableStatus, type Result, type SolveOptions } from '@/lib/matching/market/result';
import type { Market } from '@/lib/matching/market/types';
import { solveMarket } from '@/lib/matching/solve/solve-market';

export type CheckedResult = Result & { summary: RunSummary };

/** Solves, and lets the result through only if the independent checker arrives at the same figures. */
export async function solveChecked(market: Market, options: SolveOptions): Promise<CheckedResult> {
  const result = await solveMarket(market, options);
  const judge = new Judge(market, { settings: options.settings });
  const report = judgeMatching(judge, result.teams);
  const agrees =
    (report.valid && report.stable) === isStableStatus(result.status) &&
    report.filled === result.filled &&
    Math.abs(report.total - result.total) < 1e-6 &&
    Math.abs(report.blocking - result.blocking) < 1e-9;
  if (!agrees) throw new Error('The checker does not confirm the solver’s result.');
  return { ...result, summary: summariseRun(judge, result, report) };
}
