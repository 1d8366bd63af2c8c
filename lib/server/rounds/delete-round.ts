import { requireAccess, type Actor } from '@/lib/domain/actor';
import { requireState } from '@/lib/domain/round-state';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { lockRound } from './lock-round';

export function deleteRound(actor: Actor, { roundId }: { roundId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    requireState(await lockRound(tx, roundId), ['draft'], 'delete it');
    await tx.round.delete({ where: { id: roundId } });
    await recordAudit(tx, actor, 'round.deleted', { roundId }, now);
    return {};
  });
}
