import { append } from '@/lib/matching/check/append';
import type { Result } from '@/lib/matching/market/result';
import { TOLERANCE, type Side, type Team } from '@/lib/matching/market/types';
import { inPercent } from './plain-words';

/** Where one agent stands in a result. Only a manager can have several teams. */
export interface Standing {
  side: Side;
  teams: Team[];
  satisfaction: number | null;
}

export const membersOf = ({ project, manager, engineers }: Team) => [project, manager, ...engineers];

export function teamsByMember(teams: Team[]): Map<string, Team[]> {
  const teamsOf = new Map<string, Team[]>();
  for (const team of teams) for (const id of membersOf(team)) append(teamsOf, id, team);
  return teamsOf;
}

export function standingsOf({ teams, unplaced, satisfaction }: Result): Map<string, Standing> {
  const teamsOf = teamsByMember(teams);
  const engineers = new Set([...unplaced.engineers, ...teams.flatMap((team) => team.engineers)]);
  const managers = new Set([...unplaced.managers, ...teams.map((team) => team.manager)]);
  const sideOf = (id: string) => (engineers.has(id) ? 'engineer' : managers.has(id) ? 'manager' : 'project');
  return new Map(
    Object.keys(satisfaction).map((id) => [
      id,
      { side: sideOf(id), teams: teamsOf.get(id) ?? [], satisfaction: satisfaction[id] },
    ]),
  );
}

export const unstaffedIn = ({ vacancies }: Pick<Result, 'vacancies'>) =>
  vacancies.filter(({ unstaffed }) => unstaffed).map(({ project }) => project);

function differ(before: Standing | undefined, after: Standing | undefined, idsOf: (team: Team) => string[]) {
  const key = ({ teams }: Standing) =>
    teams
      .map((team) => idsOf(team).toSorted().join())
      .sort()
      .join(' ');
  return !before || !after || key(before) !== key(after);
}

/** Joins, leaves, or has another project or manager. */
export const hasMoved = (before?: Standing, after?: Standing) =>
  differ(before, after, ({ project, manager }) => [project, manager]);

/** Has moved, or has other teammates. */
export const isAffected = (before?: Standing, after?: Standing) => differ(before, after, membersOf);

/** As it is shown to them. Names that leave or join a list shift the scores of those who stay. */
export const hasOtherScore = (before?: Standing, after?: Standing) =>
  inPercent(before?.satisfaction ?? 0) !== inPercent(after?.satisfaction ?? 0);

/** The rise in satisfaction; 0 for a joiner or a leaver. */
export function gainOf(before?: Standing, after?: Standing): number {
  const gain = before && after ? (after.satisfaction ?? 0) - (before.satisfaction ?? 0) : 0;
  return Math.abs(gain) > TOLERANCE ? gain : 0;
}

/** A standing as it is published and exported. */
export const placementOf = ({ side, teams: [team], satisfaction }: Standing) => ({
  side,
  satisfaction,
  projectId: team?.project ?? null,
  managerId: (side === 'project' && team?.manager) || null,
});
