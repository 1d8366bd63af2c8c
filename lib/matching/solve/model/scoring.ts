/**
 * The score as the solver counts it. Each filled seat gets `fairness` on top, so that no value is negative, and all
 * is divided by 1 + fairness, so that a value is at most 1 before bonuses. Matchings that fill as many seats keep
 * their order. With no fairness and no bonus, a triple's value is the mean of its three mu.
 */
export class Scoring {
  readonly scale: number;

  constructor(readonly fairness: number) {
    this.scale = 1 / (1 + fairness);
  }

  /** What an engineer's mu adds to a value. It is concave, so two gains together add no more than they do apart. */
  ofEngineer(mu: number): number {
    const held = Math.min(1, mu);
    return (held / 3 + this.fairness * held * (2 - held)) * this.scale;
  }

  /** What a manager's or a project's mu adds. */
  ofHead(mu: number): number {
    return (mu / 3) * this.scale;
  }

  /** The model's score, from the solver's. */
  released(score: number, filled: number): number {
    return score * (1 + this.fairness) - this.fairness * filled;
  }
}
