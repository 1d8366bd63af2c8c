import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { editablePerson, type createPersonOp, type updatePersonOp } from '@/lib/domain/api/people';
import { AppError, found } from '@/lib/domain/app-error';
import { requireAsExpected } from '@/lib/domain/edits';
import { newId } from '@/lib/domain/ids';
import { roleName } from '@/lib/domain/side-names';
import { joinWords } from '@/lib/sheets/roster/word-list';
import { changedFields } from '../audit/changed-fields';
import { recordAudit } from '../audit/record-audit';
import { lock } from '../database/advisory-lock';
import { transaction, type Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';
import { lockRoster } from '../rounds/follow-roster';
import { followChanges } from './follow-changes';
import { personViews, withAccount } from './person-view';

/** The audit log says which of these changed. */
export const HR_FIELDS = ['tags', 'maxProjects', 'presentProjectId'] as const;

export function createPerson(actor: Actor, input: InputOf<typeof createPersonOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const id = newId('person');
    await lockRoster(tx);
    await requireUnique(tx, id, input);
    const data = { id, ...input, ...(await movedTo(tx, input.presentProjectId ?? undefined, now)) };
    const person = await tx.person.create({ data, include: withAccount(now) });
    await recordAudit(tx, actor, 'person.created', { subjectId: id, details: { roles: input.roles } }, now);
    return (await personViews(tx, [person]))[0];
  });
}

export function updatePerson(actor: Actor, input: InputOf<typeof updatePersonOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { personId, presentProjectId, expected, ...changes } = input;
  return transaction(async (tx) => {
    await lockRoster(tx);
    // They may be saving their own profile.
    await lock(tx, `person ${personId}`);
    const where = { id: personId, erasedAt: null };
    const before = found(await tx.person.findFirst({ where, include: withAccount(now) }), 'person');
    const [view] = await personViews(tx, [before]);
    const { sideNames } = await readOrganisation(tx);
    requireAsExpected(editablePerson(view), input, expected, {
      presentProjectId: view.presentProject?.name,
      roles: view.roles.map((role) => roleName(role, sideNames)).join(', '),
      tags: joinWords(view.tags),
    });
    await requireUnique(tx, personId, changes);
    const present = view.presentProject?.id ?? null;
    const move = presentProjectId === present ? undefined : await movedTo(tx, presentProjectId, now);
    const after = await tx.person.update({
      where: { id: personId },
      data: { ...changes, ...move },
      include: withAccount(now),
    });
    if (before.roles.includes('admin')) await requireAnAdmin(tx);

    await followChanges(tx, [{ before, after }], now);
    const was = move ? { ...before, presentProjectId: present } : before;
    const details = {
      roles: after.roles,
      active: after.active,
      ...changedFields(was, after, ['name', 'email', ...HR_FIELDS]),
    };
    await recordAudit(tx, actor, 'person.updated', { subjectId: personId, details }, now);
    return (await personViews(tx, [after]))[0];
  });
}

async function movedTo(tx: Transaction, presentProjectId: string | null | undefined, now: Date) {
  if (presentProjectId === undefined) return undefined;
  if (presentProjectId) found(await tx.project.findUnique({ where: { id: presentProjectId } }), 'project');
  return { presentProjectId, presentSince: now };
}

/** Call it after the change and under the roster's lock, so that two admins cannot remove each other. */
export async function requireAnAdmin(tx: Transaction): Promise<void> {
  const admins = await tx.person.count({
    where: { active: true, email: { not: null }, roles: { has: 'admin' } },
  });
  if (admins === 0)
    throw new AppError('conflict', 'This is the last admin. Make someone else an admin first.');
}

type UniqueFields = { email?: string | null; externalId?: string | null };

async function requireUnique(tx: Transaction, id: string, values: UniqueFields): Promise<void> {
  for (const [path, label] of [
    ['email', 'address'],
    ['externalId', 'staff id'],
  ] as const) {
    const other =
      values[path] && (await tx.person.findFirst({ where: { [path]: values[path], NOT: { id } } }));
    if (!other) continue;
    const message = `${other.name} already has that ${label}.`;
    throw new AppError('conflict', message, [{ path, message }]);
  }
}
