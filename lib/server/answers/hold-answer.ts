import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { AppError, found } from '@/lib/domain/app-error';
import { takesAnswers } from '@/lib/domain/round-state';
import type { Preferences, Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { lockRound } from '../rounds/lock-round';
import { answeredBy } from './read-answer';

interface HeldRow {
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

/** The actor's stored answer and the sides of `ids`, with the round held in its state. One query after the lock. */
export async function holdAnswer(
  tx: Transaction,
  actor: Actor,
  { roundId, agentId }: AgentInRound,
  ids: string[],
) {
  const round = await lockRound(tx, roundId, 'shared');
  const rows = await tx.$queryRaw<HeldRow[]>`
    SELECT a.side::text, a."withdrawnAt", w.preferences, coalesce(w.version, 0) AS version, w.source::text,
      w."updatedAt", w."confirmedAt",
      (SELECT coalesce(jsonb_agg(jsonb_build_array(c."agentId", c.side, c."withdrawnAt" IS NOT NULL)), '[]')
       FROM "Participant" c WHERE c."roundId" = ${roundId} AND c."agentId" = ANY(${ids}::text[])) AS mentioned
    FROM "Participant" a JOIN "Round" r ON r.id = a."roundId" LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE a."roundId" = ${roundId} AND a."agentId" = ${agentId} AND ${answeredBy(actor)}`;
  return { ...found(rows[0], 'round'), round };
}

export function requireOpen(held: Awaited<ReturnType<typeof holdAnswer>>, now: Date): void {
  if (held.withdrawnAt) throw new AppError('wrong-state', 'You are no longer asked for this answer.');
  if (takesAnswers(held.round, now)) return;
  throw new AppError('wrong-state', 'This round has closed. What you saved before it closed counts.');
}
