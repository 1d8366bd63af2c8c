import type { Actor } from '@/lib/domain/actor';
import type { Outcome } from '@/lib/domain/api/results';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';

export interface OwnPlacement extends Outcome {
  roundId: string;
  id: string;
  name: string;
  side: Side;
  projectId: string | null;
}

/** The only scores that staff are given: their own and their projects', in current publications. */
export function ownPlacements(actor: Actor) {
  return db().$queryRaw<OwnPlacement[]>`
    SELECT a."roundId", m."agentId" AS id, m.name, m.side::text, m."projectId", m.satisfaction,
      project.name AS "projectName"
    FROM "Participant" a
    JOIN "Publication" b ON b."roundId" = a."roundId" AND b.state = 'current'
    JOIN "Placement" m ON m."publicationId" = b.id AND m."agentId" = a."agentId"
    LEFT JOIN "Placement" project ON project."publicationId" = b.id AND project."agentId" = m."projectId"
    WHERE a."personId" = ${actor.id} ORDER BY m.side, m.name`;
}

export const outcomeOf = ({ projectName, satisfaction }: OwnPlacement): Outcome => ({
  projectName,
  satisfaction,
});
