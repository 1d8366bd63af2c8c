/**
 * Lowers the relaxation's bound by subgradient steps with momentum.
 * 1. Let each project choose its best team at the current prices, which gives a bound.
 * 2. Raise the price of whoever was hired twice, and lower that of whoever was not hired. Likewise for seats and cuts.
 * 3. Shorten the stride when the bound stalls, and end on the best prices seen.
 *
 * Invariant: only someone who must be used to the full has a negative price, so every step's bound is true.
 */
import type { Budget } from '../budget';
import { UNSET_FLOAT } from '../unset-float';
import { DESCENT_COST } from '../work-costs';
import type { Core } from './core';
import type { Domain } from './domain';
import type { Prices } from './prices';
import { Relaxation } from './relaxation';
import { StabilityCuts } from './stability-cuts';

export const MOST_CUTS = 300;
/** A smaller share is a trace of a descent's early steps, not part of its optimum. */
export const LEAST_SHARE = 0.01;
/** How much of the last direction a step keeps, which damps the zigzag of plain subgradient steps. */
const MOMENTUM = 0.7;
/** After this many steps with no new best, and more in a long descent, the stride is cut. */
const PATIENCE = 3;
const STEPS_PER_EXTRA_PATIENCE = 12;
const STRIDE_GROWTH = 1.1;
const STRIDE_CUT = 0.6;
/** A choice that no price can improve on is the optimum itself, so it drowns out the earlier ones in the shares. */
const OPTIMAL_WEIGHT = 1e12;
/** Keeps a step from being huge when momentum and slope nearly cancel. */
const LEAST_NORM = 0.5;

export interface Descent {
  steps: number;
  /** Stop once the bound is below this. */
  needed: number;
  /** The first steps aim to lower the bound by about this much. */
  reach: number;
  /** No price may move further than this, for each seat that it stands for. */
  trust?: number;
  /** End early once the budget has spent this much. */
  until?: number;
}

export class PriceDescent {
  readonly relaxation: Relaxation;
  readonly cuts: StabilityCuts;
  /** The core's prices, then the cuts'. */
  readonly prices: Prices;
  /** By place: how often a triple was chosen, late steps counting most. It estimates the linear optimum. */
  readonly share: Float64Array;
  /** The same for each manager and project, at their first place. With one seat a project it is the triple's. */
  readonly pairShare: Float64Array;
  /** The best choice that hired nobody too often and filled enough seats, as triples of the core. */
  matchingSeen: Int32Array | null = null;
  readonly firstCut: number;

  private domain!: Domain;
  private matchingValue = UNSET_FLOAT;
  /** The prices that can move: those of people with live triples, of the seats and of the cuts. */
  private readonly active: Int32Array;
  private activeCount = 0;
  private peopleCount = 0;
  private readonly bestPrices: Prices;
  private readonly slope: Float64Array;
  private readonly direction: Float64Array;
  private readonly scale: Float64Array;
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;

  constructor(
    readonly core: Core,
    private readonly budget: Budget,
  ) {
    this.relaxation = new Relaxation(core);
    this.cuts = new StabilityCuts(this.relaxation);
    this.firstCut = core.priceCount;
    const vector = () => new Float64Array(this.firstCut + MOST_CUTS);
    this.prices = vector();
    this.bestPrices = vector();
    this.slope = vector();
    this.direction = vector();
    this.lowest = vector();
    this.highest = vector();
    this.active = new Int32Array(this.prices.length);
    this.share = new Float64Array(core.size);
    this.pairShare = new Float64Array(core.size);
    const projectCount = core.agentCount - core.firstProject;
    const meanTeam =
      Math.min(
        core.firstManager,
        core.seats.reduce((sum, seats) => sum + seats, 0),
      ) / projectCount;
    // A manager's price stands for a whole team, so it moves faster. The seat price acts on every triple, so slower.
    this.scale = vector().fill(1).fill(Math.max(1, meanTeam), core.firstManager, core.firstProject);
    this.scale[core.firstProject] = 1 / Math.sqrt(1 + core.firstManager);
  }

  /** People with no live triple are left out, unless the core only stands in for a larger set of triples. */
  load(domain: Domain, keepsEveryone = false): void {
    const { relaxation, core, slope } = this;
    this.domain = domain;
    relaxation.load(domain);
    this.cuts.clear();
    slope.fill(0, 0, core.firstProject);
    for (let place = 0; place < relaxation.size; place++) {
      slope[relaxation.engineerAt[place]] = slope[relaxation.managerAt[place]] = 1;
    }
    this.peopleCount = 0;
    for (let person = 0; person < core.firstProject; person++) {
      if (keepsEveryone || slope[person] === 1) this.active[this.peopleCount++] = person;
    }
    this.budget.spend(
      DESCENT_COST.loadPerTriple * relaxation.size + DESCENT_COST.loadPerAgent * core.agentCount,
    );
  }

  /** The bound at the current prices. */
  bound(): number {
    const cutCharge = this.cuts.pay(this.prices, this.firstCut);
    return this.boundFrom(this.relaxation.evaluate(this.prices) - cutCharge);
  }

  /** The bound at the current prices, given what the projects' best teams make at them. */
  boundFrom(profit: number): number {
    const { prices, core, active } = this;
    let bound = profit - prices[core.firstProject] * core.atLeast;
    for (let index = 0; index < this.peopleCount; index++)
      bound += prices[active[index]] * core.loads[active[index]];
    return bound;
  }

