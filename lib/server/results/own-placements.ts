import type { Actor } from '@/lib/domain/actor';
import type { Outcome } from '@/lib/domain/api/results';
import { byName } from '@/lib/domain/name-order';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';

export interface OwnPlacement extends Omit<Outcome, 'projectName'> {
  publicationId: string;
  roundId: string;
  id: string;
  name: string;
  side: Side;
  projectIds: string[];
}

/** The only scores that staff are given: their own and their projects', in current publications. */
export async function ownPlacements(actor: Actor): Promise<OwnPlacement[]> {
  const parts = await db().participant.findMany({
    where: { personId: actor.id },
    select: { roundId: true, agentId: true },
  });
  const rows = await db().placement.findMany({
    where: { agentId: { in: parts.map((part) => part.agentId) }, publication: { state: 'current' } },
    include: { publication: { select: { roundId: true } } },
    orderBy: [{ side: 'asc' }, { name: 'asc' }],
  });
  // A project may have had another owner in another round.
  const own = rows.filter((row) =>
    parts.some(({ roundId, agentId }) => agentId === row.agentId && roundId === row.publication.roundId),
  );
  const projects = await db().placement.findMany({
    where: {
      side: 'project',
      publicationId: { in: own.map((row) => row.publicationId) },
      OR: [
        { agentId: { in: own.flatMap((row) => row.projectId ?? []) } },
        { managerId: { in: own.map((row) => row.agentId) } },
      ],
    },
    select: { publicationId: true, agentId: true, name: true, managerId: true },
  });
  return own.map(({ publicationId, publication, agentId, projectId, name, side, satisfaction }) => {
    const theirs = projects
      .filter((row) => row.publicationId === publicationId)
      .filter((row) => row.agentId === projectId || row.managerId === agentId)
      .sort(byName);
    return {
      ...{ publicationId, roundId: publication.roundId, id: agentId, name, side, satisfaction },
      projectIds: theirs.map((row) => row.agentId),
      projectNames: theirs.map((row) => row.name),
    };
  });
}

export const outcomeOf = ({ projectNames, satisfaction }: OwnPlacement): Outcome => ({
  projectName: projectNames.at(0) ?? null,
  projectNames,
  satisfaction,
});
