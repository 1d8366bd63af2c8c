import { requireAccess, type Actor } from '@/lib/domain/actor';
import { AppError, found } from '@/lib/domain/app-error';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { followRoster, lockRoster } from '../rounds/follow-roster';
import { lockRound } from '../rounds/lock-round';
import { peopleInRound } from '../rounds/read-participants';
import { mailRoundNotice } from '../rounds/round-notices';

export function withdrawPublication(
  actor: Actor,
  { publicationId }: { publicationId: string },
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const where = { id: publicationId };
    const { roundId } = found(await tx.publication.findUnique({ where }), 'publication');
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    const { state, version } = await tx.publication.findUniqueOrThrow({ where });
    if (state === 'withdrawn') return {};
    if (state === 'superseded') throw new AppError('conflict', 'A newer version has replaced this one.');

    await tx.publication.update({ where, data: { state: 'withdrawn', withdrawnAt: now } });
    await tx.amendment.updateMany({ where: { roundId, state: 'pending' }, data: { state: 'discarded' } });
    await tx.round.update({ where: { id: roundId }, data: { state: 'closed' } });
    await mailRoundNotice(tx, round, 'withdrawn', await peopleInRound(tx, roundId), now, version);
    await followRoster(tx, now);
    await recordAudit(tx, actor, 'publication.withdrawn', { roundId, details: { version } }, now);
    return {};
  });
}
