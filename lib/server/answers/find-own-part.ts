import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound, Named } from '@/lib/domain/api/answers';
import { found } from '@/lib/domain/app-error';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';
import { answeredBy } from './read-answer';

/**
 * The actor's part in a round, and the last earlier round in which they answered for the same agent and side.
 * A project's answers under another owner are that owner's, so they do not count.
 */
export async function findOwnPart(actor: Actor, { roundId, agentId }: AgentInRound) {
  const rows = await db().$queryRaw<{ side: Side; maxVetoes: number; previousRound: Named | null }[]>`
    SELECT a.side::text, r."maxVetoes", (
      SELECT jsonb_build_object('id', earlier.id, 'name', earlier.name)
      FROM "Participant" b JOIN "Answer" w USING ("roundId", "agentId") JOIN "Round" earlier ON earlier.id = b."roundId"
      WHERE b."personId" = a."personId" AND b."agentId" = a."agentId" AND b.side = a.side
        AND earlier.state <> 'draft' AND earlier."openedAt" < r."openedAt" AND w.preferences <> '{}'
      ORDER BY earlier."openedAt" DESC LIMIT 1
    ) AS "previousRound"
    FROM "Participant" a JOIN "Round" r ON r.id = a."roundId"
    WHERE a."roundId" = ${roundId} AND a."agentId" = ${agentId} AND ${answeredBy(actor)}`;
  return found(rows[0], 'participant');
}
