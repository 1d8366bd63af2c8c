import { requireAccess, type Actor } from '@/lib/domain/actor';
import { stillAhead } from '@/lib/domain/schedule';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { sealAnswers } from './close-round';
import { lockRoster } from './follow-roster';
import { lockRound } from './lock-round';
import { dropUnsentMail } from './round-notices';
import { readRound } from './round-view';

/** An open round is closed first: nobody could find its form any more. */
export function archiveRound(actor: Actor, { roundId }: { roundId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    if (round.archivedAt) return readRound(tx, roundId);
    if (round.state === 'open') {
      await sealAnswers(tx, actor, roundId, now);
      await dropUnsentMail(tx, roundId);
    }
    await tx.round.update({ where: { id: roundId }, data: { archivedAt: now } });
    await recordAudit(tx, actor, 'round.archived', { roundId }, now);
    return readRound(tx, roundId);
  });
}

/** A draft whose opening time passed meanwhile does not open by itself. */
export function unarchiveRound(actor: Actor, { roundId }: { roundId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if (!round.archivedAt) return readRound(tx, roundId);
    const data = { archivedAt: null, opensAt: stillAhead(round.opensAt, now) };
    await tx.round.update({ where: { id: roundId }, data });
    await recordAudit(tx, actor, 'round.unarchived', { roundId }, now);
    return readRound(tx, roundId);
  });
}
