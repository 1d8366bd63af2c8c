import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { listProjectsOp } from '@/lib/domain/api/projects';
import { slicePage } from '@/lib/domain/api/paging';
import { byName } from '@/lib/domain/name-order';
import { searchFor } from '@/lib/domain/search';
import { db } from '../db';
import { PROJECT_VIEW, withNeeds } from './project-view';

export async function listProjects(actor: Actor, input: InputOf<typeof listProjectsOp>) {
  requireAccess(actor, 'admin');
  const where = {
    active: input.active,
    participants: input.notInRound ? { none: { roundId: input.notInRound, withdrawnAt: null } } : undefined,
  };
  const { matches } = searchFor(input.search);
  const projects = await db().project.findMany({ where, select: PROJECT_VIEW, orderBy: { id: 'asc' } });
  const found = projects.filter(({ name, skills, externalId, owner }) =>
    matches([name, ...skills].join(' '), externalId, owner?.name),
  );
  return slicePage(found.sort(byName).map(withNeeds), input);
}
