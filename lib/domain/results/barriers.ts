import { TOLERANCE, type Team } from '@/lib/matching/market/types';
import type { Need } from '@/lib/sheets/needs';
import type { MissedChoice } from '../api/results';
import { membersOf } from '../runs/standings';
import { pairsIn, pinsOf, type Reader } from './reader';
import { needsOf, tally, type RunOutcome } from './run-outcome';

/**
 * What stood between a reader and one team, the others staying as they are. Their own answer, a team's size and its
 * skill needs are theirs to know. HR's other rules, other people's answers and the solver's weighing are all `rule`,
 * so that this word gives none of them away. No other person's answer is read.
 */

export type Barrier = Pick<MissedChoice, 'cause'> & { vetoedIds?: string[]; needs?: Need[]; isHrRule?: true };

const HR_RULE: Barrier = { cause: 'rule', isHrRule: true };

/** One person takes a place in a team: an engineer beside the others, a manager instead of its own. */
export interface Move {
  person: string;
  team: Team;
}

export function barrierTo(outcome: RunOutcome, reader: Reader, { person, team }: Move): Barrier {
  const isEngineer = outcome.sideOf.get(person) === 'engineer';
  const formed = isEngineer ? { ...team, engineers: [person] } : { ...team, manager: person };
  const pairs = pairsIn(formed, reader.side);

  const veto = reader.sealed.vetoes
    ?.map((each) => [each].flat())
    .find((ids) => pairs.some((pair) => ids.every((id) => pair.includes(id))));
  if (veto) return { cause: 'own-veto', vetoedIds: veto };
  const { floor } = outcome.result.settings;
  if (
    floor !== null &&
    !reader.own.silent &&
    pairs.some((pair) => reader.own.mu(...pair) <= floor + TOLERANCE)
  )
    return { cause: 'own-floor' };
  if (!isEngineer) {
    const isRuled = isForbidden(outcome, formed) || pinsOf(outcome, team.manager).includes(team.project);
    return isRuled ? HR_RULE : { cause: 'limited' };
  }

  const { maxTeam, needs } = needsOf(outcome, team.project);
  const isCounted = (need: Need) => tally(outcome, need, [person]).counted > 0;
  const capped = needs.filter((need) => {
    const { counted, max } = tally(outcome, need, team.engineers);
    return isCounted(need) && counted >= max;
  });
  if (capped.length > 0 && person === reader.id) return { cause: 'skill', needs: capped };
  if (isForbidden(outcome, formed) || isKeptOut(outcome, person, team)) return HR_RULE;
  if (team.engineers.length < maxTeam) return { cause: 'rule' };

  const reserved = needs.filter((need) => {
    const { counted, min } = tally(outcome, need, team.engineers);
    return min > 0 && counted <= min && !isCounted(need);
  });
  return reserved.length > 0 && person === reader.id
    ? { cause: 'skill', needs: reserved }
    : { cause: 'team-full' };
}

const isForbidden = ({ clauses }: RunOutcome, team: Team) =>
  clauses.some(
    ({ terms }) => terms.kind === 'forbid' && terms.agentIds.every((id) => membersOf(team).includes(id)),
  );

/** By a cap on a group that the engineer is in, or by having to stay with someone elsewhere. */
function isKeptOut({ clauses, result }: RunOutcome, engineer: string, { project, engineers }: Team): boolean {
  return clauses.some(({ terms, quotas }) => {
    if (terms.kind === 'together') return terms.agentIds.includes(engineer);
    return quotas.some(({ project: scope = project, group, max }) => {
      if (scope !== project || group === undefined || max === undefined) return false;
      const members = result.groups?.[group] ?? [];
      return members.includes(engineer) && engineers.filter((id) => members.includes(id)).length >= max;
    });
  });
}

/** One cause for several ways in: the one that they share, or else that of a way which the reader had not shut. */
export function commonBarrier(barriers: Barrier[]): Barrier {
  const open = barriers.filter(({ cause }) => cause !== 'own-veto' && cause !== 'own-floor');
  if (open.length === 0)
    return barriers.find(({ cause }) => cause === 'own-floor') ?? barriers.at(0) ?? { cause: 'rule' };

  const areAlike = open.every((barrier) => JSON.stringify(barrier) === JSON.stringify(open[0]));
  return areAlike ? open[0] : { cause: 'rule' };
}
