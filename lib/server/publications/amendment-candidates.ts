import { requireAccess, type Actor } from '@/lib/domain/actor';
import { byName } from '@/lib/domain/name-order';
import type { Side } from '@/lib/matching/market/types';
import { db, type Transaction } from '../db';
import { readRound } from '../rounds/round-view';

interface Outsider {
  id: string;
  name: string;
  side: Side;
  seats: number;
  /** The round of their latest answer on this side. */
  answerRoundId: string | null;
  answeredIn: string | null;
}

/** Who could join, once for each side open to them. Someone who was in the round can only return to the same side. */
export function outsidersOf(tx: Transaction, roundId: string) {
  return tx.$queryRaw<Outsider[]>`
    SELECT c.*, latest.id AS "answerRoundId", latest.name AS "answeredIn"
    FROM (
      SELECT id, name, role::text AS side, 1 AS seats FROM "Person", unnest(roles) AS role
      WHERE active AND role IN ('engineer', 'manager')
      UNION ALL SELECT id, name, 'project', seats FROM "Project" WHERE active
    ) c
    LEFT JOIN LATERAL (
      SELECT r.id, r.name FROM "Round" r
      JOIN "Participant" a ON a."roundId" = r.id AND a."agentId" = c.id AND a.side::text = c.side
      JOIN "Answer" w ON w."roundId" = r.id AND w."agentId" = c.id
      ORDER BY r.id = ${roundId} DESC, w."updatedAt" DESC LIMIT 1
    ) latest ON true
    WHERE NOT EXISTS (
      SELECT 1 FROM "Participant" a WHERE a."roundId" = ${roundId} AND a."agentId" = c.id
        AND (a."withdrawnAt" IS NULL OR a.side::text <> c.side))`;
}

export async function listAmendmentCandidates(actor: Actor, input: { roundId: string }) {
  requireAccess(actor, 'admin');
  const { id: roundId } = await readRound(db(), input.roundId);
  const members = await db().$queryRaw<{ id: string; name: string; side: Side; active: boolean }[]>`
    SELECT a."agentId" AS id, a.side::text, coalesce(j.name, p.name) AS name, coalesce(j.active, p.active) AS active
    FROM "Participant" a LEFT JOIN "Person" p ON p.id = a."personId" LEFT JOIN "Project" j ON j.id = a."projectId"
    WHERE a."roundId" = ${roundId} AND a."withdrawnAt" IS NULL`;
  return { members: members.sort(byName), outsiders: (await outsidersOf(db(), roundId)).sort(byName) };
}
