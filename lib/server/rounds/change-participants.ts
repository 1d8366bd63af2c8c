import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { changeParticipantsOp } from '@/lib/domain/api/participants';
import { requireState } from '@/lib/domain/round-state';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { addParticipants, everyoneOn } from './add-participants';
import { lockRoster } from './follow-roster';
import { lockRound } from './lock-round';
import { reseatRound } from './reseat-round';
import { mailRoundNotice, mailDepartures } from './round-notices';

export function changeParticipants(
  actor: Actor,
  input: InputOf<typeof changeParticipantsOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const { roundId } = input;
  return transaction(async (tx) => {
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    if (round.state === 'closed' && input.add.length > 0 && input.remove.length + input.addAll.length === 0) {
      const details = { seal: await reseatRound(tx, roundId, input.add, now) };
      await recordAudit(tx, actor, 'round.reseated', { roundId, details }, now);
      return { added: input.add.length, removed: 0 };
    }
    requireState(round, ['draft', 'open'], 'change who takes part');

    // In an open round the row stays, so that those who listed the leaver can be told who it was.
    const leavers = { roundId, agentId: { in: input.remove } };
    const left = await tx.participant.findMany({
      where: { ...leavers, withdrawnAt: null },
      select: { agentId: true },
    });
    const { count: removed } =
      round.state === 'draft'
        ? await tx.participant.deleteMany({ where: leavers })
        : await tx.participant.updateMany({
            where: { ...leavers, withdrawnAt: null },
            data: { withdrawnAt: now },
          });
    const joiners = [...(await everyoneOn(tx, roundId, input.addAll)), ...input.add];
    const newcomers = await addParticipants(tx, roundId, joiners, now);
    if (round.state === 'open') {
      await mailRoundNotice(tx, round, 'opened', newcomers, now);
      await mailDepartures(
        tx,
        round,
        left.map(({ agentId }) => agentId),
        now,
      );
    }

    const counts = { added: new Set(joiners.map((joiner) => joiner.agentId)).size, removed };
    await recordAudit(tx, actor, 'round.participants-changed', { roundId, details: counts }, now);
    return counts;
  });
}
