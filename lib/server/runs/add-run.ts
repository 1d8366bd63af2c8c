import { newId } from '@/lib/domain/ids';
import type { Rules } from '@/lib/matching/market/types';
import { asJson, type Transaction } from '../db';
import type { Run, RunKind } from '../generated/client';
import { enqueueRuns } from '../jobs/enqueue';
import type { CheckedResult } from './solve-checked';

/** Where a run comes from. A retry carries all of it on. */
export const originOf = (run: Omit<Run, 'result'>) => {
  const { baseId, amendmentId, sweepId, sweepVaries, askedPersonId, askedProjectId, askedPartnerId } = run;
  return { baseId, amendmentId, sweepId, sweepVaries, askedPersonId, askedProjectId, askedPartnerId };
};

export type RunRules = Required<Pick<Rules, 'settings' | 'pins' | 'forbids'>>;

interface NewRun extends RunRules {
  roundId: string;
  sealId: string;
  kind: RunKind;
  effort: number;
  timeLimitSeconds?: number | null;
  origin?: Partial<ReturnType<typeof originOf>>;
  /** For a run that needs no solving. */
  checked?: CheckedResult;
}

/** Someone is waiting for a question's answer, while a sweep can run behind everything else. */
const PRIORITY: Partial<Record<RunKind, number>> = { question: -1, sweep: 1 };

/** Numbers a run, and queues it unless it comes with its result. The caller holds the round's lock. */
export async function addRun(tx: Transaction, run: NewRun, now: Date): Promise<string> {
  const { roundId, sealId, kind, effort, timeLimitSeconds, pins, forbids, checked } = run;
  const id = newId('run');
  // Questions are counted apart, so that they leave no gaps among the runs that are listed.
  const earlier = await tx.run.count({
    where: { roundId, kind: kind === 'question' ? kind : { not: 'question' } },
  });
  const { summary, ...result } = checked ?? {};
  await tx.run.createMany({
    data: {
      ...{ id, roundId, sealId, kind, effort, timeLimitSeconds, pins, forbids },
      ...run.origin,
      number: earlier + 1,
      settings: asJson(run.settings),
      createdAt: now,
      ...(summary && { state: 'done', result: asJson(result), summary: asJson(summary), finishedAt: now }),
    },
  });
  if (!checked) await enqueueRuns(tx, [id], PRIORITY[kind]);
  return id;
}
