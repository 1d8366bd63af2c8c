import { indicesBelow } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import type { Domain } from '../relax/domain';

/** Enough to list every matching of a node near the leaves. Higher up, the list is a sample. */
const MOST_TRIES = 2000;
const MOST_MATCHINGS = 16;

/** Whether a matching, as triples of the core, is one of the domain's. */
export function isIn(core: Core, { live, least }: Domain, triples: number[]): boolean {
  const missing = least.slice();
  for (const triple of triples) {
    for (let side = ENGINEER; side <= PROJECT; side++) missing[core.members[3 * triple + side]]--;
  }
  const isDemandMet = triples.length >= core.scope.atLeast && missing.every((count) => count <= 0);
  return isDemandMet && triples.every((triple) => live.includes(triple));
}

/** Matchings of a domain, stable or not, by plain backtracking: it knows only the seats and the loads. */
export function matchingsIn(core: Core, domain: Domain): number[][] {
  const { members, seats, value } = core;
  const options = indicesBelow(core.firstManager).map((): number[] => []);
  for (const triple of domain.live) options[members[3 * triple + ENGINEER]].push(triple);
  // The better matchings are the likelier to be stable, and to matter to a bound.
  for (const triples of options) triples.sort((left, right) => value[right] - value[left]);
  const engineers = indicesBelow(options.length).sort(
    (left, right) => options[left].length - options[right].length,
  );
  const chosen: number[] = [];
  const found: number[][] = [];
  let tries = 0;

  const fits = (triple: number) => {
    const [manager, project] = [members[3 * triple + MANAGER], members[3 * triple + PROJECT]];
    const team = chosen.filter((other) => members[3 * other + PROJECT] === project);
    if (team.length > 0) return team.length < seats[project] && members[3 * team[0] + MANAGER] === manager;
    const led = chosen.filter((other) => members[3 * other + MANAGER] === manager);
    return new Set(led.map((other) => members[3 * other + PROJECT])).size < core.loads[manager];
  };
  const extend = (depth: number) => {
    if (found.length === MOST_MATCHINGS || chosen.length + engineers.length - depth < core.scope.atLeast)
      return;
    if (depth === engineers.length) {
      if (isIn(core, domain, chosen)) found.push([...chosen]);
      return;
    }
    for (const triple of options[engineers[depth]]) {
      if (tries++ >= MOST_TRIES) return;
      if (!fits(triple)) continue;
      chosen.push(triple);
      extend(depth + 1);
      chosen.pop();
    }
    if (domain.least[engineers[depth]] === 0 && tries++ < MOST_TRIES) extend(depth + 1);
  };
  extend(0);
  return found;
}
