import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { cancelRoundOp } from '@/lib/domain/api/rounds';
import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { stillAhead } from '@/lib/domain/schedule';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { stopRuns } from '../runs/stop-run';
import { followRoster, lockRoster } from './follow-roster';
import { lockRound } from './lock-round';
import { startCollecting } from './open-round';
import { peopleInRound } from './read-participants';
import { dropUnsentMail, mailRoundNotice } from './round-notices';
import { readRound } from './round-view';

/** Only the state changes, so the round's dates still say which state to restore. */
export function cancelRound(
  actor: Actor,
  { roundId, tell }: InputOf<typeof cancelRoundOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if ((await tx.publication.count({ where: { roundId } })) > 0)
      throw new AppError(
        'wrong-state',
        'This round has been published, so you cannot cancel it. Archive it instead.',
      );
    requireState(round, ['draft', 'open', 'closed'], 'cancel it');

    await tx.round.update({ where: { id: roundId }, data: { state: 'cancelled' } });
    await stopRuns(tx, { roundId }, now);
    await dropUnsentMail(tx, roundId);
    const asked = tell && round.state !== 'draft' ? await peopleInRound(tx, roundId) : [];
    const told = await mailRoundNotice(tx, round, 'cancelled', asked, now);
    await recordAudit(tx, actor, 'round.cancelled', { roundId, details: { told } }, now);
    return readRound(tx, roundId);
  });
}

/** A time that passed meanwhile is dropped, or the schedule would open or close the round at once. */
export function restoreRound(actor: Actor, { roundId }: { roundId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    requireState(round, ['cancelled'], 'restore it');

    await dropUnsentMail(tx, roundId);
    if (round.openedAt && !round.closedAt) {
      await startCollecting(tx, round, stillAhead(round.closesAt, now), now);
    } else {
      const state = round.closedAt ? 'closed' : 'draft';
      const opensAt = stillAhead(round.opensAt, now);
      await tx.round.update({ where: { id: roundId }, data: { state, opensAt, archivedAt: null } });
      await followRoster(tx, now);
    }
    await recordAudit(tx, actor, 'round.restored', { roundId }, now);
    return readRound(tx, roundId);
  });
}
