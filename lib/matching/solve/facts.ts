import { TOLERANCE } from '../market/types';
import type { Assertions } from './assertions/assertions';
import type { Instance } from './model/instance';

/** No matching that blocks by at most `level` and fills at least `atLeast` seats has a score above `ceiling`. */
export interface Fact {
  level: number;
  atLeast: number;
  ceiling: number;
  /** The ceiling falls by this much for each seat filled. */
  lessPerSeat?: number;
}

/** Guards a comparison of two sums against rounding. */
export const ROUNDING = 1e-10;
/** A ceiling that says there is no such matching at all. */
export const NONE = -1;
/** Lowers a level far enough that the matching which set it is no longer within tolerance of it. */
export const LEVEL_STEP = 3 * TOLERANCE;
/** The level at which every valid matching is tolerated. */
export const ANY_BLOCKING = 1;

/** With no common step, scores closer than this count as equal. */
const LEAST_IMPROVEMENT = 1e-7;
/** Room for rounding, when a ceiling is cut down to a step and when a score is raised by one. */
const CEILING_ROOM = 5e-9;
const IMPROVEMENT_ROOM = 1e-8;
/** No score is negative, so a ceiling that is clearly below 0 admits no matching. */
const BELOW_ANY_SCORE = -1e-6;

/** How much greater a score must be to count as better. */
export function leastImprovement({ scoreStep }: Instance): number {
  return Math.max(LEAST_IMPROVEMENT, scoreStep - IMPROVEMENT_ROOM);
}

/** Everything that has been proven. A result's status and bounds are read from here and from nowhere else. */
export class Facts {
  readonly all: Fact[] = [];

  constructor(
    private readonly instance: Instance,
    capacity: number,
    private readonly assertions?: Assertions,
  ) {
    const { engineers, managers, projects, scoring, mostBonus } = instance;
    const voicedHeads = Math.sign(managers.speakers) + Math.sign(projects.speakers);
    const ceiling =
      Math.min(capacity, engineers.speakers) * scoring.ofEngineer(1) +
      capacity * (scoring.ofHead(voicedHeads) + mostBonus) +
      ROUNDING;
    this.add({ level: ANY_BLOCKING, atLeast: 0, ceiling });
    this.add({ level: ANY_BLOCKING, atLeast: capacity + 1, ceiling: NONE });
  }

  add(fact: Fact): void {
    this.all.push(fact);
    this.assertions?.fact(fact.level, fact.atLeast, this.ceiling(fact.level, fact.atLeast));
  }

  ceiling(level: number, atLeast: number): number {
    const lowest = this.all.reduce(
      (ceiling, fact) =>
        fact.level >= Math.min(level, ANY_BLOCKING) && fact.atLeast <= atLeast
          ? Math.min(ceiling, fact.ceiling - (fact.lessPerSeat ?? 0) * atLeast)
          : ceiling,
      Infinity,
    );
    const { scoreStep } = this.instance;
    return scoreStep > 0 ? Math.floor((lowest + CEILING_ROOM) / scoreStep) * scoreStep : lowest;
  }

  rulesOut(level: number, atLeast = 0): boolean {
    return this.ceiling(level, atLeast) < BELOW_ANY_SCORE;
  }

  filledBound(level: number): number {
    const impossible = this.all.filter(({ atLeast }) => this.rulesOut(level, atLeast));
    return Math.max(0, Math.min(...impossible.map(({ atLeast }) => atLeast)) - 1);
  }

  /** Nothing on its level fills more seats, or as many with a greater score. */
  provesBest({ level, filled, score }: { level: number; filled: number; score: number }): boolean {
    return (
      this.rulesOut(level, filled + 1) &&
      this.ceiling(level, filled) < score + leastImprovement(this.instance)
    );
  }
}
