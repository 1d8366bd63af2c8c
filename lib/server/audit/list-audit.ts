import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { pageOf, pageWindow } from '@/lib/domain/api/paging';
import type { AuditEvent, listAuditOp } from '@/lib/domain/api/records';
import { AUDIT_ACTIONS, type AuditAction } from '@/lib/domain/audit-actions';
import { containing, db, fromJson } from '../db';
import type { AuditEvent as AuditRow, Prisma } from '../generated/client';

export async function listAudit(actor: Actor, input: InputOf<typeof listAuditOp>) {
  requireAccess(actor, 'admin');
  const words = input.search?.split(/\s+/).filter(Boolean).slice(0, 8) ?? [];
  const where = { roundId: input.roundId, AND: await Promise.all(words.map(mentioning)) };
  const [rows, total] = await Promise.all([
    db().auditEvent.findMany({ where, orderBy: { id: 'desc' }, ...pageWindow(input) }),
    db().auditEvent.count({ where }),
  ]);
  return pageOf(await describeAuditRows(rows), total, input);
}

async function findNamed(where: { name: ReturnType<typeof containing> } | { id: { in: string[] } }) {
  const query = { where, select: { id: true, name: true } };
  const found = [db().person.findMany(query), db().project.findMany(query), db().round.findMany(query)];
  return (await Promise.all(found)).flat();
}

/** The log holds ids, so a word is first looked up among names and deeds. */
async function mentioning(word: string): Promise<Prisma.AuditEventWhereInput> {
  const ids = { in: [word, ...(await findNamed({ name: containing(word) })).map((row) => row.id)] };
  const actions = Object.entries(AUDIT_ACTIONS)
    .filter((entry) => entry.join(' ').toLowerCase().includes(word.toLowerCase()))
    .map(([action]) => action);
  return { OR: [{ actorId: ids }, { subjectId: ids }, { roundId: ids }, { action: { in: actions } }] };
}

/** Rows with today's names for their ids. */
export async function describeAuditRows(rows: AuditRow[]): Promise<AuditEvent[]> {
  const ids = new Set(rows.flatMap((row) => [row.actorId, row.subjectId, row.roundId]));
  const named = await findNamed({ id: { in: [...ids].filter((id) => id !== null) } });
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
