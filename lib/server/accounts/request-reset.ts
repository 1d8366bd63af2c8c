import { setTimeout as sleep } from 'node:timers/promises';
import { requirePasswordsOn } from '../access/passwords';
import { isWithinLimit, throttle } from '../access/throttle';
import { transaction } from '../db';
import { RESET_LETTER } from '../mail/letters';
import { queueMail } from '../mail/queue-mail';

const REQUESTS_FROM_AN_ADDRESS = 20;
const MAILS_TO_AN_ACCOUNT = 3;
// Longer than the work takes, so that the reply's timing does not tell whether the account exists.
const REPLY_AFTER_MS = 300;

export async function requestReset(input: { email: string; clientAddress: string }, now = new Date()) {
  requirePasswordsOn();
  await throttle(`reset from ${input.clientAddress}`, REQUESTS_FROM_AN_ADDRESS, now);
  await Promise.all([mailResetLink(input.email, now), sleep(REPLY_AFTER_MS)]);
  return {};
}

// Earlier links stay good, so a stranger who uses up the limit has only sent the owner working links.
async function mailResetLink(email: string, now: Date): Promise<void> {
  if (!(await isWithinLimit(`reset of ${email}`, MAILS_TO_AN_ACCOUNT, now))) return;
  await transaction(async (tx) => {
    const person = await tx.person.findFirst({ where: { email, active: true } });
    if (!person) return;
    await queueMail(tx, [person.id], RESET_LETTER, now);
  });
}
