import { agentSatisfaction, type ListIndex } from '@/lib/matching/market/agent-satisfaction';
import type { Result } from '@/lib/matching/market/result';
import { agentsOf, candidateCountsOf, SIDES } from '@/lib/matching/market/sides';
import { LISTS_OF, type Agent, type Market, type Side, type Team } from '@/lib/matching/market/types';
import { partnerSides } from './answer-contents';
import type { Partner, ResultView } from './api/results';
import { found } from './app-error';
import { placeOf, rankingOf } from './ranking';

function findAgent(market: Market, agentId: string): { agent: Agent; side: Side } | undefined {
  for (const side of SIDES) {
    const agent = agentsOf(market, side).find(({ id }) => id === agentId);
    if (agent) return { agent, side };
  }
}

/** Each of the agent's triples, as its partner from the first list and the one from the second. */
function pairsIn({ project, manager, engineers }: Team, side: Side): [string, string][] {
  if (side === 'engineer') return [[manager, project]];
  return engineers.map((engineer) => [engineer, side === 'manager' ? project : manager]);
}

/** What one agent is told of a result. It reads that agent's own preferences and nobody else's. */
export function buildResultView(
  market: Market,
  result: Pick<Result, 'teams' | 'settings'>,
  names: ReadonlyMap<string, string>,
  agentId: string,
): ResultView {
  const { agent, side } = found(findAgent(market, agentId), 'participant');
  const { settings } = result;
  const own = agentSatisfaction(side, agent, candidateCountsOf(market, side), settings);
  const team = result.teams.find((each) => [each.project, each.manager, ...each.engineers].includes(agentId));
  const named = (id: string) => ({ id, name: names.get(id) ?? id });
  const rankings = LISTS_OF[side].map((list) => rankingOf(agent[list]));

  function partner(listIndex: ListIndex, id: string): Partner {
    const place = placeOf(rankings[listIndex], id);
    return {
      ...named(id),
      side: partnerSides(side)[listIndex],
      place: place < 0 ? null : place + 1,
      tied: place >= 0 && rankings[listIndex][place].length > 1,
      listed: own.lists[listIndex].listed.size,
      cost: own.lossPerRank[listIndex] * (own.rank(listIndex, id) + settings.rankOrigin),
    };
  }

  const pairs = (team && !own.silent ? pairsIn(team, side) : []).map(([first, second]) => ({
    partners: [partner(0, first), partner(1, second)] satisfies [Partner, Partner],
    satisfaction: own.mu(first, second),
    adjusted: own.combinations.get(second)?.has(first) ?? false,
  }));
  const total = pairs.reduce((sum, pair) => sum + pair.satisfaction, 0);
  return {
    agent: { ...named(agentId), side },
    team: team
      ? { project: named(team.project), manager: named(team.manager), engineers: team.engineers.map(named) }
      : null,
    satisfaction: own.silent ? null : total / Math.max(1, pairs.length),
    gamma: agent.gamma ?? settings.gamma,
    ownGamma: agent.gamma !== undefined,
    rankOrigin: settings.rankOrigin,
    pairs,
  };
}
