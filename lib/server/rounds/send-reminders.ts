import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { remindChosenOp } from '@/lib/domain/api/participants';
import { requireState } from '@/lib/domain/round-state';
import { siftChosen } from '@/lib/domain/sift-chosen';
import { findShortLists } from '../answers/short-lists';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import type { Round } from '../generated/client';
import { hasMailServer } from '../mail/mail-transport';
import { lockRound } from './lock-round';
import { answersIn, readParticipants } from './read-participants';
import { mailRoundNotice } from './round-notices';

/** With `ifDue`, only when a scheduled time has come. Several missed in a downtime make one reminder. */
export function sendReminders(
  actor: Actor,
  { roundId, ifDue }: { roundId: string; ifDue?: boolean },
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    requireState(round, ['open'], 'send reminders');
    const remindAt = round.remindAt.filter((time) => time > now);
    if (ifDue && remindAt.length === round.remindAt.length) return { reminded: 0, mailed: false };

    await tx.round.update({ where: { id: roundId }, data: { remindAt, remindedAt: now } });
    const owing = (await readProgress(tx, round)).filter(({ owes }) => owes);
    return remind(tx, actor, round, owing, now);
  });
}

export function remindChosen(
  actor: Actor,
  { roundId, agentIds }: InputOf<typeof remindChosenOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    requireState(round, ['open'], 'send reminders');
    const unreachable = await tx.person.findMany({
      where: { participants: { some: { roundId } }, OR: [{ active: false }, { email: null }] },
      select: { id: true, active: true },
    });
    const hindrances = new Map(
      unreachable.map(({ id, active }) => [id, active ? 'no-address' : 'no-owner'] as const),
    );
    const { taken, outcome } = siftChosen(agentIds, await readProgress(tx, round), (row) => {
      if (row.status === 'withdrawn') return 'withdrawn';
      if (!row.owes) return 'answered';
      return row.personId ? hindrances.get(row.personId) : 'no-owner';
    });
    return { ...outcome, ...(await remind(tx, actor, round, taken, now)) };
  });
}

/** Each participant, and whether it owes an answer or longer lists. */
async function readProgress(tx: Transaction, round: Round) {
  const answers = await answersIn(tx, round.id);
  const short = await findShortLists(tx, round, answers);
  return (await readParticipants(tx, round.id, answers)).map(({ agentId: id, name, personId, status }) => ({
    ...{ id, name, personId, status },
    owes: status === 'silent' || short.has(id),
  }));
}

async function remind(
  tx: Transaction,
  actor: Actor,
  round: Round,
  owing: Awaited<ReturnType<typeof readProgress>>,
  now: Date,
) {
  const peopleOf = (rows: typeof owing) => rows.flatMap((row) => row.personId ?? []);
  const silent = new Set(peopleOf(owing.filter((row) => row.status === 'silent')));
  // An owner answers several times, and still gets one mail.
  const brief = peopleOf(owing).filter((id) => !silent.has(id));
  const reminded =
    (await mailRoundNotice(tx, round, 'reminder', [...silent], now)) +
    (await mailRoundNotice(tx, round, 'short-lists', brief, now));
  await recordAudit(tx, actor, 'round.reminded', { roundId: round.id, details: { count: reminded } }, now);
  return { reminded, mailed: hasMailServer() };
}
