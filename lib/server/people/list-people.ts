import { requireAccess, ROLES, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { PERSON_STATUSES, personStatus, type listPeopleOp } from '@/lib/domain/api/people';
import { sortRows } from '@/lib/domain/api/sorting';
import { alphabetically, byName } from '@/lib/domain/name-order';
import { searchFor } from '@/lib/domain/search';
import { compareText } from '@/lib/matching/market/json-values';
import { fold } from '@/lib/sheets/names/fold';
import { db } from '../db';
import type { Prisma } from '../generated/client';
import { accountOf, personViews, withAccount } from './person-view';

/** Only the rows of the page are read in full. */
export async function listPeople(actor: Actor, input: InputOf<typeof listPeopleOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const where: Prisma.PersonWhereInput = {
    active: input.active,
    roles: input.role && { has: input.role },
    participants: input.notInRound
      ? { none: { roundId: input.notInRound, side: { not: 'project' }, withdrawnAt: null } }
      : undefined,
  };
  const rows = await db().person.findMany({
    where,
    select: {
      id: true,
      name: true,
      title: true,
      roles: true,
      skills: true,
      tags: true,
      email: true,
      externalId: true,
    },
  });
  const statuses = input.status || input.sort.endsWith('status') ? await readStatuses(where, now) : undefined;
  const { matches } = searchFor(input.search);
  const wantedTag = input.tag && fold(input.tag);
  const matching = rows
    .filter(
      ({ id, name, title, skills, tags, email, externalId }) =>
        (!input.status || statuses?.get(id) === input.status) &&
        (!wantedTag || tags.some((tag) => fold(tag) === wantedTag)) &&
        matches([name, title, ...skills, ...tags].join(' '), email, externalId),
    )
    .sort((one, other) => byName(one, other) || compareText(one.id, other.id));
  const ids = sortRows(matching, input.sort, {
    name: ({ name }) => name,
    title: ({ title }) => title,
    roles: ({ roles }) => ROLES.flatMap((role, place) => (roles.includes(role) ? place : [])).join(' '),
    tags: ({ tags }) => tags.join(' '),
    status: ({ id }) => PERSON_STATUSES.indexOf(statuses?.get(id) ?? 'none'),
  }).map(({ id }) => id);

  const page = slicePage(ids, input);
  const full = await db().person.findMany({ where: { id: { in: page.items } }, include: withAccount(now) });
  const personOf = new Map((await personViews(db(), full)).map((person) => [person.id, person]));
  return {
    ...page,
    items: page.items.flatMap((id) => personOf.get(id) ?? []),
    ids: input.withIds ? ids : undefined,
  };
}

async function readStatuses(where: Prisma.PersonWhereInput, now: Date) {
  const select = { id: true, active: true, erasedAt: true, passwordHash: true, ...withAccount(now) };
  const rows = await db().person.findMany({ where, select });
  return new Map(rows.map((row) => [row.id, personStatus({ active: row.active, account: accountOf(row) })]));
}

export async function listTags(actor: Actor) {
  requireAccess(actor, 'admin');
  const rows = await db().person.findMany({ where: { tags: { isEmpty: false } }, select: { tags: true } });
  const spellings = [...new Set(rows.flatMap(({ tags }) => tags))].sort(alphabetically);
  return { tags: [...new Map(spellings.map((tag) => [fold(tag), tag])).values()] };
}
