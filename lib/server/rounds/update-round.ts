import { requireAccess, type Actor } from '@/lib/domain/actor';
import { toInstant } from '@/lib/domain/api/fields';
import type { InputOf } from '@/lib/domain/api/operation';
import type { updateRoundOp } from '@/lib/domain/api/rounds';
import { requireState } from '@/lib/domain/round-state';
import { requireSoundSchedule } from '@/lib/domain/schedule';
import type { Settings } from '@/lib/matching/market/types';
import { followBalanceChange } from '../answers/past-balances';
import { recordAudit } from '../audit/record-audit';
import { fromJson, transaction } from '../db';
import { lockRound } from './lock-round';
import { readRound } from './round-view';

export function updateRound(actor: Actor, input: InputOf<typeof updateRoundOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, ...changes } = input;
  return transaction(async (tx) => {
    const before = await lockRound(tx, roundId);
    requireState(before, ['draft', 'open'], 'change its set-up');
    const after = await tx.round.update({
      where: { id: roundId },
      data: {
        ...changes,
        opensAt: before.state === 'draft' ? changes.opensAt : undefined,
        // A page loaded before a reminder went out still lists it.
        remindAt: changes.remindAt?.filter(
          (time) => !before.remindedAt || new Date(time) > before.remindedAt,
        ),
        settings: { ...fromJson<Settings>(before.settings), ...changes.settings },
      },
    });
    if (changes.closesAt !== undefined || changes.opensAt !== undefined) requireSoundSchedule(after, now);
    await followBalanceChange(tx, before, after, now);
    const details = { opensAt: toInstant(after.opensAt), closesAt: toInstant(after.closesAt) };
    await recordAudit(tx, actor, 'round.updated', { roundId, details }, now);
    return readRound(tx, roundId);
  });
}
