import { saysNothing } from '@/lib/domain/answer-contents';
import type { Named } from '@/lib/domain/api/answers';
import type { Preferences } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import type { Placement } from '../generated/client';
import { distinctNames } from '../namesakes';
import { standInsIn, giverOf } from '../rounds/former-answers';

/** What a result shows of a person or a project, besides the teams. A publication keeps its own copy. */
export type AgentCard = Pick<Placement, 'name' | 'detail' | 'description' | 'ownerId' | 'isStandIn'>;

const OF_A_PERSON = { description: '', ownerId: null, isStandIn: false };

export const toldApartAs = (
  id: string,
  { name, detail }: Pick<AgentCard, 'name' | 'detail'>,
): Named & { detail?: string } => (detail === null ? { id, name } : { id, name, detail });

/** As a publication made now would have them, with those of the projects' owners. */
export async function todaysCards(
  tx: Transaction,
  roundId: string,
  ids: string[],
): Promise<Map<string, AgentCard>> {
  // `giverId` and `answer` are the participant's, if the project is in the round.
  const projects = await tx.$queryRaw<
    { id: string; description: string; ownerId: string | null; giverId: string; answer: Preferences | null }[]
  >`
    SELECT j.id, j.description, j."ownerId", coalesce(a."personId", j.id) AS "giverId", w.preferences AS answer
    FROM "Project" j
    LEFT JOIN "Participant" a ON a."roundId" = ${roundId} AND a."agentId" = j.id AND a."withdrawnAt" IS NULL
    LEFT JOIN "Answer" w ON (w."roundId", w."agentId") = (a."roundId", a."agentId")
    WHERE j.id = ANY(${ids}::text[])`;
  const everyone = new Set([...ids, ...projects.flatMap(({ ownerId }) => ownerId ?? [])]);
  const named = await distinctNames(tx, everyone);
  const standIns = await standInsIn(tx, roundId);
  const pending = await tx.amendment.findFirst({ where: { roundId, state: 'pending' } });

  const ofProject = new Map(
    projects.map(({ id, description, ownerId, giverId, answer }) => {
      const counted = standIns.get(id) ?? (saysNothing(answer ?? {}) ? null : giverId);
      // A project that an amendment adds is not in the round until that is published.
      const giver = pending?.joinerIds.includes(id) ? giverOf(pending, id) : counted;
      return [id, { description, ownerId, isStandIn: giver !== null && giver !== (ownerId ?? id) }];
    }),
  );
  return new Map(
    [...everyone].map((id) => {
      const { name, detail = null } = named(id);
      return [id, { name, detail, ...(ofProject.get(id) ?? OF_A_PERSON) }];
    }),
  );
}

/** As they were on the day of a publication, with those of the projects' owners. */
export async function publishedCards(
  tx: Transaction,
  publicationId: string,
  ids: string[],
): Promise<Map<string, AgentCard>> {
  const rows = await tx.$queryRaw<(AgentCard & { id: string })[]>`
    WITH asked AS (
      SELECT unnest(${ids}::text[]) AS id
      UNION SELECT "ownerId" FROM "Placement" WHERE "publicationId" = ${publicationId} AND "agentId" = ANY(${ids}::text[]))
    SELECT id, name, detail, '' AS description, NULL AS "ownerId", false AS "isStandIn"
    FROM "PublishedName" JOIN asked USING (id) WHERE "publicationId" = ${publicationId}
    UNION ALL SELECT id, name, detail, description, "ownerId", "isStandIn"
    FROM "Placement" JOIN asked ON id = "agentId" WHERE "publicationId" = ${publicationId}`;
  return new Map(rows.map(({ id, ...card }) => [id, card]));
}
