import { agentSatisfaction, type ListIndex } from '@/lib/matching/market/agent-satisfaction';
import { agentsOf, candidateCountsOf, SIDES } from '@/lib/matching/market/sides';
import { LISTS_OF, type Agent, type Market, type Side, type Team } from '@/lib/matching/market/types';
import { partnerSides } from './answer-contents';
import type { Named } from './api/answers';
import type { Partner } from './api/results';
import { found } from './app-error';
import { missedChoices, roomFor } from './missed-choices';
import { byName } from './name-order';
import { stepCostsOf } from './own-pairs';
import { placeOf, rankingOf } from './ranking';
import { membersOf } from './runs/standings';
import { judgeTeam, needsOf, type RunOutcome } from './run-outcome';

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

function ownPart(outcome: RunOutcome, agentId: string) {
  const { agent, side } = found(findAgent(outcome.market, agentId), 'participant');
  const teams = outcome.result.teams.filter((team) => membersOf(team).includes(agentId));
  const memberIds = new Set(teams.flatMap(membersOf));
  return { agent, side, teams, memberIds, missed: missedChoices(outcome, agent, side, memberIds) };
}

/** Everyone whom the agent's result names. */
export function idsInResult(outcome: RunOutcome, agentId: string): string[] {
  const { memberIds, missed } = ownPart(outcome, agentId);
  return [agentId, ...memberIds, ...missed.map(({ id }) => id)];
}

/** What one agent is told of a result. It reads that agent's own preferences and nobody else's. */
export function buildResultView(outcome: RunOutcome, agentId: string, named: (id: string) => Named) {
  const { agent, side, missed, ...part } = ownPart(outcome, agentId);
  const { settings } = outcome.result;
  const own = agentSatisfaction(side, agent, candidateCountsOf(outcome.market, side), settings);
  const inNameOrder = (one: string, other: string) => byName(named(one), named(other));
  const teams = part.teams
    .map((team) => ({ ...team, engineers: team.engineers.toSorted(inNameOrder) }))
    .sort((one, other) => inNameOrder(one.project, other.project));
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

  const pairs = (own.silent ? [] : teams.flatMap((team) => pairsIn(team, side))).map(([first, second]) => ({
    partners: [partner(0, first), partner(1, second)] satisfies [Partner, Partner],
    satisfaction: own.mu(first, second),
    adjusted: own.combinations.get(second)?.has(first) ?? false,
  }));
  const total = pairs.reduce((sum, pair) => sum + pair.satisfaction, 0);
  return {
    agent: { ...named(agentId), side },
    teams: teams.map(({ project, manager, engineers }) =>
      judgeTeam(outcome, {
        project: named(project),
        manager: named(manager),
        engineers: engineers.map(named),
      }),
    ),
    missed: missed.map((choice) => ({ ...choice, ...named(choice.id) })),
    room: roomFor(outcome, side),
    ownNeeds: side === 'project' ? needsOf(outcome, agentId) : undefined,
    floor: settings.floor,
    satisfaction: own.silent ? null : total / Math.max(1, pairs.length),
    gamma: agent.gamma ?? settings.gamma,
    ownGamma: agent.gamma !== undefined,
    rankOrigin: settings.rankOrigin,
    stepCosts: stepCostsOf(own, side, agent),
    pairs,
  };
}
