import type { DoneRun } from '@/components/runs/run-wording';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { RunFigures } from '@/lib/domain/api/run-fields';
import type { getRunFindingsOp, LetDown } from '@/lib/domain/api/run-reviews';
import { percent } from '@/lib/domain/runs/plain-words';
import { POOR_SCORE, poorCount } from '@/lib/domain/runs/poor-scores';
import type { UnplacedCause } from '@/lib/domain/runs/unplaced-causes';
import { countOf, PEOPLE, SIDES, type SideNames } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';

export const EMPTY_SEATS = { singular: 'empty seat', plural: 'empty seats' };
const POOR_SCORES = { singular: 'poor score', plural: 'poor scores' };

export function badNewsCounts({ sides, seats, filled }: RunFigures) {
  const without = (side: Side) => sides[side].count - sides[side].placed;
  return {
    unplaced: without('engineer') + without('manager'),
    unstaffed: without('project'),
    emptySeats: seats - filled,
    poor: SIDES.reduce((sum, side) => sum + poorCount(sides[side]), 0),
  };
}

/** A run's bad news in a few words each, from its figures alone. Empty if it has none. */
export function badNewsOf(figures: RunFigures, names: SideNames): string[] {
  const { unplaced, unstaffed, emptySeats, poor } = badNewsCounts(figures);
  const unmet = figures.rules?.unmet ?? 0;
  return [
    unplaced > 0 && `${countOf(unplaced, PEOPLE)} not placed`,
    unstaffed > 0 && `${countOf(unstaffed, names.project)} unstaffed`,
    emptySeats > 0 && countOf(emptySeats, EMPTY_SEATS),
    unmet > 0 && `${countOf(unmet, { singular: 'need', plural: 'needs' })} not kept`,
    poor > 0 && countOf(poor, POOR_SCORES),
  ].filter((news) => news !== false);
}

/** People without a team, or projects with empty seats, for one cause. */
export interface Gap {
  title: string;
  side: Side;
  cause: UnplacedCause;
  why: string;
  agents: { id: string; name: string }[];
}

export interface Disappointment {
  title: string;
  /** Names the list for a screen reader. */
  label: string;
  rows: LetDown[];
}

/** All that needs attention, the gravest first. */
export function concernsOf(findings: OutputOf<typeof getRunFindingsOp>, run: DoneRun, names: SideNames) {
  const unstaffed = new Set(findings.unstaffed);
  const gapsOf = (ofProjects: boolean, state: string, holds: (id: string) => boolean = () => true): Gap[] =>
    findings.unplaced
      .filter(({ side }) => (side === 'project') === ofProjects)
      .map((group) => ({ ...group, agents: group.agents.filter(({ id }) => holds(id)) }))
      .filter(({ agents }) => agents.length > 0)
      .map((group) => ({
        ...group,
        title: `${countOf(group.agents.length, names[group.side])} ${state}`,
        why: causeText(group.cause, group.side, run, names),
      }));
  const { again, poor } = findings;
  const disappointments: Disappointment[] = [
    {
      label: 'Let down twice',
      rows: again,
      title: `${countOf(again.length, PEOPLE)} fared poorly last round too`,
    },
    {
      label: 'Poor scores',
      rows: poor,
      title: `${countOf(poor.length, POOR_SCORES)}, below ${percent(POOR_SCORE)}`,
    },
  ];
  return {
    gaps: [
      ...gapsOf(false, 'not placed'),
      ...gapsOf(true, 'unstaffed', (id) => unstaffed.has(id)),
      ...gapsOf(true, `short of ${names.engineer.plural}`, (id) => !unstaffed.has(id)),
    ],
    disappointments: disappointments.filter(({ rows }) => rows.length > 0),
  };
}

function causeText(
  cause: UnplacedCause,
  side: Side,
  run: DoneRun,
  { engineer, manager, project }: SideNames,
): string {
  const options = side === 'project' ? 'everyone who is left' : 'every free place';
  switch (cause) {
    case 'no-project':
      return side === 'engineer'
        ? 'Every seat is taken.'
        : `Every ${project.singular} has its ${manager.singular}.`;
    case 'no-manager':
      return `No ${manager.singular} is left to lead another team.`;
    case 'no-engineer':
      return `No ${engineer.singular} is left.`;
    case 'floor':
      return 'Someone would fall to the minimum satisfaction or below.';
    case 'veto':
    case 'forbid':
    case 'pin':
      return `${{ veto: 'Vetoes', forbid: 'Forbids', pin: 'Pins' }[cause]} rule out ${options}.`;
    case 'needs':
      return `The teams’ sizes and needs rule out ${options}.`;
    case 'together':
      return 'Those who must stay together do not fit into the free seats.';
    case 'left-open':
      if (run.kind === 'edited') return 'A place is free, and the edit left it so.';
      if (run.summary.stopped || run.summary.timedOut)
        return 'A place is free, but the search was cut short.';
      return 'A place is free, but no way was found to fill it without making the teams less stable.';
  }
}