  /** Returns the lowest bound that it reached, and leaves the prices that gave it. */
  descend({ steps, needed, reach, trust = Infinity, until = Infinity }: Descent): number {
    const { prices, bestPrices, share, pairShare, relaxation } = this;
    this.prepare(trust);
    let best = Infinity;
    let stride = 1;
    let stalled = 0;
    let weights = 0;
    for (let step = 1; step <= steps; step++) {
      const bound = this.bound();
      this.budget.spend(relaxation.work + this.cuts.work + DESCENT_COST.price * this.activeCount);
      if (bound < best) {
        best = bound;
        stalled = 0;
        stride = Math.min(1, stride * STRIDE_GROWTH);
        this.copy(prices, bestPrices);
        if (best < needed || best === -Infinity) return best;
      } else if (++stalled >= PATIENCE + steps / STEPS_PER_EXTRA_PATIENCE) {
        stalled = 0;
        stride *= STRIDE_CUT;
      }
      const isOptimal = this.findSlope();
      const weight = isOptimal ? OPTIMAL_WEIGHT : step;
      for (let index = 0; index < relaxation.chosenCount; index++) share[relaxation.chosen[index]] += weight;
      for (let index = 0; index < relaxation.chosenPairCount; index++)
        pairShare[relaxation.chosenPairs[index]] += weight;
      weights += weight;
      if (isOptimal || this.budget.spent >= until) break;
      this.step(stride * (bound - best + reach));
    }
    for (let place = 0; place < relaxation.size; place++) {
      share[place] /= weights;
      pairShare[place] /= weights;
    }
    this.copy(bestPrices, prices);
    return best;
  }

  private prepare(trust: number): void {
    const { core, prices, active } = this;
    this.activeCount = this.peopleCount;
    if (!core.demands.implyAtLeast) active[this.activeCount++] = core.firstProject;
    for (let at = core.firstProject + 1; at < this.firstCut + this.cuts.count; at++)
      active[this.activeCount++] = at;
    for (let index = 0; index < this.activeCount; index++) {
      const at = active[index];
      const range = trust * Math.max(1, this.scale[at]);
      const mayBeNegative = index < this.peopleCount && this.domain.least[at] >= core.loads[at];
      this.lowest[at] = Math.max(prices[at] - range, mayBeNegative ? -Infinity : 0);
      this.highest[at] = prices[at] + range;
      this.direction[at] = 0;
    }
    this.share.fill(0, 0, this.relaxation.size);
    this.pairShare.fill(0, 0, this.relaxation.size);
    this.matchingSeen = null;
  }

  /** Each constraint's slack under the last choice. True if no price can usefully move. */
  private findSlope(): boolean {
    const { slope, active, prices, core } = this;
    const { chosen, chosenCount, chosenPairs, chosenPairCount, engineerAt, managerAt } = this.relaxation;
    for (let index = 0; index < this.peopleCount; index++) slope[active[index]] = core.loads[active[index]];
    let isMatching = chosenCount >= core.atLeast;
    for (let index = 0; index < chosenCount; index++)
      if (--slope[engineerAt[chosen[index]]] < 0) isMatching = false;
    for (let index = 0; index < chosenPairCount; index++)
      if (--slope[managerAt[chosenPairs[index]]] < 0) isMatching = false;
    if (isMatching) this.noteMatching();
    slope[core.firstProject] = chosenCount - core.atLeast;
    this.relaxation.teamCuts?.surpluses(this.relaxation, slope);
    this.cuts.surpluses(slope, this.firstCut);

    let isOptimal = true;
    for (let index = 0; index < this.activeCount; index++) {
      const at = active[index];
      if (slope[at] > 0 ? prices[at] > this.lowest[at] : slope[at] < 0 && prices[at] < this.highest[at])
        isOptimal = false;
    }
    return isOptimal;
  }

  private noteMatching(): void {
    const { chosen, chosenCount } = this.relaxation;
    const { live } = this.domain;
    const triples = chosen.slice(0, chosenCount).map((place) => live[place]);
    const value = this.core.worthOf(triples);
    if (this.matchingSeen && value <= this.matchingValue) return;
    this.matchingValue = value;
    this.matchingSeen = triples;
  }

  /** Polyak's step: the length that would lower the bound by `drop` if it were linear. */
  private step(drop: number): void {
    const { active, direction, slope, scale, prices, lowest, highest } = this;
    let norm = 0;
    for (let index = 0; index < this.activeCount; index++) {
      const at = active[index];
      let heading = MOMENTUM * direction[at] + slope[at];
      if (heading > 0 ? prices[at] <= lowest[at] : prices[at] >= highest[at]) heading = 0;
      direction[at] = heading;
      norm += scale[at] * heading * heading;
    }
    const length = drop / Math.max(norm, LEAST_NORM);
    for (let index = 0; index < this.activeCount; index++) {
      const at = active[index];
      prices[at] = Math.min(
        highest[at],
        Math.max(lowest[at], prices[at] - length * scale[at] * direction[at]),
      );
    }
  }

  private copy(from: Prices, to: Prices): void {
    for (let index = 0; index < this.activeCount; index++) to[this.active[index]] = from[this.active[index]];
  }
}
