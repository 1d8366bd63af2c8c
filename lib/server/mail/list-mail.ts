import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { pageOf, pageWindow } from '@/lib/domain/api/paging';
import type { listMailOp } from '@/lib/domain/api/records';
import { readSort } from '@/lib/domain/api/sorting';
import { alphabetically, byName } from '@/lib/domain/name-order';
import { searchFor } from '@/lib/domain/search';
import { orderByRank } from '../database/order-by-rank';
import { db } from '../db';
import { Prisma } from '../generated/client';
import { publicUrl, serverSettings } from '../settings';
import { hasMailServer } from './mail-transport';
import { linkPurposeOf } from './queue-mail';

export async function listMail(actor: Actor, input: InputOf<typeof listMailOp>) {
  requireAccess(actor, 'admin');
  const [{ rows, total }, notSent] = await Promise.all([
    readPage(input),
    db().mail.count({ where: { state: { in: ['failed', 'unsent'] } } }),
  ]);
  const items = rows.map(({ id, person, kind, subject, body, path, state, error, createdAt }) => {
    const link = linkPurposeOf(kind) && !serverSettings().TERCET_DEMO ? null : publicUrl() + path;
    return { id, to: person, kind, subject, body, link, state, error, createdAt: createdAt.toISOString() };
  });
  return { ...pageOf(items, total, input), hasMailServer: hasMailServer(), notSent };
}

async function readPage({ state, search, sort, ...page }: InputOf<typeof listMailOp>) {
  const where = Prisma.sql`WHERE ${state ? Prisma.sql`state = ${state}::"MailState"` : Prisma.sql`true`}
    AND ${search ? await mentioning(search) : Prisma.sql`true`}`;
  const { join, order } = await orderOf(sort);
  const { skip, take } = pageWindow(page);
  const [found, [{ total }]] = await Promise.all([
    db().$queryRaw<{ id: string }[]>`
      SELECT id FROM "Mail" ${join} ${where} ORDER BY ${order}, "createdAt" DESC, id OFFSET ${skip} LIMIT ${take}`,
    db().$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM "Mail" ${where}`,
  ]);
  const ids = found.map(({ id }) => id);
  const rows = await db().mail.findMany({
    where: { id: { in: ids } },
    include: { person: { select: { name: true, email: true } } },
  });
  return { rows: rows.sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id)), total };
}

const readPeople = () => db().person.findMany({ select: { id: true, name: true, email: true } });
const readSubjects = async () => (await db().mail.groupBy({ by: ['subject'] })).map(({ subject }) => subject);

async function orderOf(sort: InputOf<typeof listMailOp>['sort']) {
  const { column, isDescending } = readSort(sort);
  if (column === 'to')
    return orderByRank(
      '"personId"',
      (await readPeople()).sort(byName).map(({ id }) => id),
      isDescending,
    );
  if (column === 'subject')
    return orderByRank('subject', (await readSubjects()).sort(alphabetically), isDescending);
  const order = `${column === 'at' ? '"createdAt"' : 'state'} ${isDescending ? 'DESC' : 'ASC'}`;
  return { join: Prisma.empty, order: Prisma.raw(order) };
}

/** In SQL, since a search may match more people than Prisma can list in one query. */
async function mentioning(search: string): Promise<Prisma.Sql> {
  const { matches } = searchFor(search);
  const personIds = (await readPeople())
    .filter(({ name, email }) => matches(name, email))
    .map(({ id }) => id);
  const subjects = (await readSubjects()).filter((subject) => matches(subject));
  return Prisma.sql`("personId" = ANY(${personIds}::text[]) OR subject = ANY(${subjects}::text[]))`;
}
