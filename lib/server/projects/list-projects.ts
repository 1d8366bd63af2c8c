import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { listProjectsOp } from '@/lib/domain/api/projects';
import { containing, db } from '../db';
import { NAMES_ONLY, pageByName } from '../page-by-name';
import { PROJECT_VIEW } from './project-view';

export async function listProjects(actor: Actor, input: InputOf<typeof listProjectsOp>) {
  requireAccess(actor, 'admin');
  const text = input.search ? containing(input.search) : undefined;
  const where = {
    active: input.active,
    OR: text && [{ name: text }, { externalId: text }, { owner: { name: text } }],
    participants: input.notInRound ? { none: { roundId: input.notInRound, withdrawnAt: null } } : undefined,
  };
  return pageByName(await db().project.findMany({ where, ...NAMES_ONLY }), input, (ids) =>
    db().project.findMany({ where: { id: { in: ids } }, select: PROJECT_VIEW }),
  );
}
