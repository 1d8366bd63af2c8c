import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { countFormerAnswerOp } from '@/lib/domain/api/participants';
import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { lockRoster } from './follow-roster';
import { formerAnswersIn } from './former-answers';
import { lockRound } from './lock-round';

export function countFormerAnswer(
  actor: Actor,
  input: InputOf<typeof countFormerAnswerOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  const { roundId, agentId, counts } = input;
  return transaction(async (tx) => {
    await lockRoster(tx);
    requireState(await lockRound(tx, roundId), ['draft', 'open'], 'change which answers count');
    const former = (await formerAnswersIn(tx, roundId)).get(agentId);
    if (!former)
      throw new AppError(
        'not-found',
        'Its present owner has answered, or no former owner had. There is nothing to decide.',
      );
    if (former.counts === counts) return {};
    await tx.formerOwner.updateMany({
      where: { roundId, agentId, ownerId: former.ownerId },
      data: { counts },
    });
    await recordAudit(
      tx,
      actor,
      counts ? 'answer.former-counted' : 'answer.former-uncounted',
      { roundId, subjectId: agentId },
      now,
    );
    return {};
  });
}
