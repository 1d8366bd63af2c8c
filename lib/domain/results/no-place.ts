import { agentsOf } from '@/lib/matching/market/sides';
import type { Side, Team } from '@/lib/matching/market/types';
import type { Need } from '@/lib/sheets/needs';
import { partnerSides } from '../answer-contents';
import type { ResultView } from '../api/results';
import { membersOf } from '../runs/standings';
import { barrierTo } from './barriers';
import type { Reader } from './reader';
import { loadOf, needsOf, tally, type RunOutcome } from './run-outcome';

type Cause = NonNullable<ResultView['noPlace']>;

/** The last team that the reader was published on, if an amendment ended it. */
export const endedTeamOf = ({ ended }: RunOutcome, { id }: Reader) =>
  [...ended.values()].findLast((team) => membersOf(team).includes(id));

/** Why the reader has no team at all: what was left over, and what stood between them and that. */
export function whyNoPlace(outcome: RunOutcome, reader: Reader): Cause {
  const { market, result, teamsOf } = outcome;
  if (endedTeamOf(outcome, reader)) return 'team-ended';
  if (outcome.movedByHand.has(reader.id)) return 'by-hand';

  const spare = (side: Side) =>
    agentsOf(market, side)
      .map(({ id }) => id)
      .filter((id) => (teamsOf.get(id)?.length ?? 0) < loadOf(outcome, id));
  const isShut = (ids: string[]) => ids.length > 0 && ids.every((id) => reader.sealed.vetoes?.includes(id));
  const [firsts, seconds] = partnerSides(reader.side).map(spare);
  const hasShutNewTeams = isShut(firsts) || isShut(seconds);

  if (reader.side !== 'engineer') {
    if (seconds.length === 0) return reader.side === 'manager' ? 'no-project' : 'no-manager';
    if (hasShutNewTeams) return 'own-veto';
    if (firsts.length === 0) return 'no-engineer';
    return reader.side === 'project' && !canMeetNeeds(outcome, reader.id, firsts) ? 'needs' : 'rule';
  }

  const canStartTeam = firsts.length > 0 && seconds.length > 0;
  if (canStartTeam && !hasShutNewTeams) return 'rule';
  const roomy = result.teams.filter(
    ({ project, engineers }) => engineers.length < needsOf(outcome, project).maxTeam,
  );
  const causeAt = (team: Team) => barrierTo(outcome, reader, { person: reader.id, team }).cause;
  if (roomy.length === 0) {
    if (canStartTeam) return 'own-veto';
    if (result.teams.length === 0) return firsts.length === 0 ? 'no-manager' : 'no-seat';
    if (result.teams.some((team) => ['team-full', 'skill'].includes(causeAt(team)))) return 'no-seat';
  }
  const causes = new Set((roomy.length > 0 ? roomy : result.teams).map(causeAt));
  return causes.has('rule')
    ? 'rule'
    : causes.has('skill')
      ? 'skill'
      : causes.has('own-floor')
        ? 'own-floor'
        : 'own-veto';
}

function canMeetNeeds(outcome: RunOutcome, projectId: string, engineers: string[]): boolean {
  const { minTeam, needs } = needsOf(outcome, projectId);
  const isMet = (need: Need) => {
    const { counted, min, max } = tally(outcome, need, engineers);
    return counted >= min && engineers.length - counted + Math.min(counted, max) >= minTeam;
  };
  return engineers.length >= minTeam && needs.every(isMet);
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
