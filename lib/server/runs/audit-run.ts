import type { Actor } from '@/lib/domain/actor';
import type { AuditAction } from '@/lib/domain/audit-actions';
import { recordAudit } from '../audit/record-audit';
import { db } from '../db';

/** Records a look at the scores or preferences in a run. */
export function auditView(
  actor: Actor,
  action: AuditAction,
  run: { id: string; roundId: string },
  now: Date,
  more: Record<string, string> = {},
) {
  return recordAudit(db(), actor, action, { roundId: run.roundId, details: { runId: run.id, ...more } }, now);
}
