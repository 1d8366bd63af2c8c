import { requireAccess, type Actor } from '@/lib/domain/actor';
import { requireState } from '@/lib/domain/round-state';
import { findShortLists } from '../answers/short-lists';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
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
    const answers = await answersIn(tx, roundId);
    const participants = await readParticipants(tx, roundId, answers);
    const short = await findShortLists(tx, round, answers);
    const peopleOf = (rows: typeof participants) => rows.flatMap((row) => row.personId ?? []);
    const silent = new Set(peopleOf(participants.filter((row) => row.status === 'silent')));
    // An owner answers several times, and still gets one mail.
    const brief = peopleOf(participants.filter((row) => short.has(row.agentId))).filter(
      (id) => !silent.has(id),
    );
    const reminded =
      (await mailRoundNotice(tx, round, 'reminder', [...silent], now)) +
      (await mailRoundNotice(tx, round, 'short-lists', brief, now));
    await recordAudit(tx, actor, 'round.reminded', { roundId, details: { count: reminded } }, now);
    return { reminded, mailed: hasMailServer() };
  });
}
