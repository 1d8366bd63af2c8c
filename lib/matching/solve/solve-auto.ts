/**
 * The default method. A relaxation gives a bound and prices; a dive rounds it to a matching; annealing makes that
 * stable; rematching small groups improves it; and between these the prover works toward a proof, in turns of
 * doubling length. Small markets are settled in the prover's first turn.
 */
import { anneal } from './anneal/anneal';
import { completeMatching } from './anneal/complete-matching';
import { SEAT_WORTH } from './anneal/move';
import { dive } from './dive';
import { ANY_BLOCKING } from './facts';
import type { Candidate } from './incumbent';
import { emptyMatching, type Matching } from './model/instance';
import { MarketBounds } from './relax/market-bounds';
import type { Relaxed } from './relax/relax-scope';
import type { Search } from './search';
import { Prover } from './tree/prover';
import { Rematcher } from './tree/rematch';

const HOT = 0.03;
const COOL = 0.008;
const COLD = 0.002;

export function solveAuto(search: Search): void {
  new AutoSolver(search).run();
}

class AutoSolver {
  private readonly bounds: MarketBounds;
  private readonly prover: Prover;
  private rematcher: Rematcher | null = null;
  /** The matching being improved. After a restart it trails the incumbent. */
  private current: Candidate | null = null;
  private restarts = 0;
  /** How much of the way from the least blocking so far down to tau the next attempt aims. */
  private ambition = 1;

  constructor(private readonly search: Search) {
    this.bounds = new MarketBounds(search);
    this.prover = new Prover(search, this.bounds);
  }

  run(): void {
    const { search, prover } = this;
    const { instance, incumbent, budget } = search;
    const start = completeMatching(instance, emptyMatching(instance));
    incumbent.offer(start);
    if (prover.isDone) return;
    anneal(search, start, {
      level: incumbent.tau,
      from: COOL,
      to: COLD,
      work: Math.min(150 * instance.agentCount * instance.agentCount, 3e8),
    });
    this.boundSeats();
    prover.run(Math.min(3e7, budget.total / 50));

    for (
      let turn = budget.total / 40;
      budget.left > 0 && !prover.isDone;
      turn = Math.min(1.5 * turn, budget.total / 8)
    ) {
      this.improve(turn);
      if (incumbent.best) this.bounds.forSeats(incumbent.best.filled);
      prover.run(turn * this.proofShare());
    }
    if (incumbent.best && !prover.isDone) this.bounds.forSeats(incumbent.best.filled);
  }

  /** When seats are left empty that a count of heads would fill, tries to prove that they must be. */
  private boundSeats(): void {
    const { incumbent, facts, instance } = this.search;
    const filled = incumbent.best?.filled ?? 0;
    if (!facts.rulesOut(ANY_BLOCKING, filled + 1) && instance.agentCount > 30)
      this.bounds.withBonus(20 * instance.engineers.count, filled);
  }

  private guide(): Relaxed {
    const { incumbent, facts } = this.search;
    const { best } = incumbent;
    const isFull = best && facts.rulesOut(best.level, best.filled + 1);
    return isFull ? this.bounds.forSeats(best.filled) : this.bounds.withBonus(SEAT_WORTH);
  }

  /** A proof is worth more work the more of the gap it has closed. */
  private proofShare(): number {
    const { incumbent, facts, instance } = this.search;
    const { best } = incumbent;
    if (!best || !incumbent.isStable || !facts.rulesOut(best.level, best.filled + 1))
      return instance.agentCount < 120 ? 2 : 0.1;
    const { bound } = this.bounds.forSeats(best.filled);
    const closed = (bound - facts.ceiling(best.level, best.filled)) / (bound - best.total);
    return closed > 0.4 ? 2 : closed > 0.15 ? 0.5 : 0.1;
  }

  private improve(work: number): void {
    const { search } = this;
    const { incumbent, budget } = search;
    if (!this.current) this.current = this.restart(work);
    else if (!incumbent.isStable && budget.left > 0.15 * budget.total) return this.lowerBlocking(work);
    const { best } = incumbent;
    if (!best) return;
    if (!this.current || this.current.level > best.level) this.current = best;
    if (!incumbent.isStable && budget.left > 0.15 * budget.total) return;

    this.rematcher ??= new Rematcher(search, this.guide());
    const improved = this.rematcher.improve(this.current, work);
    this.current = improved === this.current ? null : improved;
  }

  /** A fresh matching: from a dive at first, and later from a hot annealing in turn. */
  private restart(work: number): Candidate | null {
    const { search } = this;
    const { incumbent, budget } = search;
    const level = incumbent.tau;
    if (this.restarts++ % 3 === 2)
      return anneal(search, this.bestOrGreedy(), { level, from: HOT, to: COLD, work });
    const dived = dive(search, this.guide(), budget.total / 5);
    return (
      incumbent.offer(dived, level) ??
      anneal(search, dived, { level, from: COOL, to: COLD, work: Math.max(work, budget.total / 16) })
    );
  }

  /** Aims at tau itself, and at levels nearer the best so far for as long as that fails. */
  private lowerBlocking(work: number): void {
    const { search } = this;
    const { tau, best } = search.incumbent;
    const level = best ? best.level - this.ambition * (best.level - tau) : ANY_BLOCKING;
    const reached = anneal(search, this.bestOrGreedy(), {
      level: Math.max(tau, level),
      from: COOL,
      to: COLD,
      work,
    });
    this.ambition = reached ? Math.min(1, 1.5 * this.ambition) : 0.5 * this.ambition;
  }

  private bestOrGreedy(): Matching {
    const { instance, incumbent } = this.search;
    return completeMatching(instance, incumbent.best?.matching ?? emptyMatching(instance));
  }
}
