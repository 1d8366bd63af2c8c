/**
 * A save is nearly all of the traffic before a deadline, so it is one read and one write. As Prisma calls in a
 * transaction it cannot keep up: docs/figures.md has the measurement.
 */
import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import type { AuditAction } from '@/lib/domain/audit-actions';
import type { Preferences, Side } from '@/lib/matching/market/types';
import { runPrepared, db } from '../db';
import { Prisma, type Answer, type Participant, type Round } from '../generated/client';
import { whyNotFound } from './why-not-found';

type Nullable<Row> = { [Field in keyof Row]: Row[Field] | null };

interface BeforeSave
  extends
    Pick<Round, 'state' | 'openedAt' | 'closesAt' | 'maxVetoes'>,
    Pick<Participant, 'side' | 'withdrawnAt'>,
    Nullable<Pick<Answer, 'source' | 'updatedAt' | 'confirmedAt'>> {
  preferences: Preferences;
  version: number;
  mentioned: [id: string, side: Side, isWithdrawn: boolean][];
}

/** The actor's stored answer, with its round's state and the sides of `ids`. Staff never see a draft. */
export async function readBeforeSave(actor: Actor, { roundId, agentId }: AgentInRound, ids: string[]) {
  const [row] = await runPrepared<BeforeSave>(
    'read-before-save',
    Prisma.sql`
    SELECT r.state::text, r."openedAt", r."closesAt", r."maxVetoes", a.side::text, a."withdrawnAt",
      coalesce(w.preferences, '{}') AS preferences, coalesce(w.version, 0) AS version,
      w.source::text, w."updatedAt", w."confirmedAt",
      (SELECT coalesce(jsonb_agg(jsonb_build_array("agentId", side, "withdrawnAt" IS NOT NULL)), '[]')
       FROM "Participant" WHERE "roundId" = ${roundId} AND "agentId" = ANY(${ids}::text[])) AS mentioned
    FROM "Participant" a JOIN "Round" r ON r.id = a."roundId" LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE a."roundId" = ${roundId} AND a."agentId" = ${agentId} AND a."personId" = ${actor.id} AND r.state NOT IN ('draft', 'cancelled')`,
  );
  if (!row) throw await whyNotFound(db(), actor, { roundId, agentId }, 'round');
  return row;
}

interface AnswerWrite extends AgentInRound {
  actorId: string;
  /** The version that this one replaces. */
  version: number;
  preferences: Preferences;
  now: Date;
  isAudited: boolean;
}

const SAVED: AuditAction = 'answer.saved';

/** Whether it was written: it is not, if the round has closed, the version has moved on or the project has changed hands. */
export async function writeAnswer(write: AnswerWrite): Promise<boolean> {
  const { roundId, agentId, actorId, version, preferences, now, isAudited } = write;
  const written = await runPrepared(
    'write-answer',
    Prisma.sql`
    WITH written AS (
      INSERT INTO "Answer" AS w ("roundId", "agentId", preferences, version, "updatedAt")
      SELECT ${roundId}, ${agentId}, ${JSON.stringify(preferences)}::jsonb, ${version + 1}, ${now}
      FROM "Participant" WHERE "roundId" = ${roundId} AND "agentId" = ${agentId} AND "personId" = ${actorId}
        AND hold_open_round(${roundId}, ${now}) FOR SHARE
      ON CONFLICT ("roundId", "agentId") DO UPDATE SET preferences = excluded.preferences,
        "updatedAt" = excluded."updatedAt", version = excluded.version, source = 'own', "confirmedAt" = NULL
      WHERE w.version = excluded.version - 1
      RETURNING "roundId", "agentId", "updatedAt"
    ), audited AS (
      INSERT INTO "AuditEvent" (at, "actorId", action, "roundId", "subjectId")
      SELECT "updatedAt", ${actorId}, ${SAVED}, "roundId", "agentId" FROM written WHERE ${isAudited}
    )
    SELECT 1 FROM written`,
  );
  return written.length > 0;
}
