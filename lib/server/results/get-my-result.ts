import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { found } from '@/lib/domain/app-error';
import { db } from '../db';
import { currentPublications } from './current-publications';
import { describeResult } from './describe-result';
import { outcomeOf, ownPlacements } from './own-placements';

/** Explains the score from the sealed answer and the published run's settings, whatever was edited since. */
export async function getMyResult(actor: Actor, { roundId, agentId }: AgentInRound) {
  const [publications, placements] = await Promise.all([currentPublications(), ownPlacements(actor)]);
  const placementIn = (id: string) => placements.find((row) => row.roundId === id && row.id === agentId);
  const placement = found(placementIn(roundId), 'result');
  const publication = found(
    publications.find(({ round }) => round.id === roundId),
    'result',
  );

  const namesOfTheDay = async (ids: string[]) => {
    const where = { publicationId: publication.id, agentId: { in: ids } };
    const rows = await db().placement.findMany({ where, select: { agentId: true, name: true } });
    return new Map(rows.map((row) => [row.agentId, row.name]));
  };
  return {
    ...(await describeResult(publication.runId, agentId, namesOfTheDay)),
    satisfaction: placement.satisfaction,
    round: publication.round,
    history: [...publications].reverse().flatMap(({ round, closedAt }) => {
      const past = placementIn(round.id);
      return past ? { round, closedAt: closedAt.toISOString(), ...outcomeOf(past) } : [];
    }),
  };
}
