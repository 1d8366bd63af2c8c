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
  await tx.auditEvent.createMany({
    data: [entries].flat().map((entry) => ({ at: now, actorId, action, ...entry })),
  });
}
