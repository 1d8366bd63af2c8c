import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { pageOf, pageWindow } from '@/lib/domain/api/paging';
import type { AuditEvent, listAuditOp } from '@/lib/domain/api/records';
import { readSort } from '@/lib/domain/api/sorting';
import { AUDIT_ACTIONS, type AuditAction } from '@/lib/domain/audit-actions';
import { byName } from '@/lib/domain/name-order';
import { searchFor } from '@/lib/domain/search';
import { orderByRank } from '../database/order-by-rank';
import { db, fromJson } from '../db';
import { Prisma, type AuditEvent as AuditRow } from '../generated/client';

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

async function findNamed(ids?: string[]) {
  const query = { where: { id: ids && { in: ids } }, select: { id: true, name: true } };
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
    OR "subjectId" = ANY(${ids}::text[]) OR "roundId" = ANY(${ids}::text[]))`;
}

/** Rows with today's names for their ids. */
export async function describeAuditRows(rows: AuditRow[]): Promise<AuditEvent[]> {
  const ids = new Set(rows.flatMap((row) => [row.actorId, row.subjectId, row.roundId]));
  const named = await findNamed([...ids].filter((id) => id !== null));
  const names = new Map(named.map(({ id, name }) => [id, name]));
  const withName = (id: string | null) => (id === null ? null : { id, name: names.get(id) ?? id });
  return rows.map((row) => ({
    id: row.id,
    at: row.at.toISOString(),
    actor: withName(row.actorId),
    action: row.action,
    description: AUDIT_ACTIONS[row.action as AuditAction] ?? row.action,
    subject: withName(row.subjectId),
    round: withName(row.roundId),
    details: fromJson<Record<string, unknown>>(row.details),
  }));
}
