import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { listHistoryOp } from '@/lib/domain/api/history';
import type { InputOf, OutputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { searchFor } from '@/lib/domain/search';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';
import { currentPublications } from '../results/current-publications';

type Match = OutputOf<typeof listHistoryOp>['items'][number]['matches'][number] & { publicationId: string };

const MATCHES_SHOWN = 3;

/** In SQL, since a search may match more names than Prisma can list in one query. */
async function findMatches(publicationIds: string[], search: string) {
  const { matches } = searchFor(search);
  const all = await db().placement.groupBy({
    by: ['name'],
    where: { publicationId: { in: publicationIds } },
  });
  const names = all.map(({ name }) => name).filter((name) => matches(name));
  return db().$queryRaw<Match[]>`
    SELECT wanted.id AS "publicationId", m."agentId" AS id, m.name, m.side::text,
      led.names[1] AS "projectName", led.names AS "projectNames"
    FROM unnest(${publicationIds}::text[]) AS wanted(id)
    CROSS JOIN LATERAL (
      SELECT * FROM "Placement" WHERE "publicationId" = wanted.id AND "projectId" IS NOT NULL
        AND name = ANY(${names}::text[]) ORDER BY name LIMIT ${MATCHES_SHOWN}) m
    CROSS JOIN LATERAL (
      SELECT array_agg(name ORDER BY name) AS names FROM "Placement" WHERE "publicationId" = wanted.id
        AND ("agentId" = m."projectId" OR "managerId" = m."agentId")) led
    ORDER BY m.name`;
}

export async function listHistory(actor: Actor, { search, ...request }: InputOf<typeof listHistoryOp>) {
  requireAccess(actor, 'manager');
  const all = await currentPublications();
  const idsOf = (publications: typeof all) => publications.map(({ id }) => id);
  const matches = search ? await findMatches(idsOf(all), search) : [];
  const matchesIn = (id: string) => matches.filter((match) => match.publicationId === id);
  const isWanted = searchFor(search).matches;
  const page = slicePage(
    all.filter(({ id, round }) => isWanted(round.name) || matchesIn(id).length > 0),
    request,
  );
  const counts = await db().placement.groupBy({
    by: ['publicationId', 'side'],
    where: { publicationId: { in: idsOf(page.items) }, projectId: { not: null } },
    _count: true,
  });
  return {
    ...page,
    items: page.items.map(({ id, round }) => {
      const placed = (side: Side) =>
        counts.find((row) => row.publicationId === id && row.side === side)?._count ?? 0;
      return {
        ...round,
        teams: placed('project'),
        people: placed('engineer') + placed('manager'),
        matches: matchesIn(id),
      };
    }),
  };
}
