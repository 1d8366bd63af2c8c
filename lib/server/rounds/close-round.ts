import { requireAccess, type Actor } from '@/lib/domain/actor';
import { requireState, takesAnswers } from '@/lib/domain/round-state';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import { buildMarket } from './build-market';
import { followRoster, lockRoster } from './follow-roster';
import { lockRound } from './lock-round';
import { readRound } from './round-view';
import { sealRound } from './seal-round';

/** With `ifDue`, a round whose deadline was extended a moment ago is left open. */
export function closeRound(
  actor: Actor,
  { roundId, ifDue }: { roundId: string; ifDue?: boolean },
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    requireState(round, ['open'], 'close it');
    if (ifDue && takesAnswers(round, now)) return readRound(tx, roundId);
    await sealAnswers(tx, actor, roundId, now);
    return readRound(tx, roundId);
  });
}

/** Closes an open round. The caller holds the roster's lock and the round's. */
export async function sealAnswers(tx: Transaction, actor: Actor, roundId: string, now: Date) {
  await followRoster(tx, now);
  const seal = await sealRound(tx, roundId, 'close', await buildMarket(tx, roundId), now);
  await tx.round.update({ where: { id: roundId }, data: { state: 'closed', closedAt: now, remindAt: [] } });
  await recordAudit(tx, actor, 'round.closed', { roundId, details: { seal: seal.hash } }, now);
}
