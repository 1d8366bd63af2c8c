import { TOLERANCE } from '../../market/types';
import { ANY_BLOCKING, leastImprovement, ROUNDING } from '../facts';
import { emptyMatching } from '../model/instance';
import { Core } from '../relax/core';
import type { MarketBounds } from '../relax/market-bounds';
import { priceTriples } from '../relax/pricing';
import type { Search } from '../search';
import { BranchAndBound } from './branch-and-bound';

/** Is there a matching within this level, with so many seats filled, and with at least this total? */
interface Question {
  level: number;
  atLeast: number;
  total: number;
  /** One such matching is answer enough. */
  wantsAny: boolean;
}

interface Pass {
  tree: BranchAndBound;
  work: number;
}

const MOST_TRIPLES = 150_000;
const ANY_TOTAL = -0.01;
const FIRST_DEPTH = 0.02;

/**
 * Asks the questions that settle a market, in order: can the pins hold, is anything stable (and if not, how low can
 * blocking go), can one more seat be filled, can the total be higher. Each is answered in passes that reach ever
 * deeper below the bound. Only triples within that depth can matter, so early passes are small, and each lowers the bound.
 */
export class Prover {
  private pass: Pass | null = null;
  private lastQuestion: Question | null = null;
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
      if (!this.lastQuestion || !isSameKind(question, this.lastQuestion)) {
        [this.pass, this.depth, this.tooDeep] = [null, FIRST_DEPTH, Infinity];
        this.lastQuestion = question;
        // The relaxation alone may settle it.
        this.bounds.forSeats(question.atLeast);
        continue;
      }
      const pass = (this.pass ??= this.startPass(question));
      if (!pass) return;
      const { tree } = pass;
      tree.needed = Math.max(tree.needed, question.total);
      const before = budget.spent;
      const isSearched = tree.run(end - budget.spent);
      pass.work += budget.spent - before;
      const ceiling = Math.max(tree.needed - ROUNDING, tree.openBound + ROUNDING);
      facts.add({ level: question.level, atLeast: question.atLeast, ceiling });
      if (!isSearched) continue;
      this.depth *= pass.work < 3e6 ? 2 : 1.4;
      this.pass = null;
    }
  }

  private question(): Question | null {
    const { incumbent, facts, instance } = this.search;
    const { best, tau } = incumbent;
    const any = (level: number, atLeast: number, wantsAny: boolean) =>
      facts.rulesOut(level, atLeast) ? null : { level, atLeast, total: ANY_TOTAL, wantsAny };
    if (!best) return any(ANY_BLOCKING, 0, true);
    if (best.level > tau) {
      const lessBlocked = any(tau, 0, false) ?? any(Math.max(tau, best.level - 3 * TOLERANCE), 0, true);
      if (lessBlocked) return lessBlocked;
    }
    if (facts.provesBest(best)) return null;
    const total = best.total + leastImprovement(instance);
    return (
      any(best.level, best.filled + 1, false) ?? {
        level: best.level,
        atLeast: best.filled,
        total,
        wantsAny: false,
      }
    );
  }

  /** Null when the next pass would hold too many triples. */
  private startPass(question: Question): Pass | null {
    const { search } = this;
    const { instance, facts } = search;
    const { level, atLeast, total, wantsAny } = question;
    const { bound, prices, core: rootCore } = this.bounds.forSeats(atLeast);
    const { scope, demands } = rootCore;
    const step = leastImprovement(instance);

    this.depth = Math.max(this.depth, 1.1 * (bound - facts.ceiling(level, atLeast)));
    const needed = bound - 1.3 * this.depth < total ? total : bound - this.depth;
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
      onFound: (_candidate, worth) => (wantsAny ? Infinity : worth + step),
    });
    return { tree, work: 0 };
  }
}

function isSameKind(question: Question, other: Question): boolean {
  return question.level === other.level && question.atLeast === other.atLeast;
}
