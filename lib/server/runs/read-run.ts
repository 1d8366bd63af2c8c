import { toInstant } from '@/lib/domain/api/fields';
import type { Aims } from '@/lib/domain/api/rule-fields';
import type { Run } from '@/lib/domain/api/run-fields';
import { AppError, found } from '@/lib/domain/app-error';
import type { RunSummary } from '@/lib/domain/runs/summarise-run';
import type { Result } from '@/lib/matching/market/result';
import type { Settings } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Prisma } from '../generated/client';
import { agentNames } from './agent-names';
import { brokenRules } from './broken-rules';
import { liveSealIds } from './live-seals';

/** Leaves out the columns that grow with the market. */
export const LIGHT_RUN = {
  omit: { result: true, pins: true, forbids: true, teamRules: true, brief: true, progress: true },
  include: {
    publications: { where: { state: 'current' }, select: { id: true } },
    base: { select: { id: true, number: true } },
  },
} satisfies Prisma.RunDefaultArgs;

export async function runViews(
  tx: Transaction,
  round: { id: string; state: string; closedAt: Date | null },
  rows: Prisma.RunGetPayload<typeof LIGHT_RUN>[],
): Promise<Run[]> {
  const live = await liveSealIds(tx, round);
  const [, pendingSealId] = live;
  const asked = rows.flatMap((row) => [row.askedPersonId, row.askedProjectId, row.askedPartnerId]);
  const { named } = await agentNames(
    tx,
    asked.filter((id) => id !== null),
  );
  const figuresOf = (row: (typeof rows)[number]) => fromJson<RunSummary | null>(row.summary)?.figures ?? null;
  const candidates = rows.filter(
    (row) =>
      round.state === 'closed' &&
      row.kind !== 'question' &&
      live.includes(row.sealId) &&
      figuresOf(row)?.valid,
  );
  const broken = await brokenRules(
    tx,
    round.id,
    candidates.map(({ id }) => id),
  );
  return rows.map((row) => {
    const { sweepId, sweepVaries, askedPersonId, askedProjectId, askedPartnerId, amendmentId } = row;
    return {
      ...{ id: row.id, roundId: row.roundId, kind: row.kind, state: row.state, effort: row.effort },
      ...{ stopRequested: row.stopRequested, error: row.error, number: row.number, base: row.base },
      sweep: sweepId && sweepVaries ? { id: sweepId, varies: sweepVaries } : null,
      settings: fromJson<Settings>(row.settings),
      aims: fromJson<Aims | null>(row.aims) ?? undefined,
      createdAt: row.createdAt.toISOString(),
      finishedAt: toInstant(row.finishedAt),
      name: row.name || undefined,
      outdated: !live.includes(row.sealId) || broken.has(row.id),
      breaks: broken.get(row.id),
      published: row.publications.length > 0,
      amends: amendmentId !== null,
      pending: amendmentId !== null && row.sealId === pendingSealId,
      question:
        askedPersonId && askedProjectId
          ? {
              person: named(askedPersonId),
              project: named(askedProjectId),
              partner: askedPartnerId ? named(askedPartnerId) : null,
            }
          : null,
      summary: figuresOf(row),
    };
  });
}

export async function finishedRun(tx: Transaction, runId: string) {
  const run = found(await tx.run.findUnique({ where: { id: runId }, omit: { progress: true } }), 'run');
  if (run.state !== 'done') throw new AppError('wrong-state', 'This run has no result.');
  return { ...run, result: fromJson<Result>(run.result), summary: fromJson<RunSummary>(run.summary) };
}

export type FinishedRun = Awaited<ReturnType<typeof finishedRun>>;

/** The publication that this run is, if it is the current one. */
export const currentAs = (tx: Transaction, runId: string) =>
  tx.publication.findFirst({ where: { runId, state: 'current' } });
