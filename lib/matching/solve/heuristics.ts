/**
 * Everything that finds better matchings, and the choice of what to try in a turn.
 * 1. With no matching in hand, restart: dive, then mend or anneal until the matching is stable.
 * 2. Improve it, turn after turn, and drop it once a turn gains nothing.
 * 3. While nothing stable is known, aim at less blocking instead. While nothing is valid, only restart.
 *
 * Invariant: a matching counts only once `Incumbent.offer` has scored it from scratch.
 */
import { anneal } from './anneal/anneal';
import { seatWorth } from './anneal/move';
import { dive } from './dive/dive';
import { Pressure } from './dive/pressure';
import { completeMatching } from './fill/complete-matching';
import { isFullerOrHigher, type Candidate } from './incumbent';
import type { Matching } from './model/instance';
import type { MarketBounds } from './relax/market-bounds';
import type { Relaxed } from './relax/relax-scope';
import { Dissolver } from './rematch/dissolver';
import { Improver } from './rematch/improver';
import { Mender } from './rematch/mender';
import type { Search } from './search';
import { BRIEF_REPAIR_BELOW, isSmallUnderQuotas, PROOF_LIKELY_BELOW, REMATCH_BELOW } from './size-limits';

/** Annealing temperatures, in units of the score. */
const MOLTEN = 0.08;
const HOT = 0.025;
const WARM = 0.012;
const COOL = 0.005;
const COLD = 0.002;
/** The last part of the budget goes to polishing the best matching, whatever it is. */
const POLISH_SHARE = 0.15;
/** The first annealing is short, as it is only there to have something to return. Its repair may take longer. */
const FIRST_ANNEAL = { workPerAgentPair: 30, mostWork: 1e8, repairWorkPerAgent: 3e5 };
/** When lowering the blocking, the repair matters most, so the annealing before it gets only this share as much. */
const LOWERING_ANNEAL_SHARE = 0.25;
/** Dives from one relaxation resemble each other, so one restart in so many anneals the best matching instead. */
const RESTARTS_PER_REHEAT = 4;
/** Each step of a restart may take the whole budget divided by this. Most end well before. */
const BUDGET_DIVISOR = {
  dive: 5,
  mend: 10,
  steeredDive: 4,
  steeredMend: 4,
  anneal: 12,
  moltenAnneal: 6,
  repair: 6,
};

/** A large market has work for one restart only. Its annealing takes a share of what is left, and its other steps of the budget. */
const LARGE_SHARE = { dive: 0.3, anneal: 0.85, repair: 0.3 };

export class Heuristics {
  private tools: { guide: Relaxed; dissolver: Dissolver; improver: Improver } | null = null;
  /** The matching being improved. After a restart it may trail the incumbent. */
  private current: Candidate | null = null;
  private restarts = 0;
  /** Whatever the budget, the search that made the first matching makes at least one better start. */
  private owesRestart = false;
  /** Plain dives leave so many blocking triples that it pays to steer them. */
  private needsPressure = false;
  /** How much of the way from the least blocking so far down to tau the next attempt aims. */
  private ambition = 0.5;

  constructor(
    private readonly search: Search,
    private readonly bounds: MarketBounds,
  ) {}

  /** Makes a rough matching stable, soon, so that an early stop has something to return. */
  start(rough: Matching): void {
    const { instance, incumbent, budget } = this.search;
    this.owesRestart = true;
    const work = Math.min(
      FIRST_ANNEAL.workPerAgentPair * instance.agentCount * instance.agentCount,
      FIRST_ANNEAL.mostWork,
    );
    const isBrief = instance.agentCount < BRIEF_REPAIR_BELOW && !instance.hasTeams;
    const repairWork = isBrief
      ? work
      : Math.min(budget.total / 2, FIRST_ANNEAL.repairWorkPerAgent * instance.agentCount);
    anneal(this.search, rough, { level: incumbent.tau, from: COOL, to: COLD, work, repairWork });
  }

  takeTurn(work: number): void {
    const { instance, incumbent, budget } = this.search;
    if (!incumbent.isValid) return void this.restart();
    const isPolishing = budget.left < POLISH_SHARE * budget.total;
    const canRestart =
      (this.owesRestart && this.restarts === 0) || budget.left > 2 * POLISH_SHARE * budget.total;
    if ((this.restarts > 0 || !canRestart) && !incumbent.isStable && !isPolishing)
      return this.lowerBlocking(work);
    if (!this.current && canRestart) {
      this.current = this.restart();
      // A first dive is often the best there is, which the prover then soon shows.
      if (this.current && this.restarts === 1 && instance.agentCount < PROOF_LIKELY_BELOW) return;
    }
    if (!incumbent.isStable && !isPolishing) return;

    const start = (isPolishing ? null : this.current) ?? incumbent.best;
    const improved = this.improve(start, work);
    this.current = improved === start ? null : improved;
  }

