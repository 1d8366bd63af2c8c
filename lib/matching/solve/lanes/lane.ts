/**
 * One of the two searches of a large market, with what it tells the other. Each has its own budget, and its work so
 * far is its clock. News is stamped with that clock, and a lane hears only the news from before its own.
 *
 * Invariant: what a lane hears, and when, is set by the two clocks alone. So two threads find the same teams as one.
 */
import { Budget } from '../budget';
import { defaultWork } from '../default-work';
import type { Fact } from '../facts';
import type { Candidate } from '../incumbent';
import type { Instance } from '../model/instance';
import { openSearch, type Search } from '../search';
import { stepsOf } from '../solve-auto';

export interface News {
  at: number;
  facts: Fact[];
  best: Candidate | null;
}

/** The way to the other lane. */
export interface Line {
  /** Promises that no later news is from before this time. */
  tell: (time: number, news: News | null) => void;
  /** The other's news so far, which it may have to wait for: at least all from before this time. */
  newsUntil: (time: number) => News[];
}

/** What both lanes are made from. */
export interface Course {
  tau: number;
  seal: string;
  effort: number;
}

/** The clock of a lane that has ended. */
const ENDED = Number.MAX_SAFE_INTEGER;

export class Lane {
  readonly search: Search;
  private factsTold = 0;
  private bestTold: Candidate | null = null;
  private unheard: News[] = [];

  constructor(
    instance: Instance,
    { tau, seal, effort }: Course,
    private readonly role: 'finding' | 'bounding',
    private readonly line: Line,
    poll: () => void,
  ) {
    const budget = new Budget(effort * defaultWork(instance), () => {
      this.tell(this.time);
      poll();
    });
    // Each half of the seal seeds one lane.
    this.search = openSearch(instance, tau, role === 'finding' ? seal : seal.slice(32), budget);
  }

  get time(): number {
    return Math.floor(this.search.budget.spent);
  }

  /** Pauses before each time that it listens. Returns whether it ended on a proof. */
  *steps(): Generator<void, boolean> {
    const steps = stepsOf(this.search, this.role);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      this.tell(this.time);
      yield;
      this.hear(this.line.newsUntil(this.time), this.time);
    }
    this.tell(ENDED);
    return step.value;
  }

  /** To its end, and then on to the other lane's, unless it has a proof. */
  run(): void {
    const steps = this.steps();
    let step = steps.next();
    while (!step.done) step = steps.next();
    if (!step.value) this.hear(this.line.newsUntil(ENDED), ENDED);
  }

  /** For a search that is cut short, and so need not be repeatable. */
  hearWhatHasCome(): void {
    this.hear(this.line.newsUntil(0), ENDED);
  }

  /** Takes in this news, and any that it has held back, if it is from before the time. */
  private hear(arrived: News[], time: number): void {
    const { facts, incumbent } = this.search;
    const waiting = [...this.unheard, ...arrived];
    this.unheard = waiting.filter(({ at }) => at >= time);
    for (const news of waiting.filter(({ at }) => at < time)) {
      for (const fact of news.facts) facts.add(fact);
      if (news.best) incumbent.adopt(news.best);
    }
    // The other lane knows all that.
    this.factsTold = facts.all.length;
    this.bestTold = incumbent.best;
  }

  private tell(time: number): void {
    const { facts, incumbent } = this.search;
    const best = incumbent.best === this.bestTold ? null : incumbent.best;
    const hasNews = best !== null || facts.all.length > this.factsTold;
    this.line.tell(time, hasNews ? { at: this.time, facts: facts.all.slice(this.factsTold), best } : null);
    this.factsTold = facts.all.length;
    this.bestTold = incumbent.best;
  }
}
