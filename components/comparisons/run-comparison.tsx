'use client';

import { TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { badNewsCounts } from '@/components/attention/concerns';
import { RunBadges } from '@/components/runs/run-badges';
import { runPath, runsPath } from '@/components/runs/run-paths';
import {
  AIM_NAMES,
  effortText,
  GOES_FIRST,
  overallCovers,
  runTitle,
  scoreText,
  toleranceText,
  type DoneRun,
} from '@/components/runs/run-wording';
import { Gain, Score } from '@/components/runs/score';
import { SectionHeader } from '@/components/runs/section-header';
import { Card } from '@/components/ui/card';
import { SelectField } from '@/components/ui/select-field';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import type { RunFigures } from '@/lib/domain/api/run-fields';
import { getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import { levelName, NO_AIMS } from '@/lib/domain/rules/aims';
import { averageOf, sideAverageOf } from '@/lib/domain/runs/averages';
import { balanceText, inPercent, percent, points } from '@/lib/domain/runs/plain-words';
import { POOR_SCORE } from '@/lib/domain/runs/poor-scores';
import { capitalise, SIDES, type SideNames } from '@/lib/domain/side-names';
import { ChangeList } from './change-list';

type Row = [label: string, cell: (run: DoneRun) => ReactNode];

const BadCount = ({ count }: { count: number }) =>
  count === 0 ? (
    0
  ) : (
    <span className="inline-flex items-center gap-1 font-semibold">
      <TriangleAlert aria-hidden className="size-3.5 text-warning" /> {count}
    </span>
  );

function LetDownTwice({ runId }: { runId: string }) {
  const { data, error } = useApiQuery(getRunFindingsOp, { runId });
  return data ? <BadCount count={data.again.length} /> : (error?.message ?? '…');
}

const count = (label: string, kind: keyof ReturnType<typeof badNewsCounts>): Row => [
  label,
  ({ summary }) => <BadCount count={badNewsCounts(summary)[kind]} />,
];

function rowsOf(names: SideNames, reference: DoneRun): Row[] {
  const score = (label: string, read: (figures: RunFigures) => number | null): Row => [
    label,
    ({ summary }) => {
      const [own, other] = [read(summary), read(reference.summary)];
      return (
        <>
          {scoreText(own, 1)}{' '}
          {own !== null && other !== null && (
            <Gain value={(inPercent(own, 1) - inPercent(other, 1)) / 100} digits={1} />
          )}
        </>
      );
    },
  ];
  return [
    [
      'Status',
      (run) => (
        <span className="flex flex-wrap gap-1">
          <RunBadges run={run} />
        </span>
      ),
    ],
    count('People not placed', 'unplaced'),
    count(`${capitalise(names.project.plural)} unstaffed`, 'unstaffed'),
    count('Empty seats', 'emptySeats'),
    count(`Poor scores, below ${percent(POOR_SCORE)}`, 'poor'),
    ['Fared poorly last round too', (run) => <LetDownTwice runId={run.id} />],
    score('Overall satisfaction', averageOf),
    ...SIDES.flatMap((side) => [
      score(`${capitalise(names[side].plural)}, average`, ({ sides }) => sideAverageOf(sides[side])),
      [
        `${capitalise(names[side].plural)}, lowest with a team`,
        ({ summary: { sides } }) =>
          sides[side].lowest === null ? '–' : <Score value={sides[side].lowest} />,
      ] satisfies Row,
    ]),
    [
      `${capitalise(names.engineer.plural)} on their first ${names.project.singular}`,
      ({ summary }) => summary.sides.engineer.choices[1].first,
    ],
    ['People who change team', ({ summary }) => summary.moves?.count ?? '–'],
    ['Most that a trio could all gain', ({ summary }) => points(summary.blocking)],
    ['Tolerance', ({ settings }) => capitalise(toleranceText(settings.tau))],
    ['Default balance', ({ settings }) => capitalise(balanceText(settings.gamma))],
    [
      'Minimum satisfaction',
      ({ settings }) => (settings.floor === null ? 'None' : scoreText(settings.floor, 1)),
    ],
    ...(['fairness', 'continuity'] as const).map((aim): Row => [
      AIM_NAMES[aim],
      ({ aims = NO_AIMS }) => levelName(aim, aims[aim]),
    ]),
    [AIM_NAMES.goesFirst, ({ aims = NO_AIMS }) => GOES_FIRST[aims.goesFirst].label],
    [
      'Rules and needs',
      ({ summary: { rules, pins, forbids } }) =>
        rules?.unmet ? `${rules.count}, ${rules.unmet} not kept` : (rules?.count ?? pins + forbids),
    ],
    ['Effort', ({ effort, kind }) => (kind === 'edited' ? 'By hand' : effortText(effort))],
  ];
}

export function RunComparison({ runs }: { runs: DoneRun[] }) {
  const names = useSideNames();
  const [[from, to], setPair] = useState([runs[0], runs[1]]);
  const choose = (label: string, value: DoneRun, onChange: (run: DoneRun) => void) => (
    <SelectField
      label={label}
      className="max-w-64 min-w-0 flex-1"
      value={value.id}
      options={runs.map((run) => ({ value: run.id, label: runTitle(run) }))}
      onChange={({ target }) => onChange(runs[target.selectedIndex])}
    />
  );
  return (
    <div className="space-y-6">
      <SectionHeader
        parent={{ href: runsPath(from.roundId), label: 'Runs' }}
        title="Side by side"
        description={`Coloured figures are points gained or lost against run ${from.number}.`}
      />
      <Card flush>
        <Table label="The runs’ figures">
          <TableHead>
            <TableRow>
              <TableHeader>Figure</TableHeader>
              {runs.map((run) => (
                <TableHeader key={run.id}>
                  <TextLink href={runPath(run)}>{runTitle(run)}</TextLink>
                </TableHeader>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {rowsOf(names, from).map(([label, cell]) => (
              <TableRow key={label}>
                <TableHeader scope="row" className="text-muted">
                  {label}
                </TableHeader>
                {runs.map((run) => (
                  <TableCell key={run.id} className="tabular-nums">
                    {cell(run)}
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
        <p className="border-t p-4 text-xs text-muted sm:px-5">
          {overallCovers(from.summary.sides.engineer.count, names)} A side’s average covers those who gave
          preferences, with anyone who has no team as 0.
        </p>
      </Card>
      {runs.length > 2 && (
        <div className="flex gap-3">
          {choose('From', from, (run) => setPair([run, run.id === to.id ? from : to]))}
          {choose('To', to, (run) => setPair([run.id === from.id ? to : from, run]))}
        </div>
      )}
      <ChangeList
        key={from.id + to.id}
        title={`From run ${from.number} to run ${to.number}`}
        from={from.id}
        to={to.id}
      />
    </div>
  );
}
