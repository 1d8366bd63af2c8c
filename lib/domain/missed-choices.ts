/**
 * Why first choices were out of reach, from facts that hold whatever anyone else answered. It never says whether
 * a project was full or a person was placed: a free seat that the reader did not get would betray a veto or a rule.
 */
import { agentsOf } from '@/lib/matching/market/sides';
import { LISTS_OF, type Agent, type Side } from '@/lib/matching/market/types';
import type { MissedChoice, ResultView } from './api/results';
import { SIDE_OF_LIST } from './preferences';
import { rankingOf } from './ranking';
import { needsAgainst, needsOf, type RunOutcome } from './run-outcome';

const MOST_PER_LIST = 3;

const loadOf = ({ result }: RunOutcome, managerId: string) => result.loads?.[managerId] ?? 1;

export function missedChoices(outcome: RunOutcome, agent: Agent, ownSide: Side, partnerIds: Set<string>) {
  function explain(id: string, side: Side): Pick<MissedChoice, 'cause' | 'limit' | 'needs'> {
    const limit = side === 'project' ? needsOf(outcome, id).maxTeam : loadOf(outcome, id);
    if (agent.vetoes?.includes(id)) return { cause: 'own-veto', limit, needs: [] };
    if (side === 'project' && !outcome.result.teams.some((team) => team.project === id))
      return { cause: 'did-not-run', limit, needs: [] };
    const needs = side === 'project' && ownSide === 'engineer' ? needsAgainst(outcome, id, agent.id) : [];
    return { cause: needs.length > 0 ? 'skill' : 'limited', limit, needs };
  }

  return LISTS_OF[ownSide].flatMap((list) => {
    const side = SIDE_OF_LIST[list];
    const ranking = rankingOf(agent[list]);
    const reached = ranking.findIndex((tie) => tie.some((id) => partnerIds.has(id)));
    return ranking
      .slice(0, reached < 0 ? MOST_PER_LIST : reached)
      .flatMap((tie, place) => tie.map((id) => ({ id, side, place: place + 1 })))
      .slice(0, MOST_PER_LIST)
      .map((choice) => ({ ...choice, ...explain(choice.id, side) }));
  });
}

/** Engineers need seats, managers need projects, and projects need a manager who can lead one more. */
export function roomFor(outcome: RunOutcome, side: Side): ResultView['room'] {
  const { market } = outcome;
  const places = {
    engineer: market.projects.reduce((sum, { seats = 1 }) => sum + seats, 0),
    manager: market.projects.length,
    project: market.managers.reduce((sum, { id }) => sum + loadOf(outcome, id), 0),
  };
  return { candidates: agentsOf(market, side).length, places: places[side] };
}
