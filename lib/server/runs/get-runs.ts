import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { pageOf, pageWindow } from '@/lib/domain/api/paging';
import type { ProgressPoint } from '@/lib/domain/api/run-fields';
import type { listRunsOp } from '@/lib/domain/api/runs';
import { found } from '@/lib/domain/app-error';
import { db, fromJson } from '../db';
import type { Prisma } from '../generated/client';
import { hasOlderRules } from './broken-rules';
import { LIGHT_RUN, runViews } from './read-run';

export async function listRuns(actor: Actor, input: InputOf<typeof listRunsOp>) {
  requireAccess(actor, 'admin');
  const { roundId, sweepId, questionsAbout } = input;
  const round = found(await db().round.findUnique({ where: { id: roundId } }), 'round');
  const where: Prisma.RunWhereInput = questionsAbout
    ? { roundId, kind: 'question', baseId: questionsAbout }
    : { roundId, kind: { not: 'question' }, sweepId };
  const orderBy = { number: 'desc' } as const;
  const [rows, total] = await Promise.all([
    db().run.findMany({ where, orderBy, ...LIGHT_RUN, ...pageWindow(input) }),
    db().run.count({ where }),
  ]);
  return pageOf(await runViews(db(), round, rows), total, input);
}

export async function getRun(actor: Actor, { runId }: { runId: string }) {
  requireAccess(actor, 'admin');
  const row = await db().run.findUnique({
    where: { id: runId },
    omit: { ...LIGHT_RUN.omit, progress: false },
    include: { ...LIGHT_RUN.include, round: true, seal: { select: { hash: true } } },
  });
  const { round, seal, progress, ...run } = found(row, 'run');
  const [view] = await runViews(db(), round, [run]);
  const isBehind =
    view.pending && view.kind === 'amendment' && view.state === 'done' && (await hasOlderRules(db(), runId));
  return {
    ...view,
    hasOlderRules: isBehind || undefined,
    seal: seal.hash,
    progress: fromJson<ProgressPoint[]>(progress),
  };
}
