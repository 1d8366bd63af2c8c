import type { Actor } from '@/lib/domain/actor';
import type { Outcome } from '@/lib/domain/api/results';
import { byName } from '@/lib/domain/name-order';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';
import { toldApartAs } from './cards';

export interface OwnPlacement extends Omit<Outcome, 'projectName'> {
  publicationId: string;
  roundId: string;
  id: string;
  name: string;
  detail?: string;
  side: Side;
  projectIds: string[];
}

/** A score comes from a ranking, so an owner is not shown one that a former owner's earned. */
export const shownScore = ({
  satisfaction,
  isStandIn,
}: {
  satisfaction: number | null;
  isStandIn?: boolean;
}) => (isStandIn ? null : satisfaction);

/** The only scores that staff are given: their own and their projects', in current publications. */
export async function ownPlacements(actor: Actor): Promise<OwnPlacement[]> {
  const own = await db().placement.findMany({
    where: { OR: [{ agentId: actor.id }, { ownerId: actor.id }], publication: { state: 'current' } },
    include: { publication: { select: { roundId: true } } },
    orderBy: [{ side: 'asc' }, { name: 'asc' }],
  });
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
  return own.map((placement) => {
    const { publicationId, publication, agentId, projectId, side } = placement;
    const theirs = projects
      .filter((row) => row.publicationId === publicationId)
      .filter((row) => row.agentId === projectId || row.managerId === agentId)
      .sort(byName);
    return {
      ...{ publicationId, roundId: publication.roundId, side, satisfaction: shownScore(placement) },
      ...toldApartAs(agentId, placement),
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
