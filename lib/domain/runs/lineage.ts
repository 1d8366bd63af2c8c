import type { Team } from '@/lib/matching/market/types';
import type { Lineage } from '../results/run-outcome';
import { peopleAt } from './seating';
import { teamsByMember, membersOf } from './standings';

/** A run, or one of those that it was made from. */
export interface Ancestor {
  teams: Team[];
  isEdited: boolean;
  amends: boolean;
  wasPublished: boolean;
  /** For an adopted answer to "why not?": whom HR asked about. The solver moved the rest. */
  askedIds: string[];
}

/** `line` ends with the run itself. Teams that were never published are nobody's loss. */
export function lineageOf(line: Ancestor[]): Lineage {
  const movedByHand = new Set<string>();
  const placesIn = (teams: Team[]) => {
    const teamsOf = teamsByMember(teams);
    return (id: string) =>
      (teamsOf.get(id) ?? [])
        .map(({ project }) => project)
        .sort()
        .join();
  };
  line.slice(1).forEach(({ teams, isEdited, askedIds }, index) => {
    const earlier = line[index].teams;
    const [was, is] = [placesIn(earlier), placesIn(teams)];
    for (const id of [...earlier, ...teams].flatMap(peopleAt).filter((each) => was(each) !== is(each))) {
      if (isEdited && (askedIds.length === 0 || askedIds.includes(id))) movedByHand.add(id);
      else movedByHand.delete(id);
    }
  });

  const now = new Map(line.at(-1)!.teams.map((team) => [team.project, team]));
  const versions = line
    .slice(
      line.findLastIndex(({ amends }) => !amends),
      -1,
    )
    .filter(({ wasPublished }) => wasPublished);
  const published = versions.flatMap(({ teams }) => teams);
  const keyOf = (team?: Team) => team && membersOf(team).sort().join();
  const first = new Map(versions.at(0)?.teams.map((team) => [team.project, team]) ?? now);
  return {
    movedByHand,
    ended: new Map(published.filter(({ project }) => !now.has(project)).map((team) => [team.project, team])),
    amended: new Set([...now.keys()].filter((id) => keyOf(first.get(id)) !== keyOf(now.get(id)))),
  };
}
