/** Thrown out of the search by a stop request or the clock. The best matching so far stays intact. */
export class Interruption extends Error {
  constructor(readonly by: 'stop' | 'clock') {
    super(`Interrupted by the ${by}`);
  }
}

const WORK_BETWEEN_POLLS = 1e6;

/**
 * Counts work, so that a search takes the same steps on every machine. Each loop reports what it did, at the
 * rates in work-costs.ts. The clock is read only in `poll`, and can only end the search.
 */
export class Budget {
  spent = 0;
  private nextPoll = 0;

  constructor(
    readonly total: number,
    /** A long step that reports its work only at its end calls this as it goes. */
    readonly poll: () => void,
  ) {}

  spend(work: number): void {
    this.spent += work;
    if (this.spent < this.nextPoll) return;
    this.nextPoll = this.spent + WORK_BETWEEN_POLLS;
    this.poll();
  }

  /** Polls without throwing, for a step whose work so far is worth keeping. The next `spend` throws instead. */
  isInterrupted(): boolean {
    try {
      this.poll();
      return false;
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      this.nextPoll = 0;
      return true;
    }
  }

  get left(): number {
    return this.total - this.spent;
  }

  /** The value of `spent` at which a step that may use this much work has to end. */
  after(work: number): number {
    return Math.min(this.total, this.spent + work);
  }
}
