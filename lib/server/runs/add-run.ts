import { newId } from '@/lib/domain/ids';
import type { Brief, Ruling } from '@/lib/domain/rules/brief';
import { withBrief } from '@/lib/domain/runs/summarise-run';
import { asJson, type Transaction } from '../db';
import type { Run, RunKind } from '../generated/client';
import { enqueueRuns } from '../jobs/enqueue';
import type { CheckedResult } from './solve-checked';

/** Where a run comes from. A retry carries all of it on. */
export const originOf = (run: Omit<Run, 'result' | 'progress' | 'summary'>) => {
  const { baseId, amendmentId, sweepId, sweepVaries, askedPersonId, askedProjectId, askedPartnerId } = run;
  return { baseId, amendmentId, sweepId, sweepVaries, askedPersonId, askedProjectId, askedPartnerId };
};

export type Origin = ReturnType<typeof originOf>;

interface NewRun extends Ruling {
  roundId: string;
  sealId: string;
  kind: RunKind;
  effort: number;
  timeLimitSeconds?: number | null;
  origin?: Partial<Origin>;
  /** For a run that needs no solving. */
  checked?: CheckedResult;
}

export const outcomeOf = ({ summary, ...result }: CheckedResult, brief: Brief, finishedAt: Date) => ({
  ...{ state: 'done' as const, finishedAt, result: asJson(result) },
  summary: asJson(withBrief(summary, result, brief)),
});

/** Someone is waiting for a question's answer, while a sweep can run behind everything else. */
const PRIORITY: Partial<Record<RunKind, number>> = { question: -1, sweep: 1 };

/** Numbers a run, and queues it unless it comes with its result. The caller holds the round's lock. */
export async function addRun(tx: Transaction, run: NewRun, now: Date): Promise<string> {
  const { roundId, sealId, kind, effort, timeLimitSeconds, checked } = run;
  const { pins, forbids, ...others } = run.rules;
  const teamRules = Object.entries(others).filter(([, rules]) => Object.keys(rules).length > 0);
  const id = newId('run');
  // Questions are counted apart, so that they leave no gaps among the runs that are listed.
  const earlier = await tx.run.count({
    where: { roundId, kind: kind === 'question' ? kind : { not: 'question' } },
  });
  await tx.run.createMany({
    data: {
      ...{ id, roundId, sealId, kind, effort, timeLimitSeconds, pins, forbids },
      ...run.origin,
      number: earlier + 1,
      settings: asJson(run.settings),
      teamRules: asJson(Object.fromEntries(teamRules)),
      brief: asJson(run.brief),
      aims: run.aims,
      createdAt: now,
      ...(checked && outcomeOf(checked, run.brief, now)),
    },
  });
  if (!checked) await enqueueRuns(tx, [id], PRIORITY[kind]);
  return id;
}
