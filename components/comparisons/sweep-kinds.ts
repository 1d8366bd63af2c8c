import { balanceLegend, balanceText, toleranceText } from '@/components/runs/run-wording';
import type { Run, RunFigures, SweptSetting } from '@/lib/domain/api/run-fields';
import { levelName, NO_AIMS, type GradedAim } from '@/lib/domain/rules/aims';
import { POOR_SCORE, poorCount } from '@/lib/domain/runs/poor-scores';
import { percent } from '@/lib/domain/runs/plain-words';
import { capitalise, type SideNames } from '@/lib/domain/side-names';
import { isStableStatus } from '@/lib/matching/market/result';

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
  buys?: { label: string; count: (figures: RunFigures) => number };
}

export const stableFigures = ({ summary }: Run) =>
  summary && isStableStatus(summary.status) ? summary : null;

const inHundredths = (value: number) => String(Math.round(1000 * value) / 10);

function aimSweep(aim: GradedAim, column: string) {
  const label = (value: number) => levelName(aim, value);
  return {
    column,
    axis: column,
    label,
    tick: label,
    free: 0,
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
  },
  gamma: {
    title: 'What the default balance changes',
    description: `The same answers, solved with each default balance. ${balanceLegend(names)}`,
    ...{ column: 'Default balance', axis: 'Weight of the people (%)', tick: inHundredths },
    valueOf: ({ settings }) => Number(settings.gamma),
    label: (gamma) => capitalise(balanceText(gamma)),
  },
  fairness: {
    title: 'What sparing the worst-off buys',
    description:
      'The same answers, solved at each level. It buys fewer poor scores, and can cost average satisfaction.',
    ...aimSweep('fairness', 'Spare the worst-off'),
    buys: {
      label: `${capitalise(names.engineer.plural)} below ${percent(POOR_SCORE)}`,
      count: ({ sides }) => poorCount(sides.engineer),
    },
  },
  continuity: {
    title: 'What keeping people in place buys',
    description:
      'The same answers, solved at each level. It buys fewer moves, and can cost average satisfaction.',
    ...aimSweep('continuity', 'Keep present teams'),
    buys: { label: 'People who change team', count: ({ moves }) => moves?.count ?? 0 },
  },
});
