import { isDeepStrictEqual } from 'node:util';
import type { CareerPlacement } from '@/lib/domain/api/careers';
import { byName } from '@/lib/domain/name-order';
import { db } from '../db';
import type { Placement } from '../generated/client';

const namedAs = ({ agentId: id, name }: Placement) => ({ id, name });

/** Where one person or project stood in each version of each round, latest version first. */
export async function readPlacements(agentId: string): Promise<(CareerPlacement & { roundId: string })[]> {
  const own = await db().placement.findMany({
    where: { agentId },
    include: { publication: true },
    orderBy: { publication: { version: 'desc' } },
  });
  if (own.length === 0) return [];
  const publicationId = { in: own.map((row) => row.publicationId) };
  // A manager's own row names only one of their projects, so the projects' rows say who leads.
  const led = await db().placement.findMany({ where: { publicationId, managerId: agentId } });
  const projectIds = new Set([...own, ...led].flatMap((row) => row.projectId ?? []));
  const members = await db().placement.findMany({
    where: { publicationId, projectId: { in: [...projectIds] } },
    orderBy: { agentId: 'asc' },
  });
  const managerIds = new Set(members.flatMap((row) => row.managerId ?? []));
  const managers = await db().placement.findMany({
    where: { publicationId, agentId: { in: [...managerIds] } },
  });
  members.sort(byName);

  const all = own.map(({ publication: { id, roundId, runId, version, state, publishedAt }, ...row }) => {
    const thatDay = members.filter((member) => member.publicationId === id);
    const teams = thatDay
      .filter((member) => member.agentId === row.projectId || member.managerId === agentId)
      .map((project) => ({
        project: namedAs(project),
        manager: namedAs(
          managers.find((one) => one.publicationId === id && one.agentId === project.managerId)!,
        ),
        engineers: thatDay
          .filter(({ side, projectId }) => side === 'engineer' && projectId === project.agentId)
          .map(namedAs),
      }));
    const satisfaction = teams.length > 0 ? row.satisfaction : null;
    return { roundId, runId, version, state, publishedAt: publishedAt.toISOString(), teams, satisfaction };
  });
  return all.filter(({ roundId, version, state, teams, satisfaction }) => {
    const next = all.find((other) => other.roundId === roundId && other.version === version + 1);
    return (
      state !== 'superseded' || !isDeepStrictEqual([teams, satisfaction], [next?.teams, next?.satisfaction])
    );
  });
}
