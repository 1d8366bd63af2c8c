import { anneal } from './anneal/anneal';
import { completeMatching } from './anneal/complete-matching';
import { SEAT_WORTH } from './anneal/move';
import { dive } from './dive/dive';
import { Pressure } from './dive/pressure';
import { isFullerOrHigher, type Candidate } from './incumbent';
import type { Matching } from './model/instance';
import type { MarketBounds } from './relax/market-bounds';
import type { Relaxed } from './relax/relax-scope';
import { Dissolver } from './rematch/dissolver';
import { Improver } from './rematch/improver';
import { Mender } from './rematch/mender';
import type { Search } from './search';

/** Annealing temperatures, in units of the total. */
const HOT = 0.025;
const WARM = 0.012;
const COOL = 0.005;
const COLD = 0.002;
/** The last part of the budget goes to polishing the best matching, whatever it is. */
const POLISH_SHARE = 0.15;
/** Each rematching scans the whole market for threats. From so many agents on, annealing does more with that work. */
const TOO_LARGE_TO_REMATCH = 3000;

/** Everything that finds better matchings and proves nothing, and the choice of what to try next. */
export class Heuristics {
  private tools: { guide: Relaxed; dissolver: Dissolver; improver: Improver } | null = null;
  /** The matching being improved. After a restart it may trail the incumbent. */
  private current: Candidate | null = null;
  private restarts = 0;
  /** Plain dives leave so many blocking triples that it pays to steer them. */
  private needsPressure = false;
  /** How much of the way from the least blocking so far down to tau the next attempt aims. */
  private ambition = 0.5;

  constructor(
    private readonly search: Search,
    private readonly bounds: MarketBounds,
  ) {}

  /** A rough matching, soon, so that an early stop has something to return. */
  start(): void {
    const { instance, incumbent, budget } = this.search;
    const greedy = this.completedBest();
    incumbent.offer(greedy);
    const work = Math.min(30 * instance.agentCount * instance.agentCount, 1e8);
    // In a small one-seat market the prover gets to a stable matching sooner than a long repair would.
    const isSmall = instance.agentCount < 150 && !instance.hasTeams;
    const repairWork = isSmall ? work : Math.min(budget.total / 2, 3e5 * instance.agentCount);
    anneal(this.search, greedy, { level: incumbent.tau, from: COOL, to: COLD, work, repairWork });
  }

  takeTurn(work: number): void {
    const { incumbent, budget } = this.search;
    const isPolishing = budget.left < POLISH_SHARE * budget.total;
    const canRestart = this.restarts === 0 || budget.left > 2 * POLISH_SHARE * budget.total;
    if (this.restarts > 0 && !incumbent.isStable && !isPolishing) return this.lowerBlocking(work);
    if (!this.current && canRestart) this.current = this.restart();
    if (!incumbent.isStable && !isPolishing) return;

    const start = (isPolishing ? null : this.current) ?? incumbent.best;
    const improved = this.improve(start, work);
    this.current = improved === start ? null : improved;
  }

  private improve(start: Candidate, work: number): Candidate {
    const { search } = this;
    if (search.instance.agentCount < TOO_LARGE_TO_REMATCH)
      return this.toolbox().improver.improve(start, work);
    const schedule = { level: start.level, from: COOL, to: COLD, work, repairWork: work / 2 };
    const annealed = anneal(search, completeMatching(search.instance, start.matching), schedule);
    return annealed && isFullerOrHigher(annealed, start) ? annealed : start;
  }

  /** Made from the relaxation that aims at the seats filled so far, or at more if more may be possible. */
  private toolbox(): NonNullable<Heuristics['tools']> {
    const { search, bounds } = this;
    const { best } = search.incumbent;
    const isFull = search.facts.rulesOut(best.level, best.filled + 1);
    const guide = isFull ? bounds.forSeats(best.filled) : bounds.withBonus(SEAT_WORTH);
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
    const settle = (start: Matching, from: number) =>
      anneal(search, start, { level, from, to: COLD, work: budget.total / 12, repairWork: budget.total / 6 });
    if (this.restarts++ % 4 === 3) return settle(this.completedBest(), HOT);
    const rounded = instance.hasTeams
      ? dive(search, this.toolbox().guide, budget.total / 5)
      : this.diveAndMend();
    return incumbent.offer(rounded, level) ?? settle(rounded, instance.hasTeams ? WARM : COOL);
  }

  private diveAndMend(): Matching {
    const { search } = this;
    const { instance, incumbent, budget } = search;
    const { guide, dissolver } = this.toolbox();
    const mender = new Mender(search, dissolver, incumbent.tau);
    if (!this.needsPressure) {
      const plain = dive(search, guide, budget.total / 5);
      const few = guide.core.scope.projects.length / 2;
      this.needsPressure = mender.blockersOf(plain, few).size >= few;
      if (!this.needsPressure) return mender.mend(plain, budget.total / 10);
    }
    const steered = dive(search, guide, budget.total / 4, new Pressure(instance, incumbent.tau, budget));
    return mender.mend(steered, budget.total / 4);
  }

  /** Aims between the least blocking so far and tau: nearer tau after a success, and less near after a failure. */
  private lowerBlocking(work: number): void {
    const { search } = this;
    const { tau, best } = search.incumbent;
    const level = Math.max(tau, best.level - this.ambition * (best.level - tau));
    const schedule = { level, from: WARM, to: COLD, work: work / 4, repairWork: work };
    this.ambition = anneal(search, this.completedBest(), schedule)
      ? Math.min(1, 2 * this.ambition)
      : this.ambition / 2;
  }

  private completedBest(): Matching {
    const { instance, incumbent } = this.search;
    return completeMatching(instance, incumbent.best.matching);
  }
}
