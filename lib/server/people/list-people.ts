import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { listPeopleOp } from '@/lib/domain/api/people';
import { containing, db } from '../db';
import type { Prisma } from '../generated/client';
import { NAMES_ONLY, pageByName } from '../page-by-name';
import { personView, withAccount } from './person-view';

export async function listPeople(actor: Actor, input: InputOf<typeof listPeopleOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const text = input.search ? containing(input.search) : undefined;
  const where: Prisma.PersonWhereInput = {
    active: input.active,
    roles: input.role && { has: input.role },
    OR: text && [{ name: text }, { email: text }, { title: text }, { externalId: text }],
    participants: input.notInRound
      ? { none: { roundId: input.notInRound, side: { not: 'project' }, withdrawnAt: null } }
      : undefined,
  };
  return pageByName(await db().person.findMany({ where, ...NAMES_ONLY }), input, async (ids) =>
    (await db().person.findMany({ where: { id: { in: ids } }, include: withAccount(now) })).map(personView),
  );
}
