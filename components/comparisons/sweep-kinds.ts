import { balanceLegend, toleranceText } from '@/components/runs/run-wording';
import type { Run, RunFigures, SweptSetting } from '@/lib/domain/api/run-fields';
import { levelName, NO_AIMS, type GradedAim } from '@/lib/domain/rules/aims';
import { POOR_SCORE, poorCount } from '@/lib/domain/runs/poor-scores';
import { balanceText, inPercent, percent, points } from '@/lib/domain/runs/plain-words';
import {
  FAIR_COST,
  LOOSEST_ADVISED,
  sensibleBalance,
  sensibleLevel,
  sensibleTolerance,
  SMALL_COST,
  type SweepStep,
} from '@/lib/domain/runs/sweep-steps';
import { capitalise, type SideNames } from '@/lib/domain/side-names';

export interface SweepKind {
  title: string;
  description: string;
  /** What varies: over its column, and under the chart. */
  column: string;
  axis: string;
  valueOf: (run: Run) => number;
  label: (value: number) => string;
  tick: (value: number) => string;
  /** The value that asks nothing, against which the others' cost is given. */
  free?: number;
  buys?: Gain;
  /** A sensible choice, and why it is one. Undefined when no step is stable. */
  choose: (steps: SweepStep[]) => SweepStep | undefined;
  reasonFor: (value: number) => string;
}

/** What an aim is there to lower. */
interface Gain {
  label: string;
  count: (figures: RunFigures) => number;
}

const inHundredths = (value: number) => String(inPercent(value, 1));

function aimSweep(aim: GradedAim, column: string, buys: Gain, fewest: string) {
  const label = (value: number) => levelName(aim, value);
  return {
    column,
    axis: column,
    label,
    tick: label,
    free: 0,
    buys,
    choose: (steps: SweepStep[]) => sensibleLevel(steps, buys.count),
    reasonFor: () =>
      `Of the stable outcomes that fill the most seats and cost at most ${points(FAIR_COST)} overall, it is the mildest with the fewest ${fewest}.`,
    valueOf: ({ aims = NO_AIMS }: Run) => aims[aim],
  };
}

export const sweepKinds = (names: SideNames): Record<SweptSetting, SweepKind> => ({
  tau: {
    title: 'What stability costs',
    description:
      'The same answers, solved at each tolerance. Less tolerance gives steadier teams, and can cost satisfaction or seats.',
    ...{ column: 'Tolerance', axis: 'Tolerance, in points', free: 1 },
    valueOf: ({ settings }) => settings.tau,
    label: (tau) => capitalise(toleranceText(tau)),
    tick: (tau) => (tau === 1 ? 'Any' : inHundredths(tau)),
    choose: sensibleTolerance,
    reasonFor: (tau) =>
      tau > LOOSEST_ADVISED
        ? 'It is the least tolerance at which stable teams were found.'
        : `Among tolerances up to ${points(LOOSEST_ADVISED)}, it is the steadiest that fills the most seats and comes within ${points(SMALL_COST)} of the best overall figure.`,
  },
  gamma: {
    title: 'What the default balance changes',
    description: `The same answers, solved with each default balance. ${balanceLegend(names)}`,
    ...{ column: 'Default balance', axis: 'Weight of the people (%)', tick: inHundredths },
    valueOf: ({ settings }) => Number(settings.gamma),
    label: (gamma) => capitalise(balanceText(gamma)),
    choose: sensibleBalance,
    reasonFor: () =>
      'It is the most even balance that is stable and loses no seat: a balance changes how scores are measured, so a higher figure does not mean better teams.',
  },
  fairness: {
    title: 'What sparing the worst-off buys',
    description:
      'The same answers, solved at each level. It buys fewer poor scores, and can cost average satisfaction.',
    ...aimSweep(
      'fairness',
      'Spare the worst-off',
      {
        label: `${capitalise(names.engineer.plural)} below ${percent(POOR_SCORE)}`,
        count: ({ sides }) => poorCount(sides.engineer),
      },
      `poor scores among ${names.engineer.plural}`,
    ),
  },
  continuity: {
    title: 'What keeping people in place buys',
    description:
      'The same answers, solved at each level. It buys fewer moves, and can cost average satisfaction.',
    ...aimSweep(
      'continuity',
      'Keep present teams',
      { label: 'People who change team', count: ({ moves }) => moves?.count ?? 0 },
      'moves',
    ),
  },
});
