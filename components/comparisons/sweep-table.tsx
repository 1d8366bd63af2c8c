'use client';

import { StatusBadge } from '@/components/runs/run-badges';
import { runPath } from '@/components/runs/run-paths';
import { isUnderWay, overallCovers, scoreText } from '@/components/runs/run-wording';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import type { RunFigures } from '@/lib/domain/api/run-fields';
import { averageOf } from '@/lib/domain/runs/averages';
import { inPercent, percent, points } from '@/lib/domain/runs/plain-words';
import { POOR_SCORE, poorCount } from '@/lib/domain/runs/poor-scores';
import type { SweepStep } from '@/lib/domain/runs/sweep-steps';
import { capitalise, countOf, SEATS, SIDES } from '@/lib/domain/side-names';
import type { SweepKind } from './sweep-kinds';

/** What stable teams give up against those that ask nothing: the difference of the figures as they are shown. */
function costText(own: RunFigures | null, free: RunFigures | null): string {
  if (!own || !free) return '–';
  if (own.filled < free.filled) return countOf(free.filled - own.filled, SEATS);
  const cost = inPercent(averageOf(free) ?? 0, 1) - inPercent(averageOf(own) ?? 0, 1);
  return cost > 0 ? points(cost / 100) : 'Nothing';
}

interface SweepTableProps {
  steps: SweepStep[];
  kind: SweepKind;
  choice?: SweepStep;
}

export function SweepTable({ steps, kind, choice }: SweepTableProps) {
  const names = useSideNames();
  const free = steps.find(({ value }) => value === kind.free);
  const engineers = steps.find(({ own }) => own.summary)?.own.summary?.sides.engineer.count;
  const columns: { label: string; count: (figures: RunFigures) => number | string }[] = [
    ...(kind.buys ? [kind.buys] : []),
    { label: 'Overall', count: (figures) => scoreText(averageOf(figures), 1) },
    {
      label: `${capitalise(names.engineer.plural)} not placed`,
      count: ({ sides: { engineer } }) => engineer.count - engineer.placed,
    },
    {
      label: 'Poor scores',
      count: ({ sides }) => SIDES.reduce((sum, side) => sum + poorCount(sides[side]), 0),
    },
    { label: 'Seats filled', count: ({ filled, seats }) => `${filled} of ${seats}` },
  ];
  return (
    <Card flush>
      <Table label="The sweep’s runs" className="whitespace-nowrap">
        <TableHead className="whitespace-normal!">
          <TableRow>
            <TableHeader>{kind.column}</TableHeader>
            {columns.map(({ label }) => (
              <TableHeader key={label} numeric>
                {label}
              </TableHeader>
            ))}
            <TableHeader>Status</TableHeader>
            {free && <TableHeader numeric>It costs</TableHeader>}
            <TableHeader numeric>Run</TableHeader>
          </TableRow>
        </TableHead>
        <TableBody>
          {steps.map(({ value, own, shown, stable }) => (
            <TableRow key={value}>
              <TableHeader scope="row">
                {kind.label(value)} {value === choice?.value && <Badge tone="accent">Sensible choice</Badge>}
              </TableHeader>
              {columns.map(({ label, count }) => (
                <TableCell key={label} numeric>
                  {shown.summary?.valid ? count(shown.summary) : '–'}
                </TableCell>
              ))}
              <TableCell>
                {shown === own || isUnderWay(own) ? <StatusBadge run={own} /> : <Badge>Stable</Badge>}{' '}
                {shown.outdated && <Badge>Outdated</Badge>}
              </TableCell>
              {free && <TableCell numeric>{costText(stable, free.stable)}</TableCell>}
              <TableCell numeric>
                <TextLink href={runPath(shown)}>Run {shown.number}</TextLink>
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      {engineers !== undefined && (
        <p className="border-t p-4 text-[0.8125rem] text-muted sm:px-5">
          {overallCovers(engineers, names)} Poor scores are those below {percent(POOR_SCORE)} among the
          placed, on all three sides.
          {steps.some(({ own, shown }) => own !== shown) &&
            ' Each tolerance shows the best of the sweep’s runs that is stable at it, so one run can serve several.'}
        </p>
      )}
    </Card>
  );
}
