import type { ListRanks } from '@/lib/matching/market/agent-satisfaction';
import type { ListName, Team } from '@/lib/matching/market/types';

/** Those in these teams whom one of a member's lists ranks. */
export const partnersOn = (list: ListName, teams: Team[]) =>
  teams.flatMap(
    ({ project, manager, engineers }) => ({ engineers, managers: [manager], projects: [project] })[list],
  );

/** Which choice, from 1, the best of these partners is. A tie is one choice, and a score of 0 is none. */
export function bestPlace({ listed, unlisted }: ListRanks, partners: string[]): number {
  const best = Math.min(...partners.map((id) => listed.get(id) ?? unlisted));
  if (best >= unlisted) return Infinity;
  return new Set([...listed.values()].filter((rank) => rank <= best)).size;
}
