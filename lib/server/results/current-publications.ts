import type { NamedTeam, PublishedRound } from '@/lib/domain/api/results';
import { byName } from '@/lib/domain/name-order';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';

export interface CurrentPublication {
  id: string;
  runId: string;
  closedAt: Date;
  round: PublishedRound;
}

interface Row extends Omit<PublishedRound, 'publishedAt'> {
  publicationId: string;
  runId: string;
  publishedAt: Date;
  closedAt: Date;
}

/** All that staff may see of outcomes. The round closed last comes first, however late another was amended. */
export async function currentPublications(): Promise<CurrentPublication[]> {
  const rows = await db().$queryRaw<Row[]>`
    SELECT b.id AS "publicationId", b."runId", r.id, r.name, b.version, b."publishedAt",
      coalesce(r."closedAt", b."publishedAt") AS "closedAt",
      EXISTS (SELECT 1 FROM "Publication" old
        WHERE old."roundId" = r.id AND old.version = b.version - 1 AND old.state = 'superseded') AS amended
    FROM "Publication" b JOIN "Round" r ON r.id = b."roundId"
    WHERE b.state = 'current' ORDER BY r."closedAt" DESC, r.id`;
  return rows.map(({ publicationId, runId, publishedAt, closedAt, ...round }) => ({
    id: publicationId,
    runId,
    closedAt,
    round: { ...round, publishedAt: publishedAt.toISOString() },
  }));
}

/** The teams of these projects, in the same order, under the names of the day. */
export async function readTeams(publicationId: string, projectIds: string[]): Promise<NamedTeam[]> {
  const rows = await db().$queryRaw<{ id: string; name: string; side: Side; projectId: string }[]>`
    SELECT "agentId" AS id, name, side::text, "projectId" FROM "Placement"
    WHERE "publicationId" = ${publicationId} AND "projectId" = ANY(${projectIds}::text[])`;
  const members = new Map(projectIds.map((projectId) => [projectId, [] as typeof rows]));
  for (const row of rows.sort(byName)) members.get(row.projectId)!.push(row);
  return [...members.values()].map((team) => {
    const on = (side: Side) => team.filter((row) => row.side === side).map(({ id, name }) => ({ id, name }));
    return { project: on('project')[0], manager: on('manager')[0], engineers: on('engineer') };
  });
}
