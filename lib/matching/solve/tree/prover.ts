/**
 * Asks the questions that settle a market, in order, and answers each by branch and bound.
 * 1. Is anything valid? Is anything stable? If not, how low can blocking go?
 * 2. Can one more seat be filled? A large market seldom settles that, so first: can as many as the bound allows?
 * 3. Can the score be higher? It is sought in passes that reach ever deeper below the bound, so early ones are small.
 *
 * Invariant: a pass's core holds every triple whose loss is within its depth, so what its tree proves of the core is
 * true of the market.
 */
import { assertPricing } from '../assertions/cube-assertions';
import { ANY_BLOCKING, leastImprovement, LEVEL_STEP, NONE, ROUNDING } from '../facts';
import { emptyMatching } from '../model/instance';
import { Core } from '../relax/core';
import type { MarketBounds } from '../relax/market-bounds';
import { priceTriples } from '../relax/pricing';
import type { Relaxed } from '../relax/relax-scope';
import { demandsOf } from '../relax/scope';
import type { Search } from '../search';
import { PROOF_LIKELY_BELOW } from '../size-limits';
import { BranchAndBound } from './branch-and-bound';

/** Is there a matching within this level, with so many seats filled, and with at least this score? */
interface Question {
  /** What is wanted: any one such matching, one found by counting seats alone, or the best of them. */
  wants: 'any' | 'seats' | 'best';
  level: number;
  atLeast: number;
  score: number;
}

/** A tree over more triples than this would take much memory and never finish. */
const MOST_TRIPLES = 150_000;
/** Below every score, and clearly so: a ceiling that falls to it rules out all matchings. */
const ANY_SCORE = -0.01;
const FIRST_DEPTH = 0.04;
/** A pass's work grows steeply with its depth, so the depth grows less once passes are no longer quick. */
const QUICK_PASS = 3e6;
const DEPTH_GROWTH = { quick: 2, slow: 1.4, pastProven: 1.1 };
/** A pass goes all the way down to the incumbent when that is within so many depths, to spare another. */
const LAST_PASS_STRETCH = 1.3;
/** The share of the budget for lowering the bound on the seats. Its top seat goes quickly or not at all. */
const TOP_SEATS_SHARE = 0.02;

export class Prover {
  private pass: { tree: BranchAndBound; work: number } | null = null;
  private asked = '';
  /** How far below the relaxation's bound the next pass reaches. */
  private depth = FIRST_DEPTH;
  private tooDeep = Infinity;
  private topSeatsWork = 0;

  constructor(
    private readonly search: Search,
    private readonly bounds: MarketBounds,
  ) {}

  get isDone(): boolean {
    return this.question() === null;
  }

  run(work: number): void {
    const { budget, facts, incumbent } = this.search;
    const end = budget.after(work);
    for (let question = this.question(); question && budget.spent < end; question = this.question()) {
      const { wants, level, atLeast, score } = question;
      const { filled } = incumbent.best;
      const relaxed = wants === 'seats' ? this.bounds.boundSeats(filled) : this.bounds.forSeats(atLeast);
      if (this.asked !== `${wants} ${level} ${atLeast}`) {
        this.asked = `${wants} ${level} ${atLeast}`;
        [this.pass, this.depth, this.tooDeep] = [null, FIRST_DEPTH, Infinity];
        // The relaxation alone may have settled it.
        continue;
      }
      const pass = (this.pass ??= this.startPass(question, relaxed));
      if (!pass) return;
      const { tree } = pass;
      tree.needed = Math.max(tree.needed, score);
      const before = budget.spent;
      const isSearched = tree.run(end - budget.spent);
      pass.work += budget.spent - before;
      if (wants === 'seats' && atLeast > filled + 1) this.topSeatsWork += budget.spent - before;
      if (wants !== 'seats') {
        facts.add({ level, atLeast, ceiling: Math.max(tree.needed - ROUNDING, tree.openBound + ROUNDING) });
      } else if (isSearched && tree.needed < Infinity) facts.add({ level, atLeast, ceiling: NONE });
      if (!isSearched) continue;
      this.depth *= pass.work < QUICK_PASS ? DEPTH_GROWTH.quick : DEPTH_GROWTH.slow;
      this.pass = null;
    }
  }

  private question(): Question | null {
    const { incumbent, facts, instance, budget } = this.search;
    const { best, tau } = incumbent;
    const ifOpen = (wants: Question['wants'], level: number, atLeast = 0) =>
      facts.rulesOut(level, atLeast) ? null : { wants, level, atLeast, score: ANY_SCORE };
    if (!incumbent.isValid) return ifOpen('any', ANY_BLOCKING);
    const { level, filled, score } = best;
    const lessBlocked =
      level > tau && (ifOpen('best', tau) ?? ifOpen('any', Math.max(tau, level - LEVEL_STEP)));
    if (lessBlocked) return lessBlocked;
    if (facts.provesBest(best)) return null;
    const higher = score + leastImprovement(instance);
    const triesTop =
      instance.agentCount >= PROOF_LIKELY_BELOW && this.topSeatsWork < TOP_SEATS_SHARE * budget.total;
    const top = triesTop ? ifOpen('seats', level, Math.max(filled + 1, facts.filledBound(level))) : null;
    return (
      top ?? ifOpen('seats', level, filled + 1) ?? { wants: 'best', level, atLeast: filled, score: higher }
    );
  }

  /** Null when the next pass would hold too many triples. */
  private startPass(question: Question, { bound, prices, core }: Relaxed): Prover['pass'] {
    const { search } = this;
    const { instance, incumbent } = search;
    const { wants, level, atLeast } = question;
    const scope = { ...core.scope, atLeast };
    const demands = demandsOf(instance, scope);
    const needed =
      wants === 'seats' ? scope.seatBonus * atLeast + ANY_SCORE : this.nextScore(question, bound);
    const margin = bound - needed + ROUNDING;
    if (margin >= this.tooDeep) return null;
    const breadth = {
      margin,
      managersPerProject: Infinity,
      spareEngineers: Infinity,
      mostTriples: MOST_TRIPLES,
    };
    const keys = priceTriples(search, scope, demands, prices, breadth)?.keys;
    if (!keys) {
      this.tooDeep = margin;
      return null;
    }
    if (search.assertions) assertPricing(search.assertions, scope, prices, keys, needed);
    const tree = new BranchAndBound(search, new Core(instance, scope, demands, keys), prices, {
      level,
      needed,
      outside: emptyMatching(instance),
      consider: (matching, worth) =>
        incumbent.offer(matching, level) &&
        (wants === 'best' ? worth + leastImprovement(instance) : Infinity),
    });
    return { tree, work: 0 };
  }

  private nextScore({ level, atLeast, score }: Question, bound: number): number {
    this.depth = Math.max(
      this.depth,
      DEPTH_GROWTH.pastProven * (bound - this.search.facts.ceiling(level, atLeast)),
    );
    return bound - LAST_PASS_STRETCH * this.depth < score ? score : bound - this.depth;
  }
}
