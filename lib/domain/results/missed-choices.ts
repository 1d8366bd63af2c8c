import { LISTS_OF, type Side, type Team } from '@/lib/matching/market/types';
import { SIDE_OF_LIST } from '../preferences';
import { rankingOf } from '../ranking';
import { membersOf } from '../runs/standings';
import { SIDES } from '../side-names';
import { commonBarrier, barrierTo, type Barrier } from './barriers';
import { pinsOf, type Reader } from './reader';
import { needsOf, loadOf, endedBy, type RunOutcome } from './run-outcome';

const MOST_PER_LIST = 3;

/** The choices above the best one that the reader got, each with its cause. */
export function missedChoices(outcome: RunOutcome, reader: Reader) {
  const partnerIds = new Set(reader.teams.flatMap(membersOf));
  return LISTS_OF[reader.side].flatMap((list) => {
    const side = SIDE_OF_LIST[list];
    const ranking = rankingOf(reader.given[list]);
    const reached = ranking.findIndex((tie) =>
      tie.some((id) => partnerIds.has(id) && outcome.sideOf.get(id) === side),
    );
    return ranking
      .slice(0, reached < 0 ? MOST_PER_LIST : reached)
      .flatMap((tie, place) => tie.map((id) => ({ id, side, place: place + 1 })))
      .slice(0, MOST_PER_LIST)
      .map((choice) => {
        const { id } = choice;
        if (outcome.sideOf.get(id) !== side)
          return { ...choice, cause: 'left' as const, limit: 0, needs: [], vetoedIds: undefined };
        const { cause, needs = [], vetoedIds } = causeOf(outcome, reader, id, side);
        const limit = side === 'project' ? needsOf(outcome, id).maxTeam : loadOf(outcome, id);
        return { ...choice, cause, limit, needs, vetoedIds };
      });
  });
}

function causeOf(outcome: RunOutcome, reader: Reader, id: string, side: Side): Barrier {
  if (reader.sealed.vetoes?.includes(id)) return { cause: 'own-veto' };
  // An engineer goes to a manager or a project, and a manager to a project.
  const isReaderMoving = SIDES.indexOf(reader.side) < SIDES.indexOf(side);
  const theirTeams = outcome.teamsOf.get(id) ?? [];
  const moves = isReaderMoving
    ? theirTeams.map((team) => ({ person: reader.id, team }))
    : reader.teams.map((team) => ({ person: id, team }));
  const barrier = commonBarrier(moves.map((move) => barrierTo(outcome, reader, move)));
  if (barrier.cause === 'own-veto') return barrier;

  const isFixed = (person: string) =>
    outcome.movedByHand.has(person) || pinsOf(outcome, person).length >= loadOf(outcome, person);
  if (isReaderMoving && reader.teams.length > 0 && isFixed(reader.id)) return { cause: 'placed-by-hr' };
  if (side === 'project' && theirTeams.length === 0) {
    const ended = outcome.ended.get(id);
    return { cause: ended && endedBy(outcome, ended) === 'manager' ? 'lost-manager' : 'did-not-run' };
  }
  if (barrier.cause === 'own-floor' || barrier.cause === 'skill') return barrier;

  if (!isReaderMoving) {
    if (isFixed(id) || barrier.isHrRule) return { cause: 'rule' };
    if (barrier.cause === 'team-full') return barrier;
    return { cause: theirTeams.length >= loadOf(outcome, id) ? 'limited' : 'rule' };
  }
  if (barrier.cause === 'team-full') return side === 'project' ? { cause: 'limited' } : barrier;
  // A place that an amendment opened was not offered to those who stay.
  const isAmended = ({ project }: Team) => outcome.amended.has(project);
  const isHeld = reader.teams.length > 0 && !reader.teams.some(isAmended) && theirTeams.some(isAmended);
  return barrier.cause === 'rule' && isHeld ? { cause: 'held' } : barrier;
}
