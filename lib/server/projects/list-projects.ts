import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { listProjectsOp } from '@/lib/domain/api/projects';
import { slicePage } from '@/lib/domain/api/paging';
import { sortRows } from '@/lib/domain/api/sorting';
import { byName } from '@/lib/domain/name-order';
import { searchFor } from '@/lib/domain/search';
import { PRIORITIES } from '@/lib/sheets/needs';
import { db } from '../db';
import { PROJECT_VIEW, withNeeds } from './project-view';

export async function listProjects(actor: Actor, input: InputOf<typeof listProjectsOp>) {
  requireAccess(actor, 'admin');
  const where = {
    active: input.active,
    priority: input.priority,
    ownerId: input.hasOwner === undefined ? undefined : input.hasOwner ? { not: null } : null,
    participants: input.notInRound ? { none: { roundId: input.notInRound, withdrawnAt: null } } : undefined,
  };
  const { matches } = searchFor(input.search);
  const projects = await db().project.findMany({ where, select: PROJECT_VIEW, orderBy: { id: 'asc' } });
  const found = projects.filter(({ name, skills, externalId, owner }) =>
    matches([name, ...skills].join(' '), externalId, owner?.name),
  );
  const sorted = sortRows(found.sort(byName), input.sort, {
    name: ({ name }) => name,
    owner: ({ owner }) => owner?.name,
    seats: ({ seats }) => seats,
    priority: ({ priority }) => PRIORITIES.indexOf(priority),
    status: ({ active }) => (active ? 0 : 1),
  });
  return {
    ...slicePage(sorted.map(withNeeds), input),
    ids: input.withIds ? sorted.map(({ id }) => id) : undefined,
  };
}
