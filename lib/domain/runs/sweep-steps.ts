/** What a sweep shows at each of its values, and which of them to suggest. The stored runs stay as they are. */
import { isStableStatus } from '@/lib/matching/market/result';
import { TOLERANCE } from '@/lib/matching/market/types';
import type { Run, RunFigures } from '../api/run-fields';
import { averageOf } from './averages';

export interface SweepStep {
  value: number;
  /** The run that was made for this value, and the one to show: that, or one that serves it better. */
  own: Run;
  shown: Run;
  /** Those of `shown`, if its teams are stable at this value. */
  stable: RunFigures | null;
}

type StableStep = SweepStep & { stable: RunFigures };

/** From the lowest value up. `runs` come newest first, and a retry takes the place of the run before it. */
export function stepsOf(runs: Run[], valueOf: (run: Run) => number): SweepStep[] {
  return [...new Map(runs.toReversed().map((run) => [valueOf(run), run]))]
    .sort(([one], [other]) => one - other)
    .map(([value, own]) => {
      const stable = own.summary && isStableStatus(own.summary.status) ? own.summary : null;
      return { value, own, shown: own, stable };
    });
}

const scoreOf = ({ score, total }: RunFigures) => score?.reached ?? total;

/** The solver's own order: seats, then score. */
const beats = (one: RunFigures, other: RunFigures) =>
  one.filled === other.filled ? scoreOf(one) > scoreOf(other) + TOLERANCE : one.filled > other.filled;

/** Aims make the score differ from the total, and it is the total that the page shows. */
const readsWorse = (one: RunFigures, other: RunFigures) =>
  one.filled === other.filled && one.total < other.total - TOLERANCE;

/**
 * A search can do worse with more freedom, but teams that are stable at one tolerance are stable at every looser one.
 * So each tolerance shows the best run that is stable at it, and its own where none is better.
 */
export function bestAtEachTolerance(steps: SweepStep[]): SweepStep[] {
  let tighter: StableStep | undefined;
  return steps.map((step) => {
    let best: StableStep | undefined;
    for (const shown of [step.own, tighter?.shown, ...steps.map(({ own }) => own)]) {
      const figures = shown?.summary;
      if (!shown || !figures?.valid || figures.blocking > step.value + TOLERANCE) continue;
      if (tighter && readsWorse(figures, tighter.stable)) continue;
      if (!best || beats(figures, best.stable)) best = { ...step, shown, stable: figures };
    }
    tighter = best;
    return best ?? step;
  });
}

/** In the overall figure: a difference too small to weigh against stability, and a price worth paying for an aim. */
export const SMALL_COST = 0.01;
export const FAIR_COST = 0.02;
/** The loosest of the paper's tolerances. Beyond it, "stable" promises little. */
export const LOOSEST_ADVISED = 0.25;

/** The stable steps that fill the most seats, and come within `cost` of the best overall figure among those. */
function contenders(steps: SweepStep[], cost = Infinity): StableStep[] {
  const stable = steps.filter((step): step is StableStep => step.stable !== null);
  const seats = Math.max(...stable.map((step) => step.stable.filled));
  const fullest = stable.filter((step) => step.stable.filled === seats);
  const overall = (step: StableStep) => averageOf(step.stable) ?? 0;
  const best = Math.max(...fullest.map(overall));
  return fullest.filter((step) => best - overall(step) <= cost + TOLERANCE);
}

/** The lowest value wins a tie. */
const least = (steps: StableStep[], measure: (step: StableStep) => number) =>
  steps.toSorted((one, other) => measure(one) - measure(other)).at(0);

export function sensibleTolerance(steps: SweepStep[]) {
  const advised = steps.filter(({ value }) => value <= LOOSEST_ADVISED);
  return (
    contenders(advised, SMALL_COST).at(0) ?? steps.find((step): step is StableStep => step.stable !== null)
  );
}

/** A balance changes how scores are measured, so the figures of two balances do not say which teams are better. */
export const sensibleBalance = (steps: SweepStep[]) =>
  least(contenders(steps), ({ value }) => Math.abs(value - 0.5));

/** `count` is what the aim is there to lower. */
export const sensibleLevel = (steps: SweepStep[], count: (figures: RunFigures) => number) =>
  least(contenders(steps, FAIR_COST), ({ stable }) => count(stable));
