import type { Search } from '../search';
import { Core } from './core';
import { fullDomain } from './domain';
import { PriceDescent } from './price-descent';
import { makeValid, type Prices } from './prices';
import { priceTriples, type Breadth } from './pricing';
import { demandsOf, type Scope } from './scope';

export interface Relaxed {
  /** Holds for every matching of the scope, whether or not its triples are in the core. */
  bound: number;
  /** The prices that prove it. */
  prices: Prices;
  /** Where the last descent ended. Likely better, but not checked against the cube. */
  latestPrices: Prices;
  core: Core;
  /** By triple of the core: its share in the relaxation's optimum, roughly. */
  share: Float64Array;
}

export interface Pace {
  rounds: number;
  steps: number;
  /** How far a price may move in the first round. */
  trust: number;
  /** No new round starts after this much work. */
  work: number;
  /** Stop once the bound is below this. */
  needed: number;
  /** Hears of each better bound at once, so that an interruption loses none. */
  onBound?(bound: number): void;
}

/** Enough triples for the prices to move a while before the cube must be searched again. */
export function usualBreadth({ instance }: Search, scope: Scope, widening = 1): Breadth {
  const meanTeam = Math.ceil(scope.engineers.length / Math.max(1, scope.projects.length));
  return {
    margin: 1 + scope.seatBonus,
    managersPerProject: instance.hasTeams ? 10 + 3 * (widening - 1) : 20 * widening,
    spareEngineers: instance.hasTeams ? 3 + widening + meanTeam * widening : widening,
    mostTriples: Infinity,
  };
}

/**
 * Column generation. Each round prices the whole cube, which gives a valid bound and a core of good triples, and
 * then improves the prices on that core alone. A trust region keeps them where the core still speaks for the cube.
 */
export function relaxScope(
  search: Search,
  scope: Scope,
  start: Prices,
  seedKeys: number[],
  pace: Pace,
): Relaxed {
  const { instance, budget } = search;
  const demands = demandsOf(instance, scope);
  const end = budget.after(pace.work);
  const breadth = usualBreadth(search, scope);
  let prices = start.slice();
  makeValid(prices, instance, scope, demands);
  let best = { bound: Infinity, prices };
  const usedKeys = new Set(seedKeys);
  let { trust } = pace;
  let forecast = -Infinity;
  let reach = 0.3 * trust * scope.engineers.length;

  for (let round = 0; ; round++) {
    const core = new Core(instance, scope, demands, [
      ...priceTriples(search, scope, demands, prices, breadth)!,
      ...usedKeys,
    ]);
    budget.spend(core.work);
    const descent = new PriceDescent(core, budget);
    descent.load(fullDomain(core), true);
    descent.prices.set(core.localPrices(prices));
    const bound = descent.bound();
    const promised = best.bound - forecast;
    if (round > 0 && promised > 0)
      trust *= best.bound - bound > 0.6 * promised ? 1.5 : best.bound - bound > 0.1 * promised ? 0.8 : 0.5;
    if (bound < best.bound) {
      best = { bound, prices };
      pace.onBound?.(bound);
    }
    if (best.bound < pace.needed || best.bound === -Infinity)
      return { ...best, latestPrices: prices, core, share: descent.share };

    descent.prices.set(core.localPrices(best.prices));
    forecast = descent.descend({ steps: pace.steps, needed: -Infinity, reach, trust });
    reach = Math.max(2 * (best.bound - forecast), 0.3 * reach);
    const hasConverged = reach < 2e-5 * (1 + scope.seatBonus) * scope.engineers.length;
    prices = best.prices.slice();
    core.storePrices(descent.prices, prices);
    if (round + 1 >= pace.rounds || budget.spent >= end || hasConverged)
      return { ...best, latestPrices: prices, core, share: descent.share };
    descent.share.forEach((share, triple) => share > 0.01 && usedKeys.add(core.keys[triple]));
  }
}
