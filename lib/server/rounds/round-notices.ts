import { describeInstant } from '@/lib/domain/schedule';
import type { Transaction } from '../db';
import type { Round } from '../generated/client';
import { queueMail } from '../mail/queue-mail';
import { readOrganisation } from '../organisation/read-organisation';

/** Asks people for their answers, for the first time or again. */
export async function mailRoundNotice(
  tx: Transaction,
  round: Round,
  kind: 'opened' | 'reminder',
  personIds: string[],
  now: Date,
): Promise<number> {
  const { sideNames } = await readOrganisation(tx);
  const ask =
    kind === 'opened'
      ? `${round.name} is open. Your preferences help decide who works on which ${sideNames.project.singular}.`
      : `We have no preferences from you yet for ${round.name}. Without them you may be placed anywhere.`;
  const deadline = round.closesAt
    ? ` Please answer by ${describeInstant(round.closesAt, round.timeZone)}.`
    : '';
  const subject =
    kind === 'opened' ? `${round.name} is open` : `Reminder: your preferences for ${round.name}`;
  const body = `${ask} It takes about three minutes.${deadline}`;
  return queueMail(tx, personIds, { kind, roundId: round.id, subject, body, path: '/' }, now);
}
