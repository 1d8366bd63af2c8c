import { lostChoices } from '@/lib/domain/answer-contents';
import type { Transaction } from '../db';
import type { Round } from '../generated/client';
import { roundLetter, type Notice } from '../mail/letters';
import { queueMail } from '../mail/queue-mail';
import { readOrganisation } from '../organisation/read-organisation';
import { answersIn, peopleInRound } from './read-participants';

/** `version` is the published one that the notice tells of. Returns how many are told. */
export async function mailRoundNotice(
  tx: Transaction,
  round: Round,
  notice: Notice,
  personIds: string[],
  now: Date,
  version?: number,
): Promise<number> {
  if (personIds.length === 0) return 0;
  const letter = roundLetter(notice, round, (await readOrganisation(tx)).sideNames);
  return queueMail(tx, personIds, { ...letter, version }, now);
}

/** Tells those who ranked any of these leavers, unless the leaver is back on the same side. */
export async function mailDepartures(tx: Transaction, round: Round, leaverIds: string[], now: Date) {
  if (leaverIds.length === 0) return;
  const present = await tx.participant.findMany({
    where: { roundId: round.id, withdrawnAt: null },
    select: { agentId: true, side: true, personId: true },
  });
  const answers = await answersIn(tx, round.id);
  const sideOf = new Map(present.map(({ agentId, side }) => [agentId, side]));
  const leavers = new Set(leaverIds);
  const told = present.filter(({ agentId, side }) =>
    lostChoices(answers.get(agentId)?.preferences ?? {}, side, (id) => sideOf.get(id)).some((id) =>
      leavers.has(id),
    ),
  );
  await mailRoundNotice(
    tx,
    round,
    'departure',
    told.flatMap(({ personId }) => personId ?? []),
    now,
  );
}

/** Tells everyone in an open round of another deadline, since their calendars hold the old one. */
export async function followDeadlineChange(tx: Transaction, before: Round, after: Round, now: Date) {
  if (after.state !== 'open' || before.closesAt?.getTime() === after.closesAt?.getTime()) return;
  await mailRoundNotice(tx, after, 'rescheduled', await peopleInRound(tx, after.id), now);
}

/** Clears the outbox of a round that is put away, or brought back. */
export const dropUnsentMail = (tx: Transaction, roundId: string) =>
  tx.mail.deleteMany({ where: { roundId, state: { not: 'sent' } } });
