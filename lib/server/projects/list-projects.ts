import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { pageOf, pageWindow } from '@/lib/domain/api/paging';
import type { listProjectsOp } from '@/lib/domain/api/projects';
import { containing, db } from '../db';
import { PROJECT_VIEW } from './project-view';

export async function listProjects(actor: Actor, input: InputOf<typeof listProjectsOp>) {
  requireAccess(actor, 'admin');
  const text = input.search ? containing(input.search) : undefined;
  const where = {
    active: input.active,
    OR: text && [{ name: text }, { externalId: text }, { owner: { name: text } }],
    participants: input.notInRound ? { none: { roundId: input.notInRound, withdrawnAt: null } } : undefined,
  };
  const orderBy = [{ name: 'asc' as const }, { id: 'asc' as const }];
  const projects = await db().project.findMany({
    where,
    select: PROJECT_VIEW,
    orderBy,
    ...pageWindow(input),
  });
  return pageOf(projects, await db().project.count({ where }), input);
}
