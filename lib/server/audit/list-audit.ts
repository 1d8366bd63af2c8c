import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { pageOf, pageWindow } from '@/lib/domain/api/paging';
import type { listAuditOp } from '@/lib/domain/api/records';
import { readSort } from '@/lib/domain/api/sorting';
import { AUDIT_ACTIONS } from '@/lib/domain/audit-actions';
import { byName } from '@/lib/domain/name-order';
import { searchFor } from '@/lib/domain/search';
import { orderByRank } from '../database/order-by-rank';
import { db } from '../db';
import { Prisma, type AuditEvent as AuditRow } from '../generated/client';
import { describeAuditRows } from './describe-audit';

export async function listAudit(actor: Actor, input: InputOf<typeof listAuditOp>) {
  requireAccess(actor, 'admin');
  const words = input.search?.split(/\s+/).filter(Boolean).slice(0, 8) ?? [];
  const { column } = readSort(input.sort);
  const named = words.length > 0 || column === 'actor' || column === 'round' ? await findNamed() : [];
  const conditions = words.map((word) => mentioning(word, named));
  if (input.roundId) conditions.push(Prisma.sql`"roundId" = ${input.roundId}`);
  if (input.action) conditions.push(Prisma.sql`action = ${input.action}`);
  const { join, order } = orderOf(input.sort, named);
  const where = Prisma.sql`WHERE ${Prisma.join([Prisma.sql`true`, ...conditions], ' AND ')}`;
  const { skip, take } = pageWindow(input);
  const [rows, [{ total }]] = await Promise.all([
    db().$queryRaw<AuditRow[]>`
      SELECT "AuditEvent".* FROM "AuditEvent" ${join} ${where} ORDER BY ${order}, id DESC OFFSET ${skip} LIMIT ${take}`,
    db().$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM "AuditEvent" ${where}`,
  ]);
  return pageOf(await describeAuditRows(rows), total, input);
}

function orderOf(sort: InputOf<typeof listAuditOp>['sort'], named: { id: string; name: string }[]) {
  const { column, isDescending } = readSort(sort);
  if (column === 'at') return { join: Prisma.empty, order: Prisma.raw(isDescending ? 'id DESC' : 'id') };
  const rows =
    column === 'action' ? Object.entries(AUDIT_ACTIONS).map(([id, name]) => ({ id, name })) : named;
  const ids = rows.toSorted(byName).map(({ id }) => id);
  return orderByRank({ actor: '"actorId"', action: 'action', round: '"roundId"' }[column], ids, isDescending);
}

async function findNamed() {
  const query = { select: { id: true, name: true } };
  const found = [db().person.findMany(query), db().project.findMany(query), db().round.findMany(query)];
  return (await Promise.all(found)).flat();
}

/** The log holds ids, so a word is first looked up. In SQL, as it may match more ids than Prisma can list. */
function mentioning(word: string, named: { id: string; name: string }[]): Prisma.Sql {
  const { matches } = searchFor(word);
  const ids = [word, ...named.filter(({ name }) => matches(name)).map(({ id }) => id)];
  const actions = Object.entries(AUDIT_ACTIONS)
    .filter((entry) => matches(...entry))
    .map(([action]) => action);
  return Prisma.sql`(action = ANY(${actions}::text[]) OR "actorId" = ANY(${ids}::text[])
    OR "subjectId" = ANY(${ids}::text[]) OR "roundId" = ANY(${ids}::text[])
    OR details <> '{}' AND EXISTS (SELECT FROM jsonb_path_query(details, '$.*[*]') v WHERE v #>> '{}' = ANY(${ids}::text[])))`;
}