  private improve(start: Candidate, work: number): Candidate {
    const { search } = this;
    if (search.instance.agentCount < REMATCH_BELOW) return this.toolbox().improver.improve(start, work);
    const schedule = {
      level: start.level,
      from: COOL,
      to: COLD,
      work,
      repairWork: work / 2,
      prices: this.chainPrices(),
    };
    const annealed = anneal(search, completeMatching(search, start.matching), schedule);
    return annealed && isFullerOrHigher(annealed, start) ? annealed : start;
  }

  /** Made from the relaxation that aims at the seats filled so far, or at more if more may be possible. */
  private guide(): Relaxed {
    const { search, bounds } = this;
    const { best } = search.incumbent;
    const isFull = search.facts.rulesOut(best.level, best.filled + 1);
    return isFull
      ? bounds.heedingStability(best.filled)
      : bounds.heedingStability(0, seatWorth(search.instance));
  }

  /** What each engineer is worth with a seat. Where all must be placed, their prices leave the seat's own worth out. */
  private chainPrices(): Float64Array | undefined {
    const { instance } = this.search;
    if (!instance.hasTeams) return undefined;
    const { scope, prices } = this.guide();
    const ofSeat = scope.atLeast >= instance.engineers.count ? seatWorth(instance) : 0;
    return prices.slice(0, instance.engineers.count).map((price) => price + ofSeat);
  }

  private toolbox(): NonNullable<Heuristics['tools']> {
    const { search } = this;
    const guide = this.guide();
    if (this.tools?.guide !== guide) {
      const dissolver = new Dissolver(search, guide);
      this.tools = { guide, dissolver, improver: new Improver(search, dissolver) };
    }
    return this.tools;
  }

  /** A fresh stable matching, if it finds one. */
  private restart(): Candidate | null {
    const { search } = this;
    const { instance, incumbent, budget } = search;
    const level = incumbent.tau;
    const melts = isSmallUnderQuotas(instance);
    const isLarge = instance.agentCount >= REMATCH_BELOW;
    const settle = (start: Matching, from: number) =>
      anneal(search, start, {
        level,
        from: melts ? MOLTEN : from,
        to: COLD,
        work: isLarge
          ? LARGE_SHARE.anneal * budget.left
          : budget.total / (melts ? BUDGET_DIVISOR.moltenAnneal : BUDGET_DIVISOR.anneal),
        repairWork: isLarge ? LARGE_SHARE.repair * budget.total : budget.total / BUDGET_DIVISOR.repair,
        mayOverrun: isLarge,
        prices: this.chainPrices(),
      });
    if (this.restarts++ % RESTARTS_PER_REHEAT === RESTARTS_PER_REHEAT - 1)
      return settle(this.completedBest(), HOT);
    const rounded = instance.hasTeams
      ? dive(
          search,
          this.guide(),
          isLarge ? LARGE_SHARE.dive * budget.total : budget.total / BUDGET_DIVISOR.dive,
        )
      : this.diveAndMend();
    return incumbent.offer(rounded, level) ?? settle(rounded, instance.hasTeams ? WARM : COOL);
  }

  private diveAndMend(): Matching {
    const { search } = this;
    const { instance, incumbent, budget } = search;
    const { guide, dissolver } = this.toolbox();
    const mender = new Mender(search, dissolver, incumbent.tau);
    if (!this.needsPressure) {
      const plain = dive(search, guide, budget.total / BUDGET_DIVISOR.dive);
      const few = guide.core.scope.projects.length / 2;
      this.needsPressure = mender.blockersOf(plain, few).size >= few;
      if (!this.needsPressure) return mender.mend(plain, budget.total / BUDGET_DIVISOR.mend);
    }
    const steered = dive(
      search,
      guide,
      budget.total / BUDGET_DIVISOR.steeredDive,
      new Pressure(instance, incumbent.tau, budget),
    );
    return mender.mend(steered, budget.total / BUDGET_DIVISOR.steeredMend);
  }

  /** Aims between the least blocking so far and tau: nearer tau after a success, and less near after a failure. */
  private lowerBlocking(work: number): void {
    const { search } = this;
    const { tau, best } = search.incumbent;
    const level = Math.max(tau, best.level - this.ambition * (best.level - tau));
    const schedule = { level, from: WARM, to: COLD, work: work * LOWERING_ANNEAL_SHARE, repairWork: work };
    this.ambition = anneal(search, this.completedBest(), schedule)
      ? Math.min(1, 2 * this.ambition)
      : this.ambition / 2;
  }

  private completedBest(): Matching {
    const { incumbent } = this.search;
    return completeMatching(this.search, (incumbent.isValid ? incumbent.best : incumbent.nearest).matching);
  }
}
