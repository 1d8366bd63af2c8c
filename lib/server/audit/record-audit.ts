import { SYSTEM, type Actor } from '@/lib/domain/actor';
import type { AuditAction } from '@/lib/domain/audit-actions';
import type { Transaction } from '../db';

interface AuditEntry {
  roundId?: string;
  subjectId?: string;
  /** Ids, counts and settings only. Erasure cannot reach this log, so no names or free text. */
  details?: Record<string, string | number | boolean | null | string[]>;
}

export async function recordAudit(
  tx: Transaction,
  actor: Actor,
  action: AuditAction,
  entries: AuditEntry | AuditEntry[] = {},
  now = new Date(),
): Promise<void> {
  const actorId = actor.id === SYSTEM.id ? null : actor.id;
  // As one JSON value: for a change to a company's worth of people, createMany takes seconds.
  await tx.$executeRaw`
    INSERT INTO "AuditEvent" (at, "actorId", action, "roundId", "subjectId", details)
    SELECT ${now.toISOString()}::timestamptz, ${actorId}::text, ${action}::text, "roundId", "subjectId", coalesce(details, '{}')
    FROM jsonb_populate_recordset(NULL::"AuditEvent", ${JSON.stringify([entries].flat())}::jsonb)`;
}
