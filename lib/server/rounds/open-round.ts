import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { reopenRoundOp } from '@/lib/domain/api/rounds';
import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { isDue, requireSoundSchedule } from '@/lib/domain/schedule';
import { SIDES } from '@/lib/domain/side-names';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import type { Round } from '../generated/client';
import { readOrganisation } from '../organisation/read-organisation';
import { followRoster, lockRoster } from './follow-roster';
import { unsealHandOvers } from './hand-over';
import { lockRound } from './lock-round';
import { peopleInRound } from './read-participants';
import { mailRoundNotice } from './round-notices';
import { readRound } from './round-view';

/** With `ifDue`, a draft whose opening was postponed, or that was archived, a moment ago stays a draft. */
export function openRound(
  actor: Actor,
  { roundId, ifDue }: { roundId: string; ifDue?: boolean },
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    requireState(round, ['draft'], 'open it');
    if (ifDue && (round.archivedAt || !isDue(round.opensAt, now))) return readRound(tx, roundId);
    await requireAllSides(tx, roundId);
    await startCollecting(tx, round, round.closesAt, now);
    await recordAudit(tx, actor, 'round.opened', { roundId }, now);
    return readRound(tx, roundId);
  });
}

export function reopenRound(
  actor: Actor,
  { roundId, closesAt }: InputOf<typeof reopenRoundOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const round = await lockRound(tx, roundId);
    requireState(round, ['closed'], 'reopen it');
    await startCollecting(tx, round, closesAt === null ? null : new Date(closesAt), now);
    await tx.run.updateMany({
      where: { roundId, state: { in: ['queued', 'running'] } },
      data: { stopRequested: true },
    });
    await recordAudit(tx, actor, 'round.reopened', { roundId, details: { closesAt } }, now);
    return readRound(tx, roundId);
  });
}

/** A round that asks for answers must be on people's home pages, so it leaves the archive. */
export async function startCollecting(tx: Transaction, before: Round, closesAt: Date | null, now: Date) {
  requireSoundSchedule({ opensAt: null, closesAt }, now);
  const round = await tx.round.update({
    where: { id: before.id },
    data: {
      state: 'open',
      openedAt: before.openedAt ?? now,
      opensAt: null,
      closesAt,
      closedAt: null,
      archivedAt: null,
      remindAt: before.remindAt.filter((time) => time > now),
    },
  });
  if (before.closedAt) await unsealHandOvers(tx, round.id, before.closedAt);
  await followRoster(tx, now);
  await mailRoundNotice(tx, round, 'opened', await peopleInRound(tx, round.id), now);
}

export async function emptySideOf(tx: Transaction, roundId: string) {
  const present = await tx.participant.groupBy({ by: ['side'], where: { roundId, withdrawnAt: null } });
  return SIDES.find((side) => !present.some((group) => group.side === side));
}

async function requireAllSides(tx: Transaction, roundId: string): Promise<void> {
  const missing = await emptySideOf(tx, roundId);
  if (!missing) return;
  const { sideNames } = await readOrganisation(tx);
  throw new AppError('conflict', `Add at least one ${sideNames[missing].singular} before opening the round.`);
}
