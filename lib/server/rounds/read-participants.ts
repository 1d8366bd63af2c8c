import type { ParticipantStatus } from '@/lib/domain/api/participants';
import { byName } from '@/lib/domain/name-order';
import type { Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { Prisma } from '../generated/client';

/** An answer with no list entry and no combination is silent, as the model has it. */
const HAS_ANSWERED = Prisma.sql`EXISTS (
  SELECT 1 FROM jsonb_each(w.preferences)
  WHERE key IN ('engineers', 'managers', 'projects', 'combinations') AND value NOT IN ('[]', '{}'))`;

export interface ParticipantRow {
  agentId: string;
  side: Side;
  name: string;
  personId: string | null;
  personName: string | null;
  seats: number;
  status: ParticipantStatus;
  savedAt: Date | null;
}

/** Everyone in a round, the withdrawn too, under today's names. */
export async function readParticipants(tx: Transaction, roundId: string): Promise<ParticipantRow[]> {
  const rows = await tx.$queryRaw<ParticipantRow[]>`
    SELECT a."agentId", a.side::text, coalesce(j.name, p.name) AS name, a."personId", p.name AS "personName",
      a.seats, w."updatedAt" AS "savedAt",
      CASE WHEN a."withdrawnAt" IS NOT NULL THEN 'withdrawn' WHEN NOT ${HAS_ANSWERED} THEN 'silent'
           WHEN w."confirmedAt" IS NULL THEN 'saved' ELSE 'confirmed' END AS status
    FROM "Participant" a
    LEFT JOIN "Person" p ON p.id = a."personId"
    LEFT JOIN "Project" j ON j.id = a."projectId"
    LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE a."roundId" = ${roundId} ORDER BY a."agentId"`;
  return rows.sort(byName);
}

export function countAnswers(tx: Transaction, roundIds: string[]) {
  return tx.$queryRaw<{ roundId: string; participants: number; answered: number }[]>`
    SELECT a."roundId", count(*)::int AS participants, count(*) FILTER (WHERE ${HAS_ANSWERED})::int AS answered
    FROM "Participant" a LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE a."roundId" = ANY(${roundIds}::text[]) AND a."withdrawnAt" IS NULL GROUP BY a."roundId"`;
}

/** The people who answer in a round, for themselves or for a project. */
export async function peopleInRound(tx: Transaction, roundId: string): Promise<string[]> {
  const rows = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { personId: true },
  });
  return rows.flatMap((row) => row.personId ?? []);
}
