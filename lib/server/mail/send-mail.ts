import { createTransport } from 'nodemailer';
import { issueLink } from '../access/links';
import { db } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { publicUrl, serverSettings } from '../settings';
import { linkPurposeOf } from './queue-mail';

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 60_000 };

/** Sends one queued mail. It throws when another attempt is worth making. */
export async function sendMail(mailId: string, isLastAttempt: boolean, now = new Date()): Promise<void> {
  const where = { id: mailId, state: 'queued' } as const;
  const mail = await db().mail.findFirst({ where, include: { person: true } });
  if (!mail) return;
  const { SMTP_URL, MAIL_FROM } = serverSettings();
  const { name, email, active } = mail.person;
  if (!SMTP_URL || !email || !active) {
    const error = SMTP_URL
      ? 'This person has left, or has no address.'
      : 'The worker has no mail server set.';
    await db().mail.updateMany({ where, data: { state: 'unsent', error } });
    return;
  }

  const purpose = linkPurposeOf(mail.kind);
  const { path } = purpose ? await issueLink(db(), purpose, mail.personId, now) : mail;
  const organisation = await readOrganisation();
  const { hostname } = new URL(publicUrl());
  const attempts = { increment: 1 };
  try {
    await createTransport({ url: SMTP_URL, ...TIMEOUTS }).sendMail({
      from: MAIL_FROM ?? { name: `${organisation.name} staffing`, address: `tercet@${hostname}` },
      to: { name, address: email },
      // A crash just after sending repeats the mail; with the same id, mail programs show it once.
      messageId: `<${mail.id}@${hostname}>`,
      subject: mail.subject,
      text: `Hello ${name},\n\n${mail.body}\n\n${publicUrl()}${path}\n\n${organisation.name}\n`,
    });
  } catch (cause) {
    const { message, responseCode = 0 } = cause as Error & { responseCode?: number };
    const givenUp = isLastAttempt || responseCode >= 500;
    const state = givenUp ? 'failed' : 'queued';
    await db().mail.updateMany({ where, data: { state, attempts, error: message.slice(0, 500) } });
    if (givenUp) return;
    throw new Error('The mail server did not take the mail.');
  }
  await db().mail.updateMany({ where, data: { state: 'sent', attempts, error: null, sentAt: now } });
}
