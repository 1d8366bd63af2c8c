import { requireAccess, type Actor } from '@/lib/domain/actor';
import { toInstant } from '@/lib/domain/api/fields';
import type { InputOf } from '@/lib/domain/api/operation';
import { editableRound, type updateRoundOp } from '@/lib/domain/api/rounds';
import { isSame, requireAsExpected } from '@/lib/domain/edits';
import { requireState } from '@/lib/domain/round-state';
import { balanceText } from '@/lib/domain/runs/plain-words';
import {
  describeInstant,
  requireRoomForReminders,
  requireSoundReminders,
  requireSoundSchedule,
} from '@/lib/domain/schedule';
import type { Settings } from '@/lib/matching/market/types';
import { followBalanceChange } from '../answers/past-balances';
import { recordAudit } from '../audit/record-audit';
import { fromJson, transaction } from '../db';
import type { Round } from '../generated/client';
import { lockRound } from './lock-round';
import { followDeadlineChange } from './round-notices';
import { readRound } from './round-view';

type Input = InputOf<typeof updateRoundOp>;

export function updateRound(actor: Actor, input: Input, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, expected, ...changes } = input;
  const onlyWords = Object.keys(changes).every((field) => field === 'name' || field === 'description');
  return transaction(async (tx) => {
    const before = await lockRound(tx, roundId);
    if (onlyWords) requireState(before, ['draft', 'open', 'closed', 'published'], 'change its set-up');
    else requireState(before, ['draft', 'open'], 'change its set-up');
    // Released programs may send the opening of an open round, which has always been ignored.
    if (expected && changes.opensAt) requireState(before, ['draft'], 'change when it opens');

    const stored = editableRound(await readRound(tx, roundId));
    const isSpent = spentReminders(before, input, now);
    const remindAt = changes.remindAt?.filter((time) => !isSpent(time));
    const seen = expected?.remindAt;
    requireAsExpected(
      stored,
      { ...changes, remindAt },
      Array.isArray(seen)
        ? { ...expected, remindAt: seen.filter((time) => !isSpent(String(time))) }
        : expected,
      { ...timesInWords(before), 'settings.gamma': balanceText(stored.settings.gamma) },
    );
    const after = await tx.round.update({
      where: { id: roundId },
      data: {
        ...changes,
        opensAt: before.state === 'draft' ? changes.opensAt : undefined,
        remindAt,
        settings: { ...fromJson<Settings>(before.settings), ...changes.settings },
      },
    });
    if (changes.closesAt !== undefined || changes.opensAt !== undefined) requireSoundSchedule(after, now);
    const hasMoved = !isSame(datesOf(before), datesOf(after));
    if (changes.remindAt) {
      const stands = (time: string) => isStored(before, time) && (!hasMoved || new Date(time) <= now);
      requireSoundReminders(after, changes.remindAt, now, (time) => isSpent(time) || stands(time));
    } else if (hasMoved && expected) {
      // Released programs move a deadline with no thought of the reminders, which then wait for a later one.
      requireRoomForReminders(after, now);
    }
    await followBalanceChange(tx, before, after, now);
    await followDeadlineChange(tx, before, after, now);
    await recordAudit(tx, actor, 'round.updated', { roundId, details: datesOf(after) }, now);
    return readRound(tx, roundId);
  });
}

const datesOf = (round: Round) => ({
  opensAt: toInstant(round.opensAt),
  closesAt: toInstant(round.closesAt),
});

const isStored = ({ remindAt }: Round, time: string) =>
  remindAt.some((stored) => stored.getTime() === Date.parse(time));

/** A caller who read the round before a reminder went out still lists it. That is no conflict and no mistake. */
function spentReminders(round: Round, { expected }: Input, now: Date) {
  const seen = expected?.remindAt;
  return (time: string) => {
    const at = new Date(time);
    if (isStored(round, time)) return false;
    if (Array.isArray(seen)) return at <= now && seen.includes(time);
    return at > round.createdAt && [round.remindedAt, round.openedAt].some((step) => step && at <= step);
  };
}

function timesInWords({ opensAt, closesAt, remindAt, timeZone }: Round) {
  const word = (...times: (Date | null)[]) =>
    times.flatMap((time) => (time ? describeInstant(time, timeZone) : [])).join('; ');
  return { opensAt: word(opensAt), closesAt: word(closesAt), remindAt: word(...remindAt) };
}
