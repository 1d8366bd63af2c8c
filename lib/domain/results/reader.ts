import { agentSatisfaction, type AgentSatisfaction } from '@/lib/matching/market/agent-satisfaction';
import { agentsOf, candidateCountsOf } from '@/lib/matching/market/sides';
import type { Side, Preferences, Team } from '@/lib/matching/market/types';
import { samePreferences } from '../answer-contents';
import { found } from '../app-error';
import { preferencesWithin } from '../preferences';
import type { RunOutcome } from './run-outcome';

/** Whoever a result is explained to. Theirs are the only preferences that an explanation reads. */
export interface Reader {
  id: string;
  side: Side;
  sealed: Preferences;
  /** With any names that have left the round since. */
  given: Preferences;
  isStandIn: boolean;
  teams: Team[];
  own: AgentSatisfaction;
}

/** `stored` is null where a former owner's answer stood in, which the reader may not see. */
export function readerIn(outcome: RunOutcome, id: string, stored: Preferences | null): Reader {
  const { market, sideOf, teamsOf, result } = outcome;
  const side = found(sideOf.get(id), 'participant');
  const within = (preferences: Preferences) =>
    preferencesWithin(preferences, side, (each) => sideOf.get(each));
  const sealed = stored ? within(agentsOf(market, side).find((agent) => agent.id === id)!) : {};
  return {
    ...{ id, side, sealed, isStandIn: !stored, teams: teamsOf.get(id) ?? [] },
    // An outdated run was made from another answer.
    given: stored && samePreferences(within(stored), sealed) ? stored : sealed,
    own: agentSatisfaction(side, sealed, candidateCountsOf(market, side), result.settings),
  };
}

/** The reader's partners in each triple of a team, from their first list and their second. */
export function pairsIn({ project, manager, engineers }: Team, side: Side): [string, string][] {
  if (side === 'engineer') return [[manager, project]];
  return engineers.map((engineer) => [engineer, side === 'manager' ? project : manager]);
}

/** The projects that HR's rules pin this person to. An amendment's holds are not among them. */
export const pinsOf = ({ clauses, teamsOf }: RunOutcome, personId: string) =>
  clauses
    .flatMap(({ pins }) => pins)
    .filter(
      ([person, project]) =>
        person === personId && teamsOf.get(person)?.some((team) => team.project === project),
    )
    .map(([, project]) => project);

export const isPlacedByHr = (outcome: RunOutcome, { id, teams }: Reader) =>
  teams.length > 0 && (outcome.movedByHand.has(id) || pinsOf(outcome, id).length > 0);
