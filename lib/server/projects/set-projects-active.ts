import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { setProjectsActiveOp } from '@/lib/domain/api/projects';
import { siftChosen } from '@/lib/domain/sift-chosen';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { followRoster, lockRoster } from '../rounds/follow-roster';

export function setProjectsActive(
  actor: Actor,
  { projectIds, active }: InputOf<typeof setProjectsActiveOp>,
  now = new Date(),
) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    await lockRoster(tx);
    const projects = await tx.project.findMany({ select: { id: true, name: true, active: true } });
    const { taken, outcome } = siftChosen(projectIds, projects, (project) =>
      project.active === active ? 'already-so' : undefined,
    );
    const ids = taken.map(({ id }) => id);
    await tx.project.updateMany({ where: { id: { in: ids } }, data: { active } });
    await followRoster(tx, now);
    const entries = ids.map((subjectId) => ({ subjectId, details: { active } }));
    await recordAudit(tx, actor, 'project.updated', entries, now);
    return outcome;
  });
}
