import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { listHistoryOp } from '@/lib/domain/api/history';
import type { InputOf, OutputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { searchable } from '@/lib/domain/name-order';
import { db } from '../db';
import { Prisma } from '../generated/client';
import { currentPublications } from '../results/current-publications';
import { nameHolds } from './name-search';

type Match = OutputOf<typeof listHistoryOp>['items'][number]['matches'][number] & { publicationId: string };

const MATCHES_SHOWN = 3;

function findMatches(publicationIds: string[], search: string) {
  return db().$queryRaw<Match[]>`
    SELECT wanted.id AS "publicationId", m."agentId" AS id, m.name, m.side::text, project.name AS "projectName"
    FROM unnest(${publicationIds}::text[]) AS wanted(id)
    CROSS JOIN LATERAL (
      SELECT * FROM "Placement" WHERE "publicationId" = wanted.id AND "projectId" IS NOT NULL
        AND ${nameHolds(Prisma.sql`name`, search)} ORDER BY name LIMIT ${MATCHES_SHOWN}) m
    JOIN "Placement" project ON project."publicationId" = wanted.id AND project."agentId" = m."projectId"
    ORDER BY m.name`;
}

function countPlaced(publicationIds: string[]) {
  return db().$queryRaw<{ publicationId: string; teams: number; people: number }[]>`
    SELECT "publicationId", count(*) FILTER (WHERE side = 'project')::int AS teams,
      count(*) FILTER (WHERE side <> 'project')::int AS people
    FROM "Placement" WHERE "publicationId" = ANY(${publicationIds}::text[]) AND "projectId" IS NOT NULL
    GROUP BY "publicationId"`;
}

export async function listHistory(actor: Actor, { search, ...request }: InputOf<typeof listHistoryOp>) {
  requireAccess(actor, 'manager');
  const all = await currentPublications();
  const idsOf = (publications: typeof all) => publications.map(({ id }) => id);
  const matches = search ? await findMatches(idsOf(all), search) : [];
  const matchesIn = (id: string) => matches.filter((match) => match.publicationId === id);
  const page = slicePage(
    all.filter(
      ({ id, round }) =>
        searchable(round.name).includes(searchable(search ?? '')) || matchesIn(id).length > 0,
    ),
    request,
  );
  const counts = await countPlaced(idsOf(page.items));
  return {
    ...page,
    items: page.items.map(({ id, round }) => {
      const { teams = 0, people = 0 } = counts.find((row) => row.publicationId === id) ?? {};
      return { ...round, teams, people, matches: matchesIn(id) };
    }),
  };
}
