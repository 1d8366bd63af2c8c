/**
 * Column generation. Each round:
 * 1. Prices the whole cube, which gives a true bound and a core of good triples.
 * 2. Improves the prices on that core alone, within a trust region where the core still speaks for the cube.
 * 3. If the scope has cuts, adds those that the result breaks.
 *
 * Invariant: only a bound from step 1 is reported. The core's own may be too low, since it lacks triples.
 */
import type { Search } from '../search';
import { findCuts } from '../team-cuts/find-cuts';
import { Core } from './core';
import { fullDomain } from './domain';
import { LEAST_SHARE, PriceDescent } from './price-descent';
import { makeValid, pricesFor, type Prices } from './prices';
import { priceTriples, type Breadth } from './pricing';
import { demandsOf, type Scope } from './scope';

const MOSTLY_KEPT = 0.6;
const PARTLY_KEPT = 0.1;
const TRUST_FACTOR = { mostlyKept: 1.5, partlyKept: 0.8, broken: 0.5 };
/** The first descent aims at this share of what moving every engineer's price by the whole trust could give. */
const FIRST_REACH = 0.3;
/** A later one aims at twice the last one's fall, but at no less than this share of the last aim. */
const LEAST_REACH_KEPT = 0.3;
/** With less than this to gain for each engineer, another pass over the cube does not pay. */
const CONVERGED_REACH = 2e-5;
/** Cuts are sought once the aim is below this, since those of a rough optimum mostly end with no price. */
const CUTTING_REACH = 0.01;
/** About how far a new cut lowers the bound. */
const REACH_PER_CUT = 0.01;
/** A round that has begun may run on to this many times the work that was given. */
const OVERRUN = 1.3;
/** Each manager kept for a team brings many triples along, so teams keep fewer. */
const MANAGERS_KEPT = { singleSeat: { fewest: 8, most: 20, share: 0.2 }, team: 9 };

export interface Relaxed {
  /** Holds for every matching of the scope, whether or not its triples are in the core. */
  bound: number;
  /** The prices that prove it. */
  prices: Prices;
  /** Where the last descent ended. Likely better, but not checked against the cube. */
  latestPrices: Prices;
  /** With every cut that was found. The core's own lacks the last of them. */
  scope: Scope;
  core: Core;
  /** By triple of the core: its share in the relaxation's optimum, roughly. */
  share: Float64Array;
}

export interface Pace {
  rounds: number;
  steps: number;
  /** Far from the best prices the trust region ends a descent early, so the steps grow by this much each round. */
  firstSteps?: number;
  /** How far a price may move in the first round. */
  trust: number;
  /** No new round starts after this much work. */
  work: number;
  /** Stop once the bound is below this. */
  needed: number;
  /** What the first descent aims at, if the prices are already good. */
  reach?: number;
  /** End once there is less than this to gain for each engineer. */
  converged?: number;
  /** Hears of each better bound at once, so that an interruption loses none. */
  onBound?: (bound: number, prices: Prices, scope: Scope) => void;
}

/** Enough triples for the prices to move a while before the cube must be searched again. */
export function usualBreadth({ instance }: Search, scope: Scope, widening = 1): Breadth {
  const meanTeam = Math.ceil(scope.engineers.length / Math.max(1, scope.projects.length));
  const { fewest, most, share } = MANAGERS_KEPT.singleSeat;
  const forOneSeat = Math.min(most, Math.max(fewest, Math.ceil(share * instance.managers.count)));
  return {
    margin: 1 + scope.seatBonus,
    managersPerProject: widening * (instance.hasTeams ? MANAGERS_KEPT.team : forOneSeat),
    spareEngineers: widening * (instance.hasTeams ? meanTeam + 1 : 1),
    mostTriples: Infinity,
  };
}

/** The prices may move further when the cube bore out most of the fall that the core promised, and less far if not. */
function trustFactor(fall: number, promised: number): number {
  if (fall > MOSTLY_KEPT * promised) return TRUST_FACTOR.mostlyKept;
  return fall > PARTLY_KEPT * promised ? TRUST_FACTOR.partlyKept : TRUST_FACTOR.broken;
}

export function relaxScope(
  search: Search,
  first: Scope,
  start: Prices,
  seedKeys: number[],
  pace: Pace,
): Relaxed {
  const { instance, budget } = search;
  let scope = first;
  const demands = demandsOf(instance, scope);
  const end = budget.after(pace.work);
  const until = budget.spent + OVERRUN * pace.work;
  const breadth = usualBreadth(search, scope);
  let prices = pricesFor(instance, scope, start);
  makeValid(prices, instance, scope, demands);
  let best = { bound: Infinity, prices };
  const usedKeys = new Set(seedKeys);
  let { trust } = pace;
  let forecast = -Infinity;
  let reach = pace.reach ?? FIRST_REACH * trust * scope.engineers.length;

  for (let round = 0; ; round++) {
    const { keys, profit } = priceTriples(search, scope, demands, prices, breadth)!;
    const core = new Core(instance, scope, demands, [...keys, ...usedKeys]);
    budget.spend(core.work);
    const descent = new PriceDescent(core, budget);
    descent.load(fullDomain(core), true);
    descent.prices.set(core.localPrices(prices));
    const bound = descent.boundFrom(profit);
    const promised = best.bound - forecast;
    if (round > 0 && promised > 0) trust *= trustFactor(best.bound - bound, promised);
    if (bound < best.bound) {
      best = { bound, prices };
      pace.onBound?.(bound, prices, scope);
    }
    if (best.bound < pace.needed || best.bound === -Infinity)
      return { ...best, scope, latestPrices: prices, core, share: descent.share };

    descent.prices.set(core.localPrices(best.prices));
    const steps = Math.min(pace.steps, (pace.firstSteps ?? Infinity) * (round + 1));
    forecast = descent.descend({ steps, needed: -Infinity, reach, trust, until });
    reach = Math.max(2 * (best.bound - forecast), LEAST_REACH_KEPT * reach);
    const isSettled = reach < CUTTING_REACH * (1 + scope.seatBonus) * scope.engineers.length;
    const found = scope.cuts && isSettled && forecast > -Infinity ? findCuts(search, descent) : [];
    if (found.length > 0) scope = { ...scope, cuts: [...scope.cuts!, ...found] };
    reach = Math.max(reach, REACH_PER_CUT * found.length);
    const hasConverged =
      reach < (pace.converged ?? CONVERGED_REACH) * (1 + scope.seatBonus) * scope.engineers.length;
    prices = pricesFor(instance, scope, best.prices);
    core.storePrices(descent.prices, prices);
    if (round + 1 >= pace.rounds || budget.spent >= end || hasConverged || forecast === -Infinity)
      return { ...best, scope, latestPrices: prices, core, share: descent.share };
    descent.share.forEach((share, triple) => share > LEAST_SHARE && usedKeys.add(core.keys[triple]));
  }
}
