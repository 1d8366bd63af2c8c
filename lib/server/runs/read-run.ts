import { toInstant } from '@/lib/domain/api/fields';
import type { Run } from '@/lib/domain/api/run-fields';
import { AppError, found } from '@/lib/domain/app-error';
import type { RunSummary } from '@/lib/domain/runs/summarise-run';
import type { Result } from '@/lib/matching/market/result';
import type { Settings } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Prisma } from '../generated/client';
import { agentNames } from './agent-names';
import { liveSealIds } from './live-seals';
import { contextOf } from './run-context';

/** Leaves out the columns that grow with the market. */
export const LIGHT_RUN = {
  omit: { result: true, pins: true, forbids: true, progress: true },
  include: { publications: { where: { state: 'current' }, select: { id: true } } },
} satisfies Prisma.RunDefaultArgs;

export async function runViews(
  tx: Transaction,
  round: { id: string; state: string },
  rows: Prisma.RunGetPayload<typeof LIGHT_RUN>[],
): Promise<Run[]> {
  const live = await liveSealIds(tx, round);
  const [, pendingSealId] = live;
  const asked = rows.flatMap((row) => Object.values(contextOf(row).question ?? {}));
  const { named } = await agentNames(tx, asked);
  return rows.map((row) => {
    const { sweep = null, base = null, question, amendment } = contextOf(row);
    return {
      ...{ id: row.id, roundId: row.roundId, kind: row.kind, state: row.state, effort: row.effort },
      ...{ stopRequested: row.stopRequested, error: row.error, sweep, base },
      number: Math.abs(row.number),
      settings: fromJson<Settings>(row.settings),
      createdAt: row.createdAt.toISOString(),
      finishedAt: toInstant(row.finishedAt),
      outdated: !live.includes(row.sealId),
      published: row.publications.length > 0,
      amends: amendment !== undefined,
      pending: amendment !== undefined && row.sealId === pendingSealId,
      question: question
        ? {
            person: named(question.personId),
            project: named(question.projectId),
            partner: question.partnerId ? named(question.partnerId) : null,
          }
        : null,
      summary: fromJson<RunSummary | null>(row.summary)?.figures ?? null,
    };
  });
}

export async function finishedRun(tx: Transaction, runId: string) {
  const run = found(await tx.run.findUnique({ where: { id: runId }, omit: { progress: true } }), 'run');
  if (run.state !== 'done') throw new AppError('wrong-state', 'This run has no result.');
  return { ...run, result: fromJson<Result>(run.result), summary: fromJson<RunSummary>(run.summary) };
}

export type FinishedRun = Awaited<ReturnType<typeof finishedRun>>;
