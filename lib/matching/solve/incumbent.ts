import { TOLERANCE } from '../market/types';
import type { Assertions } from './assertions/assertions';
import type { Budget } from './budget';
import { ANY_BLOCKING } from './facts';
import { BlockingScan } from './model/blocking-scan';
import { Board } from './model/board';
import { emptyMatching, type Instance, type Matching } from './model/instance';
import { pinnedMatching } from './model/pinned-matching';
import { SCAN_COST } from './work-costs';

export interface Candidate {
  matching: Matching;
  filled: number;
  score: number;
  /** Its blocking, or tau if that is greater: all stable matchings are on one level. */
  level: number;
}

/** The level of the empty matching that stands in until a valid one is found. Any valid one is on a lower level. */
const INVALID = 2 * ANY_BLOCKING;

/** The best valid matching so far: the least blocked beyond tau, then the most seats, then the greatest score. */
export class Incumbent {
  best: Candidate;
  /** While none is valid: the matching that came nearest. */
  nearest: { matching: Matching; breach: number };
  private readonly board: Board;
  private readonly scan: BlockingScan;
  private shown: { of: Candidate; total: number; blocking: number } | null = null;

  constructor(
    instance: Instance,
    readonly tau: number,
    private readonly budget: Budget,
    private readonly assertions?: Assertions,
  ) {
    this.board = new Board(instance);
    this.scan = new BlockingScan(this.board);
    this.best = { matching: emptyMatching(instance), filled: 0, score: 0, level: INVALID };
    this.nearest = { matching: this.best.matching, breach: Infinity };
    this.judge(pinnedMatching(instance), INVALID);
  }

  get isValid(): boolean {
    return this.best.level < INVALID;
  }

  get isStable(): boolean {
    return this.best.level === this.tau;
  }

  /** The best matching's total and exact blocking. They are not charged to the budget, so they change no search. */
  forDisplay(): { total: number; blocking: number } {
    const { best } = this;
    if (this.shown?.of !== best) {
      const board = new Board(this.board.instance).load(best.matching);
      const blocking = this.isStable
        ? new BlockingScan(board).strongest(0)
        : Math.min(best.level, ANY_BLOCKING);
      this.shown = { of: best, total: board.total(), blocking };
    }
    return { total: this.shown.total, blocking: this.shown.blocking };
  }

  /** Scores a matching from scratch and keeps it if it is the best. Null if it breaks a rule or blocks above `level`. */
  offer(matching: Matching, level = this.best.level): Candidate | null {
    const candidate = this.judge(matching, level);
    this.budget.spend(this.scan.takeWork() + SCAN_COST.loadPerAgent * this.board.instance.agentCount);
    return candidate;
  }

  /** Keeps a matching that another search of this market has scored, if it is the best. */
  adopt(candidate: Candidate): void {
    if (this.outranks(candidate, this.best)) this.best = candidate;
  }

  private judge(matching: Matching, level: number): Candidate | null {
    const { board, best, tau } = this;
    const breach = board.load(matching).totalBreach();
    if (breach < this.nearest.breach) this.nearest = { matching: board.toMatching(), breach };
    const enough = Math.max(level, best.level) + TOLERANCE;
    const blocking = breach === 0 ? this.scan.strongest(tau + TOLERANCE, enough) : Infinity;
    this.assertions?.offered(board, blocking, tau + TOLERANCE, enough);
    if (blocking > enough) return null;
    const candidate = {
      matching: board.toMatching(),
      ...board.figures(),
      level: blocking <= tau + TOLERANCE ? tau : blocking,
    };
    this.adopt(candidate);
    return blocking <= level + TOLERANCE ? candidate : null;
  }

  private outranks(candidate: Candidate, best: Candidate): boolean {
    const isOnlyOneStable = (candidate.level === this.tau) !== (best.level === this.tau);
    if (isOnlyOneStable || Math.abs(candidate.level - best.level) > TOLERANCE)
      return candidate.level < best.level;
    return isFullerOrHigher(candidate, best);
  }
}

type Figures = Pick<Candidate, 'filled' | 'score'>;

export function isFullerOrHigher(one: Figures, other: Figures): boolean {
  return one.filled === other.filled ? one.score > other.score + TOLERANCE : one.filled > other.filled;
}
