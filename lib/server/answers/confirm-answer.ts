import type { Actor } from '@/lib/domain/actor';
import type { confirmAnswerOp } from '@/lib/domain/api/answers';
import type { InputOf } from '@/lib/domain/api/operation';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { lockRound } from '../rounds/lock-round';
import { earlierBalance } from './past-balances';
import { requireLongEnough } from './short-lists';
import { changedElsewhere, readStoredAnswer, requireOpen } from './stored-answer';

export function confirmAnswer(actor: Actor, input: InputOf<typeof confirmAnswerOp>, now = new Date()) {
  const { roundId, agentId, version } = input;
  return transaction(async (tx) => {
    await lockRound(tx, roundId, 'shared');
    const stored = await readStoredAnswer(tx, input, actor, 'round');
    requireOpen(stored, stored.round, now);
    if (stored.version !== version) throw changedElsewhere();
    await requireLongEnough(tx, stored, now);
    // Confirming again accepts a default balance that has changed since.
    const confirmedBefore =
      earlierBalance(stored.round, stored.answer) === undefined && stored.answer?.confirmedAt;
    const confirmedAt = confirmedBefore || now;
    const { count } = await tx.answer.updateMany({
      where: { roundId, agentId, version },
      data: { confirmedAt },
    });
    if (count === 0) throw changedElsewhere();
    if (!confirmedBefore) {
      await recordAudit(
        tx,
        actor,
        'answer.confirmed',
        { roundId, subjectId: agentId, details: { version } },
        now,
      );
    }
    return { version, confirmedAt: confirmedAt.toISOString() };
  });
}
