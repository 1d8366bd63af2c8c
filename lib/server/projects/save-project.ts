import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import {
  editableProject,
  type createProjectOp,
  type Project,
  type updateProjectOp,
} from '@/lib/domain/api/projects';
import { AppError, found } from '@/lib/domain/app-error';
import { requireAsExpected } from '@/lib/domain/edits';
import { newId } from '@/lib/domain/ids';
import { PRIORITY_NAMES, wordNeed } from '@/lib/domain/rules/word-rules';
import { clashesIn } from '@/lib/sheets/roster/project-clashes';
import { changedFields } from '../audit/changed-fields';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import { followRoster, lockRoster } from '../rounds/follow-roster';
import { PROJECT_VIEW, withNeeds } from './project-view';

/** The audit log says which of these changed. */
export const NEED_FIELDS = ['minTeam', 'priority', 'needs'] as const;

export function createProject(actor: Actor, input: InputOf<typeof createProjectOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const id = newId('project');
    await lockRoster(tx);
    await prepare(tx, id, input);
    await recordAudit(tx, actor, 'project.created', { subjectId: id }, now);
    return withoutClashes(
      withNeeds(await tx.project.create({ data: { id, ...input }, select: PROJECT_VIEW })),
    );
  });
}

export function updateProject(actor: Actor, input: InputOf<typeof updateProjectOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { projectId: id, expected, ...changes } = input;
  return transaction(async (tx) => {
    await lockRoster(tx);
    const before = found(await tx.project.findUnique({ where: { id }, select: PROJECT_VIEW }), 'project');
    const stored = withNeeds(before);
    requireAsExpected(editableProject(stored), changes, expected, {
      ownerId: stored.owner?.name,
      priority: PRIORITY_NAMES[stored.priority],
      needs: stored.needs.map(wordNeed).join('; '),
    });
    await prepare(tx, id, changes);
    const project = await tx.project.update({ where: { id }, data: changes, select: PROJECT_VIEW });
    await followRoster(tx, now);
    const [formerOwnerId = null, ownerId = null] = [before.owner?.id, project.owner?.id];
    const details = {
      ...changedFields(before, project, ['name', 'description', 'seats', ...NEED_FIELDS]),
      ...(ownerId !== formerOwnerId && { formerOwnerId, ownerId }),
    };
    await recordAudit(tx, actor, 'project.updated', { subjectId: id, details }, now);
    return withoutClashes(withNeeds(project));
  });
}

/** Judges the row as it was written, so a refusal undoes the transaction. */
function withoutClashes(project: Project): Project {
  const clashes = clashesIn(project);
  if (clashes.length > 0) throw new AppError('invalid', clashes[0].message, clashes);
  return project;
}

/** Refuses an id that is taken, and gives the owner the role. */
async function prepare(
  tx: Transaction,
  id: string,
  fields: { ownerId?: string | null; externalId?: string | null },
) {
  const { ownerId, externalId } = fields;
  const other = externalId && (await tx.project.findFirst({ where: { externalId, NOT: { id } } }));
  if (other) throw new AppError('conflict', `${other.name} already has that id.`);
  if (!ownerId) return;
  const owner = found(await tx.person.findFirst({ where: { id: ownerId, erasedAt: null } }), 'owner');
  if (owner.roles.includes('owner')) return;
  await tx.person.update({ where: { id: ownerId }, data: { roles: { push: 'owner' } } });
}
