import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { AppError, found } from '@/lib/domain/app-error';
import { takesAnswers, type RoundState } from '@/lib/domain/round-state';
import type { Preferences, Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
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

/** The actor's stored answer with its round's state and the sides of `ids`, in one query. */
export async function readStoredAnswer(
  tx: Transaction,
  actor: Actor,
  { roundId, agentId }: AgentInRound,
  ids: string[],
) {
  const rows = await tx.$queryRaw<StoredAnswer[]>`/* prepared */
    SELECT r.state::text, r."closesAt", r."maxVetoes",
      a.side::text, a."withdrawnAt", w.preferences, coalesce(w.version, 0) AS version, w.source::text,
      w."updatedAt", w."confirmedAt",
      (SELECT coalesce(jsonb_agg(jsonb_build_array(c."agentId", c.side, c."withdrawnAt" IS NOT NULL)), '[]')
       FROM "Participant" c WHERE c."roundId" = ${roundId} AND c."agentId" = ANY(${ids}::text[])) AS mentioned
    FROM "Participant" a JOIN "Round" r ON r.id = a."roundId" LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE a."roundId" = ${roundId} AND a."agentId" = ${agentId} AND ${answeredBy(actor)}`;
  return found(rows[0], 'round');
}

export function requireOpen(stored: StoredAnswer, now: Date): void {
  if (stored.withdrawnAt) throw new AppError('wrong-state', 'You are no longer asked for this answer.');
  if (takesAnswers(stored, now)) return;
  throw new AppError('wrong-state', 'This round has closed. What you saved before it closed counts.');
}
