import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { listPeopleOp } from '@/lib/domain/api/people';
import { searchFor } from '@/lib/domain/search';
import { db } from '../db';
import type { Prisma } from '../generated/client';
import { pageByName } from '../page-by-name';
import { personViews, withAccount } from './person-view';

export async function listPeople(actor: Actor, input: InputOf<typeof listPeopleOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const where: Prisma.PersonWhereInput = {
    active: input.active,
    roles: input.role && { has: input.role },
    participants: input.notInRound
      ? { none: { roundId: input.notInRound, side: { not: 'project' }, withdrawnAt: null } }
      : undefined,
  };
  const { matches } = searchFor(input.search);
  const select = {
    id: true,
    name: true,
    title: true,
    skills: true,
    tags: true,
    email: true,
    externalId: true,
  };
  const found = (await db().person.findMany({ where, select })).filter(
    ({ name, title, skills, tags, email, externalId }) =>
      matches([name, title, ...skills, ...tags].join(' '), email, externalId),
  );
  return pageByName(found, input, async (ids) =>
    personViews(db(), await db().person.findMany({ where: { id: { in: ids } }, include: withAccount(now) })),
  );
}
