import { TOLERANCE } from '../../market/types';
import { leastImprovement, NONE, ROUNDING } from '../facts';
import { emptyMatching } from '../model/instance';
import { Core } from '../relax/core';
import type { MarketBounds } from '../relax/market-bounds';
import { priceTriples } from '../relax/pricing';
import type { Relaxed } from '../relax/relax-scope';
import { demandsOf } from '../relax/scope';
import type { Search } from '../search';
import { BranchAndBound } from './branch-and-bound';

/** Is there a matching within this level, with so many seats filled, and with at least this total? */
interface Question {
  /** What is wanted: any one such matching, one found by counting seats alone, or the best of them. */
  wants: 'any' | 'seats' | 'best';
  level: number;
  atLeast: number;
  total: number;
}

const MOST_TRIPLES = 150_000;
const ANY_TOTAL = -0.01;
const FIRST_DEPTH = 0.02;
/** After a pass as quick as this the depth doubles. After a slower one it grows less. */
const QUICK_PASS = 3e6;

/**
 * Asks the questions that settle a market, in order: is anything stable (and if not, how low can
 * blocking go), can one more seat be filled, can the total be higher. A total is sought in passes that reach ever
 * deeper below the bound. Only triples within that depth can matter, so early passes are small, and each lowers the bound.
 */
export class Prover {
  private pass: { tree: BranchAndBound; work: number } | null = null;
  private asked = '';
  /** How far below the relaxation's bound the next pass reaches. */
  private depth = FIRST_DEPTH;
  private tooDeep = Infinity;

  constructor(
    private readonly search: Search,
    private readonly bounds: MarketBounds,
  ) {}

  get isDone(): boolean {
    return this.question() === null;
  }

  run(work: number): void {
    const { budget, facts } = this.search;
    const end = budget.after(work);
    for (let question = this.question(); question && budget.spent < end; question = this.question()) {
      const { wants, level, atLeast, total } = question;
      const relaxed = wants === 'seats' ? this.bounds.boundSeats(atLeast - 1) : this.bounds.forSeats(atLeast);
      if (this.asked !== `${wants} ${level} ${atLeast}`) {
        this.asked = `${wants} ${level} ${atLeast}`;
        [this.pass, this.depth, this.tooDeep] = [null, FIRST_DEPTH, Infinity];
        // The relaxation alone may have settled it.
        continue;
      }
      const pass = (this.pass ??= this.startPass(question, relaxed));
      if (!pass) return;
      const { tree } = pass;
      tree.needed = Math.max(tree.needed, total);
      const before = budget.spent;
      const isSearched = tree.run(end - budget.spent);
      pass.work += budget.spent - before;
      if (wants !== 'seats') {
        facts.add({ level, atLeast, ceiling: Math.max(tree.needed - ROUNDING, tree.openBound + ROUNDING) });
      } else if (isSearched && tree.needed < Infinity) facts.add({ level, atLeast, ceiling: NONE });
      if (!isSearched) continue;
      this.depth *= pass.work < QUICK_PASS ? 2 : 1.4;
      this.pass = null;
    }
  }

  private question(): Question | null {
    const { incumbent, facts, instance } = this.search;
    const { best, tau } = incumbent;
    const ifOpen = (wants: Question['wants'], level: number, atLeast = 0) =>
      facts.rulesOut(level, atLeast) ? null : { wants, level, atLeast, total: ANY_TOTAL };
    const { level, filled, total } = best;
    const lessBlocked =
      level > tau && (ifOpen('best', tau) ?? ifOpen('any', Math.max(tau, level - 3 * TOLERANCE)));
    if (lessBlocked) return lessBlocked;
    if (facts.provesBest(best)) return null;
    const higher = total + leastImprovement(instance);
    return ifOpen('seats', level, filled + 1) ?? { wants: 'best', level, atLeast: filled, total: higher };
  }

  /** Null when the next pass would hold too many triples. */
  private startPass(question: Question, { bound, prices, core }: Relaxed): Prover['pass'] {
    const { search } = this;
    const { instance, incumbent } = search;
    const { wants, level, atLeast } = question;
    const scope = { ...core.scope, atLeast };
    const demands = demandsOf(instance, scope);
    const needed =
      wants === 'seats' ? scope.seatBonus * atLeast + ANY_TOTAL : this.nextTotal(question, bound);
    const margin = bound - needed + ROUNDING;
    if (margin >= this.tooDeep) return null;
    const breadth = {
      margin,
      managersPerProject: Infinity,
      spareEngineers: Infinity,
      mostTriples: MOST_TRIPLES,
    };
    const keys = priceTriples(search, scope, demands, prices, breadth);
    if (!keys) {
      this.tooDeep = margin;
      return null;
    }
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

  private nextTotal({ level, atLeast, total }: Question, bound: number): number {
    this.depth = Math.max(this.depth, 1.1 * (bound - this.search.facts.ceiling(level, atLeast)));
    return bound - 1.3 * this.depth < total ? total : bound - this.depth;
  }
}
