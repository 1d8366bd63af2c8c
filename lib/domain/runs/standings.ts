import type { Result } from '@/lib/matching/market/result';
import { TOLERANCE, type Side, type Team } from '@/lib/matching/market/types';

/** Where one agent stands in a result. */
export interface Standing {
  side: Side;
  team: Team | null;
  satisfaction: number | null;
}

export const membersOf = ({ project, manager, engineers }: Team) => [project, manager, ...engineers];

export const teamsByMember = (teams: Team[]) =>
  new Map(teams.flatMap((team) => membersOf(team).map((id) => [id, team] as const)));

export function standingsOf({ teams, unplaced, satisfaction }: Result): Map<string, Standing> {
  const teamOf = teamsByMember(teams);
  const engineers = new Set([...unplaced.engineers, ...teams.flatMap((team) => team.engineers)]);
  const managers = new Set([...unplaced.managers, ...teams.map((team) => team.manager)]);
  const sideOf = (id: string) => (engineers.has(id) ? 'engineer' : managers.has(id) ? 'manager' : 'project');
  return new Map(
    Object.keys(satisfaction).map((id) => [
      id,
      { side: sideOf(id), team: teamOf.get(id) ?? null, satisfaction: satisfaction[id] },
    ]),
  );
}

/** Joins, leaves, or has another project or manager. */
export function hasMoved(before?: Standing, after?: Standing): boolean {
  if (!before || !after) return true;
  return before.team?.project !== after.team?.project || before.team?.manager !== after.team?.manager;
}

/** Has moved, or has other teammates. */
export function isAffected(before?: Standing, after?: Standing): boolean {
  const engineers = (standing?: Standing) => standing?.team?.engineers.toSorted().join();
  return hasMoved(before, after) || engineers(before) !== engineers(after);
}

/** The rise in satisfaction; 0 for a joiner or a leaver. */
export function gainOf(before?: Standing, after?: Standing): number {
  const gain = before && after ? (after.satisfaction ?? 0) - (before.satisfaction ?? 0) : 0;
  return Math.abs(gain) > TOLERANCE ? gain : 0;
}
