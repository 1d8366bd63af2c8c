import type { AgentInRound } from '@/lib/domain/api/answers';
import type { AuditAction } from '@/lib/domain/audit-actions';
import type { Preferences } from '@/lib/matching/market/types';
import { asRecordset, batched, byPlace } from '../database/batched';
import { db } from '../db';

interface AnswerWrite extends AgentInRound {
  actorId: string;
  /** The version that this one replaces. */
  version: number;
  preferences: Preferences;
  now: Date;
  isAudited: boolean;
}

const SAVED: AuditAction = 'answer.saved';

/**
 * Of two writes to one answer, only the earlier on the newest version is tried. Rows are locked in
 * the order of their ids, so that two batches cannot deadlock.
 */
async function writeAnswers(writes: AnswerWrite[]): Promise<boolean[]> {
  const rows = await db().$queryRaw<{ place: number }[]>`/* prepared */
    WITH wanted AS (
      SELECT DISTINCT ON ("agentId") * FROM jsonb_to_recordset(${asRecordset(writes)}::jsonb) AS q(
        place int, "roundId" text, "agentId" text, "actorId" text, version int, preferences jsonb,
        now timestamptz, "isAudited" boolean)
      ORDER BY "agentId", version DESC, place
    ), written AS (
      INSERT INTO "Answer" AS w ("roundId", "agentId", preferences, version, "updatedAt")
      SELECT "roundId", "agentId", preferences, version + 1, now FROM wanted
      WHERE hold_open_round("roundId", now) ORDER BY "agentId"
      ON CONFLICT ("roundId", "agentId") DO UPDATE SET preferences = excluded.preferences,
        "updatedAt" = excluded."updatedAt", version = excluded.version, source = 'own', "confirmedAt" = NULL
      WHERE w.version = excluded.version - 1
      RETURNING "agentId"
    ), audited AS (
      INSERT INTO "AuditEvent" (at, "actorId", action, "roundId", "subjectId")
      SELECT now, "actorId", ${SAVED}, "roundId", "agentId" FROM wanted JOIN written USING ("agentId")
      WHERE "isAudited"
    )
    SELECT place FROM wanted JOIN written USING ("agentId")`;
  return byPlace(writes, rows).map(Boolean);
}

/** Whether it was written: it is not, if the round has closed or the version has moved on. */
export const writeAnswer = batched(writeAnswers, ({ roundId }) => roundId);
