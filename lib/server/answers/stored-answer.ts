import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { AppError, found } from '@/lib/domain/app-error';
import { takesAnswers, type RoundState } from '@/lib/domain/round-state';
import type { Preferences, Side } from '@/lib/matching/market/types';
import { asRecordset, batched, byPlace } from '../database/batched';
import { db, type Transaction } from '../db';
import { Prisma } from '../generated/client';
import { answeredBy } from './read-answer';

interface StoredAnswer {
  state: RoundState;
  closesAt: Date | null;
  maxVetoes: number;
  side: Side;
  withdrawnAt: Date | null;
  preferences: Preferences | null;
  version: number;
  source: 'own' | 'imported' | null;
  updatedAt: Date | null;
  confirmedAt: Date | null;
  mentioned: [id: string, side: Side, withdrawn: boolean][];
}

export const changedElsewhere = () =>
  new AppError('conflict', 'These preferences were changed somewhere else since you last read them.');

interface AnswerRead extends AgentInRound {
  actorId: string;
  /** Agents whose sides are wanted too. */
  ids: string[];
}

// The LIMIT keeps Postgres to one index look-up a read, where it would otherwise scan whole tables.
async function readAnswers(tx: Transaction, reads: AnswerRead[]) {
  const rows = await tx.$queryRaw<(StoredAnswer & { place: number })[]>`/* prepared */
    SELECT q.place, stored.*
    FROM jsonb_to_recordset(${asRecordset(reads)}::jsonb)
      AS q(place int, "roundId" text, "agentId" text, "actorId" text, ids text[]),
    LATERAL (
      SELECT r.state::text, r."closesAt", r."maxVetoes",
        a.side::text, a."withdrawnAt", w.preferences, coalesce(w.version, 0) AS version, w.source::text,
        w."updatedAt", w."confirmedAt",
        (SELECT coalesce(jsonb_agg(jsonb_build_array(c."agentId", c.side, c."withdrawnAt" IS NOT NULL)), '[]')
         FROM "Participant" c WHERE c."roundId" = q."roundId" AND c."agentId" = ANY(q.ids)) AS mentioned
      FROM "Participant" a JOIN "Round" r ON r.id = a."roundId" LEFT JOIN "Answer" w USING ("roundId", "agentId")
      WHERE a."roundId" = q."roundId" AND a."agentId" = q."agentId" AND ${answeredBy({ id: Prisma.sql`q."actorId"` })}
      LIMIT 1
    ) stored`;
  return byPlace(reads, rows);
}

const readInBatch = batched((reads: AnswerRead[]) => readAnswers(db(), reads));

/** The actor's stored answer with its round's state and the sides of `ids`. */
export async function readStoredAnswer(
  actor: Actor,
  { roundId, agentId }: AgentInRound,
  { ids = [], tx }: { ids?: string[]; tx?: Transaction } = {},
): Promise<StoredAnswer> {
  const read = { roundId, agentId, actorId: actor.id, ids };
  return found(tx ? (await readAnswers(tx, [read]))[0] : await readInBatch(read), 'round');
}

export function requireOpen(stored: StoredAnswer, now: Date): void {
  if (stored.withdrawnAt) throw new AppError('wrong-state', 'You are no longer asked for this answer.');
  if (takesAnswers(stored, now)) return;
  throw new AppError('wrong-state', 'This round has closed. What you saved before it closed counts.');
}
