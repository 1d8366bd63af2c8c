import { requireAccess, type Actor } from '@/lib/domain/actor';
import { toInstant } from '@/lib/domain/api/fields';
import { AppError, found } from '@/lib/domain/app-error';
import { issueLink } from '../access/links';
import { recordAudit } from '../audit/record-audit';
import { lock } from '../database/advisory-lock';
import { transaction, type Transaction } from '../db';
import { invitationLetter } from '../mail/letters';
import { hasMailServer } from '../mail/mail-transport';
import { queueMail } from '../mail/queue-mail';
import { readOrganisation } from '../organisation/read-organisation';
import { publicUrl, serverSettings } from '../settings';
import { awaitsInvitation } from './uninvited';

export function invitePerson(actor: Actor, { personId }: { personId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const person = found(await tx.person.findUnique({ where: { id: personId } }), 'person');
    if (!person.active) throw new AppError('conflict', `${person.name} is deactivated.`);
    if (!person.email)
      throw new AppError('conflict', `${person.name} needs an email address to sign in with.`);

    // A new invitation is also how to cancel one that went astray.
    await tx.linkToken.deleteMany({ where: { personId, purpose: 'invitation' } });
    const link = serverSettings().TERCET_PASSWORDS ? await issueLink(tx, 'invitation', personId, now) : null;
    await mailInvitations(tx, [personId], now);
    await recordAudit(tx, actor, 'person.invited', { subjectId: personId }, now);
    return {
      link: publicUrl() + (link?.path ?? '/sign-in'),
      expiresAt: toInstant(link?.expiresAt),
      mailed: hasMailServer(),
    };
  });
}

export function inviteEveryone(actor: Actor, _input: unknown, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lock(tx, 'invitations');
    const people = await tx.person.findMany({
      where: { ...awaitsInvitation(now), email: { not: null } },
      select: { id: true },
    });
    const invited = await mailInvitations(
      tx,
      people.map((person) => person.id),
      now,
    );
    await recordAudit(tx, actor, 'people.invited', { details: { count: invited } }, now);
    return { invited, mailed: hasMailServer() };
  });
}

async function mailInvitations(tx: Transaction, personIds: string[], now: Date): Promise<number> {
  return queueMail(tx, personIds, invitationLetter(await readOrganisation(tx)), now);
}
