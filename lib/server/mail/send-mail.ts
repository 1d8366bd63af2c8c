import { issueLink } from '../access/links';
import { db } from '../db';
import type { Mail, Person } from '../generated/client';
import { describeError, log } from '../log';
import { composeMail } from './compose-mail';
import { judgeFailure, mayHaveArrived, withoutAddresses, type SendFailure } from './judge-failure';
import type { MailTransport } from './mail-transport';
import { linkPurposeOf } from './queue-mail';
import { endPause, pauseQueue, recordTry } from './queue-state';

// A mail that the server puts off waits e^n seconds, up to 6 hours: 14 attempts span about a day.
const MAX_ATTEMPTS = 14;
const waitAfter = (attempts: number) => 1000 * Math.exp(Math.min(attempts, 10));

const record = ({ id }: Mail, data: Partial<Mail>) =>
  db().mail.updateMany({ where: { id, state: 'queued' }, data });

/** Sends one queued mail, and records what became of it. */
export async function sendMail(transport: MailTransport, mail: Mail & { person: Person }): Promise<void> {
  const { name, email: address, active } = mail.person;
  if (!address || !active) {
    await record(mail, { state: 'unsent', error: 'This person has left, or has no address.' });
    return;
  }
  const now = new Date();
  const letter = await composeMail(mail, now);
  if (!letter) {
    await record(mail, { state: 'dropped', error: null });
    return;
  }
  const { subject, body, attachment, covers } = letter;
  const { pause } = await recordTry(now);
  const purpose = linkPurposeOf(mail.kind);
  const link = purpose && (await issueLink(db(), purpose, mail.personId, now));
  try {
    await transport.send({
      id: mail.id,
      to: { name, address },
      subject,
      body,
      path: link?.path ?? mail.path,
      attachment,
    });
  } catch (error) {
    const failure = error as SendFailure;
    // A link that nobody received would make its owner look invited.
    if (link && !mayHaveArrived(failure)) await db().linkToken.deleteMany({ where: { hash: link.hash } });
    return recordFailure(mail, failure, new Date());
  }
  await record(mail, { state: 'sent', subject, body, attempts: mail.attempts + 1, error: null, sentAt: now });
  if (covers.length > 0)
    await db().mail.updateMany({
      where: { id: { in: covers }, state: 'queued' },
      data: { state: 'dropped', error: null },
    });
  if (pause) await endPause();
  log().info({ job: 'send-mail', id: mail.id }, 'job done');
}

async function recordFailure(mail: Mail, failure: SendFailure, now: Date): Promise<void> {
  const verdict = judgeFailure(failure);
  const error = failure.message.slice(0, 500);
  log().warn(
    { id: mail.id, cause: verdict, reply: failure.responseCode, error: describeError(failure) },
    'mail not sent',
  );
  if (verdict === 'refused' || verdict === 'deferred') {
    const attempts = mail.attempts + 1;
    const state = verdict === 'refused' || attempts >= MAX_ATTEMPTS ? 'failed' : 'queued';
    await record(mail, { state, attempts, error, retryAt: new Date(now.getTime() + waitAfter(attempts)) });
    return;
  }
  // It uses no attempt, but goes to the back: should this one mail be the cause, it holds up no other for long.
  await record(mail, { error, retryAt: now });
  // Erasure does not reach the queue's row, so it holds no address.
  await pauseQueue(verdict, withoutAddresses(error), now);
}
