import type { ProgressPoint } from '@/lib/domain/api/run-fields';
import { isStableStatus, type Progress } from '@/lib/matching/market/result';
import type { Market } from '@/lib/matching/market/types';
import { asJson, db } from '../db';
import { describeError, log } from '../log';
import { outcomeOf } from './add-run';
import { briefOf, marketOfRun } from './run-market';
import type { CheckedResult } from './solve-checked';

const MOST_ATTEMPTS = 3;
const MOST_POINTS = 200;
const REPORT_EVERY_MS = 400;

export interface SolveTask {
  market: Market;
  effort: number;
  timeLimitSeconds?: number;
}

/** Resolves with a checked result. Once `stop` aborts, it resolves with the best so far. */
export type Solver = (
  task: SolveTask,
  onProgress: (progress: Progress) => void,
  stop: AbortSignal,
) => Promise<CheckedResult>;

/** Thrown by a solver whose worker is shutting down: the run is to be taken up again. */
export class Interrupted extends Error {}

/** Takes a run from queued to done or failed. A run that a dead worker left running starts afresh. */
export async function executeRun(runId: string, solve: Solver): Promise<void> {
  const startedAt = new Date();
  const [run] = await db().run.updateManyAndReturn({
    where: { id: runId, state: { in: ['queued', 'running'] } },
    data: { state: 'running', attempt: { increment: 1 }, startedAt, progress: [] },
  });
  if (!run) return;
  // If this worker is wrongly taken for dead, its successor's attempt shuts it out.
  const mine = { id: runId, attempt: run.attempt, state: 'running' } as const;
  const fail = (error: string) =>
    db().run.updateMany({ where: mine, data: { state: 'failed', error, finishedAt: new Date() } });
  if (run.attempt > MOST_ATTEMPTS) {
    await fail(`The worker died ${MOST_ATTEMPTS} times while solving. It may be short of memory.`);
    return;
  }

  const market = await marketOfRun(db(), run);
  const stop = new AbortController();
  if (run.stopRequested) stop.abort();
  let points: ProgressPoint[] = [];
  const onProgress = ({ filled, total, bound, stable, fraction }: Omit<Progress, 'blocking'>) => {
    if (points.length >= MOST_POINTS) points = points.filter((_, index) => index % 2 === 0);
    const seconds = (Date.now() - startedAt.getTime()) / 1000;
    const proven = Number.isFinite(bound) ? bound : null;
    points.push({
      seconds,
      filled,
      total,
      bound: proven,
      stable,
      fraction,
      engineers: market.engineers.length,
    });
  };
  const report = async () => {
    const [row] = await db().run.updateManyAndReturn({
      where: mine,
      data: { progress: asJson(points) },
      select: { stopRequested: true },
    });
    if (!row || row.stopRequested) stop.abort();
  };
  // A database that is away for a moment costs a progress point, not the run.
  const reporting = setInterval(() => void report().catch(() => undefined), REPORT_EVERY_MS);

  let checked: CheckedResult;
  try {
    const task = { market, effort: run.effort, timeLimitSeconds: run.timeLimitSeconds ?? undefined };
    checked = await solve(task, onProgress, stop.signal);
  } catch (error) {
    if (error instanceof Interrupted) {
      await db().run.updateMany({ where: mine, data: { state: 'queued', attempt: { decrement: 1 } } });
      throw error;
    }
    log().error({ runId, error: describeError(error) }, 'run failed');
    await fail(error instanceof Error ? error.message : 'The solver failed.');
    return;
  } finally {
    clearInterval(reporting);
  }
  onProgress({ ...checked, stable: isStableStatus(checked.status), fraction: 1 });
  const outcome = outcomeOf(checked, briefOf(run), new Date());
  await db().run.updateMany({ where: mine, data: { ...outcome, progress: asJson(points) } });
}
