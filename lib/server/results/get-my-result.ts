import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { whyNotFound } from '../answers/why-not-found';
import { db } from '../db';
import { publishedCards } from './cards';
import { currentPublications } from './current-publications';
import { describeResult } from './describe-result';
import { outcomeOf, ownPlacements } from './own-placements';

/** Explains the score from the sealed answer and the published run's settings, whatever was edited since. */
export async function getMyResult(actor: Actor, { roundId, agentId }: AgentInRound) {
  const [publications, placements] = await Promise.all([currentPublications(), ownPlacements(actor)]);
  const placementIn = (id: string) => placements.find((row) => row.roundId === id && row.id === agentId);
  const placement = placementIn(roundId);
  const publication = publications.find(({ round }) => round.id === roundId);
  if (!placement || !publication) throw await whyNotFound(db(), actor, { roundId, agentId }, 'result');

  return {
    ...(await describeResult(publication.runId, agentId, (ids) => publishedCards(db(), publication.id, ids))),
    satisfaction: placement.satisfaction,
    round: publication.round,
    history: [...publications].reverse().flatMap(({ round, closedAt }) => {
      const past = placementIn(round.id);
      return past ? { round, closedAt: closedAt.toISOString(), ...outcomeOf(past) } : [];
    }),
  };
}
