import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { nameRunOp } from '@/lib/domain/api/runs';
import { found } from '@/lib/domain/app-error';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';

export function nameRun(actor: Actor, { runId, name }: InputOf<typeof nameRunOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const [run] = await tx.run.updateManyAndReturn({
      where: { id: runId },
      data: { name },
      select: { roundId: true },
    });
    // The name is free text, which erasure could not reach in the log.
    await recordAudit(tx, actor, 'run.named', { ...found(run, 'run'), details: { runId } }, now);
    return {};
  });
}
