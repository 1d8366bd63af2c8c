import { requireAccess, type Actor } from '@/lib/domain/actor';
import { found } from '@/lib/domain/app-error';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';

/** Returns how many of the runs were still under way. */
export async function stopRuns(
  tx: Transaction,
  which: { id: string } | { sealId: string } | { roundId: string },
  now: Date,
) {
  const waiting = await tx.run.updateMany({
    where: { ...which, state: 'queued' },
    data: { stopRequested: true, state: 'failed', error: 'It was stopped before it began.', finishedAt: now },
  });
  const running = await tx.run.updateMany({
    where: { ...which, state: 'running', stopRequested: false },
    data: { stopRequested: true },
  });
  return waiting.count + running.count;
}

export function stopRun(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const run = found(await tx.run.findUnique({ where: { id: runId }, select: { roundId: true } }), 'run');
    if ((await stopRuns(tx, { id: runId }, now)) > 0) {
      await recordAudit(tx, actor, 'run.stopped', { ...run, details: { runId } }, now);
    }
    return {};
  });
}
