import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { erasePersonOp } from '@/lib/domain/api/people';
import { AppError, found } from '@/lib/domain/app-error';
import { ERASED_NAME } from '@/lib/domain/namesakes';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import type { Person } from '../generated/client';
import { lockRoster, followRoster } from '../rounds/follow-roster';
import { replaceMentions } from './mentions';

/** Every column but those named here, so that a new one cannot be forgotten. */
const ERASED: Omit<Person, 'id' | 'active' | 'createdAt' | 'erasedAt'> = {
  ...{ name: ERASED_NAME, email: null, externalId: null, passwordHash: null },
  ...{ title: '', about: '', skills: [], roles: [] },
  ...{ tags: [], maxProjects: null, presentProjectId: null, presentSince: null },
};

/** Seals, results and the audit log hold only the opaque id, so they stay as they are and still verify. */
export function erasePerson(actor: Actor, input: InputOf<typeof erasePersonOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { personId } = input;
  return transaction(async (tx) => {
    await lockRoster(tx);
    const person = found(await tx.person.findUnique({ where: { id: personId } }), 'person');
    if (person.active) throw new AppError('conflict', `Deactivate ${person.name} before erasing them.`);

    await replaceMentions(tx, person, input);
    await tx.person.update({ where: { id: personId }, data: { ...ERASED, erasedAt: now } });
    await tx.project.updateMany({ where: { ownerId: personId }, data: { ownerId: null } });
    await followRoster(tx, now);
    const nameless = { name: ERASED_NAME, detail: null };
    await tx.placement.updateMany({ where: { agentId: personId }, data: nameless });
    await tx.publishedName.updateMany({ where: { id: personId }, data: { ...nameless, title: '' } });
    // These are about the person, with or without their name.
    await tx.rule.updateMany({ where: { agentIds: { has: personId } }, data: { reason: '' } });
    await tx.participant.updateMany({ where: { personId }, data: { privateNote: '' } });
    await tx.formerOwner.updateMany({ where: { ownerId: personId }, data: { privateNote: '' } });
    await tx.heldNote.deleteMany({ where: { readerId: personId } });
    const theirs = { where: { personId } };
    await tx.mail.deleteMany(theirs);
    await tx.identity.deleteMany(theirs);
    await tx.session.deleteMany(theirs);
    await tx.linkToken.deleteMany(theirs);
    await tx.apiToken.deleteMany(theirs);
    await recordAudit(tx, actor, 'person.erased', { subjectId: personId }, now);
    return {};
  });
}
