import type { Download } from '@/lib/domain/api/operation';
import { db } from '../db';
import type { Mail } from '../generated/client';
import { readOrganisation } from '../organisation/read-organisation';
import { calledOffFile, deadlineFile } from './deadline-file';
import { decideNotice } from './decide-notice';
import { RESET_LETTER, invitationLetter, roundLetter, type Letter } from './letters';

interface Composed extends Pick<Letter, 'subject' | 'body'> {
  attachment?: Download;
  /** The other waiting mails that would say nothing more. */
  covers: string[];
}

/** A mail as it would leave now, which may be long after it was queued. Null if it is no longer true. */
export async function composeMail(mail: Mail, now: Date): Promise<Composed | null> {
  const { id, kind, personId, roundId } = mail;
  const organisation = await readOrganisation();
  if (!roundId) return { ...(kind === 'reset' ? RESET_LETTER : invitationLetter(organisation)), covers: [] };

  // Read before the facts, so that a mail about a later change is not among them.
  const alike = await db().mail.findMany({
    where: {
      personId,
      roundId,
      state: 'queued',
      id: { not: id },
      kind: { in: kind === 'opened' ? [kind, 'rescheduled'] : [kind] },
    },
    select: { id: true },
  });
  const round = await db().round.findUnique({ where: { id: roundId } });
  const notice = round && (await decideNotice(mail, round, now));
  if (!notice) return null;

  const isCalledOff =
    notice === 'cancelled'
      ? round.closesAt !== null && round.closesAt > now
      : notice === 'rescheduled' && !round.closesAt;
  const isDated = kind === 'opened' || kind === 'rescheduled';
  return {
    ...roundLetter(notice, round, organisation.sideNames),
    attachment: isCalledOff ? calledOffFile(round, now) : isDated ? deadlineFile(round, now) : undefined,
    covers: alike.map((other) => other.id),
  };
}
