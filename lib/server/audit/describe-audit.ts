import type { Named } from '@/lib/domain/api/answers';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { listAuditOp } from '@/lib/domain/api/records';
import { AUDIT_ACTIONS, type AuditAction } from '@/lib/domain/audit-actions';
import { fromJson, db } from '../db';
import type { AuditEvent } from '../generated/client';

/** The details that hold an id, or a list of them. */
const ID_DETAILS = [
  'agentIds',
  'leavers',
  'joiners',
  'projectId',
  'partnerId',
  'ownerId',
  'formerOwnerId',
  'copyOf',
  'runId',
  'runIds',
  'from',
  'retryOf',
  'tokenId',
];

/** Only drafts and tokens are ever deleted. */
const unnamed = (id: string) =>
  id.startsWith('rnd_') ? 'A deleted draft' : id.startsWith('tok_') ? 'A revoked token' : id;

/** Rows with today's names for their ids. */
export async function describeAuditRows(rows: AuditEvent[]): Promise<OutputOf<typeof listAuditOp>['items']> {
  const events = rows.map((row) => ({ ...row, details: fromJson<Record<string, unknown>>(row.details) }));
  const idsIn = ({ details }: (typeof events)[number]) =>
    ID_DETAILS.flatMap((key) => details[key]).filter((id) => typeof id === 'string');
  const ids = [
    ...new Set(events.flatMap((event) => [event.actorId, event.subjectId, event.roundId, ...idsIn(event)])),
  ].filter((id) => id !== null);
  const named = await db().$queryRaw<Named[]>`
    SELECT id, name FROM (
      SELECT id, name FROM "Person" UNION ALL SELECT id, name FROM "Project"
      UNION ALL SELECT id, name FROM "Round" UNION ALL SELECT id, name FROM "ApiToken"
      UNION ALL SELECT id, CASE kind WHEN 'question' THEN 'Question ' ELSE 'Run ' END || number FROM "Run") everything
    WHERE id = ANY(${ids}::text[])`;
  const names = new Map(named.map(({ id, name }) => [id, name]));
  const nameOf = (id: string) => names.get(id) ?? unnamed(id);
  const withName = (id: string | null) => (id === null ? null : { id, name: nameOf(id) });

  return events.map((event) => ({
    id: event.id,
    at: event.at.toISOString(),
    actor: withName(event.actorId),
    action: event.action,
    description: AUDIT_ACTIONS[event.action as AuditAction] ?? event.action,
    subject: withName(event.subjectId),
    round: withName(event.roundId),
    details: event.details,
    ...(idsIn(event).length > 0 && { names: Object.fromEntries(idsIn(event).map((id) => [id, nameOf(id)])) }),
  }));
}
