import type { Actor } from '@/lib/domain/actor';
import type { listPastTeamsOp } from '@/lib/domain/api/history';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { byName } from '@/lib/domain/name-order';
import { db } from '../db';
import { Prisma } from '../generated/client';
import { readTeams } from '../results/current-publications';
import { findPastRound } from './find-past-round';
import { nameHolds } from './name-search';

export async function listPastTeams(actor: Actor, input: InputOf<typeof listPastTeamsOp>) {
  const { id } = await findPastRound(actor, input.roundId);
  const projects = await db().$queryRaw<{ agentId: string; name: string }[]>`
    SELECT "agentId", name FROM "Placement" WHERE "publicationId" = ${id} AND "agentId" IN (
      SELECT "projectId" FROM "Placement" WHERE "publicationId" = ${id} AND ${nameHolds(Prisma.sql`name`, input.search)})
    ORDER BY "agentId"`;
  const page = slicePage(projects.sort(byName), input);
  const projectIds = page.items.map(({ agentId }) => agentId);
  return { ...page, items: await readTeams(id, projectIds) };
}
