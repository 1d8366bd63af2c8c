import { LISTS_OF, type Agent, type ListName, type Market, type Side } from './types';

export const SIDES = ['engineer', 'manager', 'project'] as const satisfies readonly Side[];

export const LIST_OF_SIDE = {
  engineer: 'engineers',
  manager: 'managers',
  project: 'projects',
} as const satisfies Record<Side, ListName>;

export function agentsOf(market: Market, side: Side): Agent[] {
  return market[LIST_OF_SIDE[side]];
}

/** The side that each id is on. */
export function sidesById(market: Market): Map<string, Side> {
  return new Map(SIDES.flatMap((side) => agentsOf(market, side).map(({ id }) => [id, side] as const)));
}

/** How many candidates there are for the first and the second list of this side. */
export function candidateCountsOf(market: Market, side: Side): [number, number] {
  const [first, second] = LISTS_OF[side];
  return [market[first].length, market[second].length];
}
