import type { Tone } from '@/components/ui/tone';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { Aims } from '@/lib/domain/api/rule-fields';
import type { Run, RunFigures } from '@/lib/domain/api/run-fields';
import type { getRunOp } from '@/lib/domain/api/runs';
import { levelName, NO_AIMS } from '@/lib/domain/rules/aims';
import { overallOf } from '@/lib/domain/runs/averages';
import { balanceText, percent, points } from '@/lib/domain/runs/plain-words';
import { countOf, SEATS, type SideNames } from '@/lib/domain/side-names';

export type WatchedRun = OutputOf<typeof getRunOp>;
export type DoneRun = Run & { summary: RunFigures };

export const isUnderWay = (run: Pick<Run, 'state'>) => run.state === 'queued' || run.state === 'running';

export const runTitle = ({ number, name }: Pick<Run, 'number' | 'name'>) =>
  name ? `Run ${number}: ${name}` : `Run ${number}`;

export const questionText = ({ person, project, partner }: NonNullable<Run['question']>) =>
  `${person.name} on ${project.name}${partner ? ` with ${partner.name}` : ''}`;

/** Goes before a run's settings. */
export const originText = ({ base, question }: Run) =>
  base ? `From run ${base.number}${question ? `, to put ${questionText(question)}` : ''} · ` : '';

/** Whom `averageOf` covers. */
export const overallCovers = (engineers: number, { engineer, manager, project }: SideNames) =>
  `The overall figure averages the scores of each ${engineer.singular}, their ${manager.singular} and their ${project.singular}, over all ${countOf(engineers, engineer)}. Anyone who is not placed, or gave no preferences, counts as 0 in it.`;

export const scoreText = (score: number | null, digits = 0) =>
  score === null ? '–' : percent(score, digits);

export const toleranceText = (tau: number) => (tau === 0 ? 'none' : tau === 1 ? 'unlimited' : points(tau));

/** What `balanceText` means by its two words. */
export const balanceLegend = ({ engineer, manager, project }: SideNames) =>
  `“The people” are ${manager.plural} for ${engineer.plural}, and ${engineer.plural} for the others. “The work” is the ${project.singular}, or for its owner, who leads it.`;

export const EFFORTS = [
  { effort: 0.1, label: 'Quick' },
  { effort: 1, label: 'Normal' },
  { effort: 5, label: 'Thorough' },
];

export const effortText = (effort: number) =>
  EFFORTS.find((each) => each.effort === effort)?.label ?? `${effort} × normal`;

export const AIM_NAMES: Record<keyof Aims, string> = {
  fairness: 'Spare the worst-off',
  continuity: 'Keep people on their present team',
  goesFirst: 'When places are short, first go',
};

export const GOES_FIRST: Record<Aims['goesFirst'], { label: string; hint: string }> = {
  answered: { label: 'Those who answered', hint: 'They win a tie with someone who did not.' },
  'left-out': {
    label: 'Those left out last time',
    hint: 'They are favoured strongly. Those who answered then win ties.',
  },
  anyone: { label: 'Nobody in particular', hint: 'Only the scores count, and a tie is settled by lot.' },
};

export const settingsText = ({
  settings: { tau, gamma, floor },
  aims = NO_AIMS,
}: Pick<Run, 'settings' | 'aims'>) =>
  [
    `Tolerance: ${toleranceText(tau)}`,
    `Balance: ${balanceText(gamma)}`,
    floor !== null && `Minimum: ${percent(floor, 1)}`,
    aims.fairness > 0 && `Spares the worst-off: ${levelName('fairness', aims.fairness).toLowerCase()}`,
    aims.continuity > 0 && `Keeps present teams: ${levelName('continuity', aims.continuity).toLowerCase()}`,
    aims.goesFirst === 'left-out' && 'Those left out last time go first',
  ]
    .filter(Boolean)
    .join(' · ');

export function statusOf({ state, summary, kind }: Run): { label: string; tone: Tone } {
  if (state === 'failed') return { label: 'Failed', tone: 'danger' };
  if (!summary) return { label: state === 'queued' ? 'Waiting' : 'Solving', tone: 'accent' };
  if (!summary.valid) return { label: kind === 'question' ? 'Not possible' : 'No teams', tone: 'danger' };
  if (summary.filled === 0) return { label: 'Nobody placed', tone: 'danger' };
  if (summary.status === 'optimal') return { label: 'Best possible', tone: 'neutral' };
  return summary.status === 'stable'
    ? { label: 'Stable', tone: 'neutral' }
    : { label: 'Not stable', tone: 'warning' };
}

/** Rounded up, so that a limit still holds as it is shown. */
const pointsAtMost = (fraction: number) => points(Math.ceil(fraction * 1000 - 1e-6) / 1000);

interface Verdict {
  tone: 'success' | 'warning' | 'danger';
  title: string;
  text: string;
}

export function verdictOf({ summary, kind, settings }: DoneRun, names: SideNames): Verdict {
  const { status, valid, blocking, filled, filledBound, total, bound, score, sides } = summary;
  if (!valid) {
    return status === 'infeasible'
      ? {
          tone: 'danger',
          title: 'The rules cannot all hold',
          text: 'No teams can keep them all. Relax one, and solve again.',
        }
      : {
          tone: 'danger',
          title: 'No teams were found that keep every rule',
          text: 'Try more effort, or fewer rules.',
        };
  }
  if (filled === 0)
    return {
      tone: 'danger',
      title: 'Nobody is placed',
      text: 'This run has no teams at all, so there is nothing to be stable.',
    };

  const trio = `${names.engineer.singular}, ${names.manager.singular} and ${names.project.singular}`;
  const wouldAccept = `A tolerance of ${pointsAtMost(blocking)} would accept them.`;
  const meaning =
    settings.tau === 0
      ? `No ${trio} would all be better off by teaming up instead.`
      : `No ${trio} could all gain more than ${points(settings.tau)} of satisfaction by teaming up instead.`;
  if (status === 'optimal')
    return { tone: 'success', title: 'Stable, and proven the best possible', text: meaning };
  if (kind === 'edited') {
    return status === 'stable'
      ? { tone: 'success', title: 'Edited by hand, and stable', text: meaning }
      : {
          tone: 'warning',
          title: 'Edited by hand, and not stable',
          text: `Some would rather be together, beyond the tolerance. ${wouldAccept}`,
        };
  }
  if (status === 'stable') {
    const overall = (amount: number) => pointsAtMost(overallOf(amount, sides.engineer.count) ?? 0);
    const headroom =
      filledBound > filled
        ? `Another stable outcome might fill up to ${countOf(filledBound - filled, SEATS)} more.`
        : score
          ? `No stable outcome serves its aims better by more than ${overall(score.bound - score.reached)}.`
          : `No stable outcome beats its overall figure by more than ${overall(bound - total)}.`;
    return { tone: 'success', title: 'Stable', text: `${meaning} ${headroom}` };
  }
  return {
    tone: 'warning',
    title:
      status === 'none-stable' ? 'No stable outcome exists at this tolerance' : 'No stable outcome was found',
    text: `These are the steadiest teams found. ${wouldAccept}`,
  };
}
