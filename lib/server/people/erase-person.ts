import { requireAccess, type Actor } from '@/lib/domain/actor';
import { AppError, found } from '@/lib/domain/app-error';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import type { Person } from '../generated/client';
import { lockRoster } from '../rounds/follow-roster';

const ERASED_NAME = 'Former colleague';

/** Every column but those named here, so that a new one cannot be forgotten. */
const ERASED: Omit<Person, 'id' | 'active' | 'createdAt' | 'erasedAt'> = {
  ...{ name: ERASED_NAME, email: null, externalId: null, passwordHash: null },
  ...{ title: '', about: '', skills: [], roles: [] },
  ...{ tags: [], maxProjects: null, presentProjectId: null, presentSince: null },
};

/** Seals, results and the audit log hold only the opaque id, so they stay as they are and still verify. */
export function erasePerson(actor: Actor, { personId }: { personId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const person = found(await tx.person.findUnique({ where: { id: personId } }), 'person');
    if (person.active) throw new AppError('conflict', `Deactivate ${person.name} before erasing them.`);

    await tx.person.update({ where: { id: personId }, data: { ...ERASED, erasedAt: now } });
    await tx.placement.updateMany({ where: { agentId: personId }, data: { name: ERASED_NAME } });
    const mentioned = { reason: { contains: person.name, mode: 'insensitive' } } as const;
    await tx.rule.updateMany({
      where: { OR: [{ agentIds: { has: personId } }, mentioned] },
      data: { reason: '' },
    });
    await tx.publication.updateMany({ where: { message: mentioned.reason }, data: { message: '' } });
    await tx.participant.updateMany({
      where: { OR: [{ personId }, { privateNote: mentioned.reason }] },
      data: { privateNote: '' },
    });
    await tx.run.updateMany({ where: { name: mentioned.reason }, data: { name: '' } });
    await tx.project.updateMany({ where: { ownerId: personId }, data: { ownerId: null } });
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
