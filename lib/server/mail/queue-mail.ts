import { newId } from '@/lib/domain/ids';
import { issueLink } from '../access/links';
import type { Transaction } from '../db';
import type { MailKind } from '../generated/client';
import { serverSettings } from '../settings';
import type { Letter } from './letters';
import { hasMailServer } from './mail-transport';

/** The one-time link, if any, that mail of this kind carries in place of its path. */
export const linkPurposeOf = (kind: MailKind) =>
  (kind === 'invitation' || kind === 'reset') && serverSettings().TERCET_PASSWORDS ? kind : null;

/** Records one mail for each active person, and queues those that can be sent, to be worded again as they leave. Returns how many. */
export async function queueMail(tx: Transaction, personIds: string[], letter: Letter, now: Date) {
  const people = await tx.person.findMany({
    where: { id: { in: [...new Set(personIds)] }, active: true },
    select: { id: true, email: true },
  });
  const mails = people.map(({ id, email }) => {
    const error = !email ? 'This person has no address.' : hasMailServer() ? null : 'No mail server is set.';
    const state = error ? ('unsent' as const) : ('queued' as const);
    return { ...letter, id: newId('mail'), personId: id, state, error, attempts: 0, createdAt: now };
  });

  // The demo's outbox stands in for the inbox, so only there is a one-time link kept.
  const purpose = linkPurposeOf(letter.kind);
  if (purpose && serverSettings().TERCET_DEMO) {
    for (const mail of mails) mail.path = (await issueLink(tx, purpose, mail.personId, now)).path;
  }

  // One JSON parameter: for a company’s worth of rows, createMany takes seconds.
  await tx.$executeRaw`INSERT INTO "Mail" SELECT * FROM jsonb_populate_recordset(NULL::"Mail", ${JSON.stringify(mails)}::jsonb)`;
  return mails.length;
}
