import { describeInstant } from '@/lib/domain/schedule';
import type { SideNames } from '@/lib/domain/side-names';
import type { Transaction } from '../db';
import type { Round } from '../generated/client';
import { queueMail, type Letter } from '../mail/queue-mail';
import { readOrganisation } from '../organisation/read-organisation';

const NOTICES = {
  opened: ({ name }, { project }) => ({
    kind: 'opened',
    subject: `${name} is open`,
    body: `${name} is open. Your preferences help decide who works on which ${project.singular}. It takes about three minutes.`,
  }),
  reminder: ({ name }) => ({
    kind: 'reminder',
    subject: `Reminder: your preferences for ${name}`,
    body: `We have no preferences from you yet for ${name}. Without them you may be placed anywhere. It takes about three minutes.`,
  }),
  'short-lists': ({ name, minListLength }) => ({
    kind: 'reminder',
    subject: `Reminder: your lists for ${name}`,
    body: `Your answers for ${name} count, but HR asks for at least ${minListLength} on each list, where there are that many to choose from.`,
  }),
  rebalanced: ({ name }) => ({
    kind: 'rebalanced',
    subject: `The default balance has changed in ${name}`,
    body: `HR has changed how the two lists are weighed in ${name}, for everyone who has not set a balance of their own. Sign in to accept the new balance, or to keep the one you answered with.`,
  }),
} satisfies Record<string, (round: Round, names: SideNames) => Omit<Letter, 'path'>>;

/** Asks people for their answers, for the first time or again. */
export async function mailRoundNotice(
  tx: Transaction,
  round: Round,
  notice: keyof typeof NOTICES,
  personIds: string[],
  now: Date,
): Promise<number> {
  if (personIds.length === 0) return 0;
  const { body, ...letter } = NOTICES[notice](round, (await readOrganisation(tx)).sideNames);
  const deadline = round.closesAt
    ? ` Please answer by ${describeInstant(round.closesAt, round.timeZone)}.`
    : '';
  return queueMail(tx, personIds, { ...letter, roundId: round.id, body: body + deadline, path: '/' }, now);
}

export function mailCancellation(tx: Transaction, { id, name }: Round, personIds: string[], now: Date) {
  const subject = `${name} is cancelled`;
  const body = `HR has cancelled ${name}. No teams will come of it, and there is nothing for you to do.`;
  return queueMail(tx, personIds, { kind: 'withdrawn', roundId: id, subject, body, path: '/' }, now);
}

/** For when what they say no longer holds. Failed ones go too, since they could be sent again. */
export const dropUnsentMail = (tx: Transaction, roundId: string) =>
  tx.mail.deleteMany({ where: { roundId, state: { not: 'sent' } } });
