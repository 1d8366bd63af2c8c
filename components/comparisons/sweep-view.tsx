'use client';

import { useMutation } from '@tanstack/react-query';
import { Square } from 'lucide-react';
import { StatusBadge } from '@/components/runs/run-badges';
import { runPath, runsPath } from '@/components/runs/run-paths';
import { isUnderWay, scoreText } from '@/components/runs/run-wording';
import { SectionHeader } from '@/components/runs/section-header';
import { useRuns } from '@/components/runs/use-runs';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ErrorAlert } from '@/components/ui/form';
import { ProgressBar } from '@/components/ui/progress-bar';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { callApi } from '@/lib/client/call-api';
import { useSideNames } from '@/lib/client/side-names';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { Run } from '@/lib/domain/api/run-fields';
import { stopRunOp, type listRunsOp } from '@/lib/domain/api/runs';
import { averageOf } from '@/lib/domain/runs/averages';
import { points } from '@/lib/domain/runs/plain-words';
import { countOf, SEATS, SIDES } from '@/lib/domain/side-names';
import { SweepCharts } from './sweep-chart';
import { stableFigures, sweepKinds } from './sweep-kinds';

interface SweepViewProps {
  roundId: string;
  sweep: NonNullable<Run['sweep']>;
  initial: OutputOf<typeof listRunsOp>;
}

/** What a stable run gives up against the run that asks nothing. */
function costText(run: Run, free: Run | undefined): string {
  const [own, best] = [stableFigures(run), free && stableFigures(free)];
  if (!own || !best) return '–';
  if (own.filled < best.filled) return countOf(best.filled - own.filled, SEATS);
  const cost = (averageOf(best) ?? 0) - (averageOf(own) ?? 0);
  return cost < 0.0005 ? 'Nothing' : points(cost);
}

export function SweepView({ roundId, sweep, initial }: SweepViewProps) {
  const names = useSideNames();
  const { data = initial, error } = useRuns({ roundId, sweepId: sweep.id }, initial);
  const kind = sweepKinds(names)[sweep.varies];
  const { valueOf, buys } = kind;
  // A retry takes the place of the run before it.
  const runs = [...new Map(data.items.toReversed().map((run) => [valueOf(run), run])).values()].sort(
    (one, other) => valueOf(one) - valueOf(other),
  );
  const underWay = runs.filter(isUnderWay);
  const stop = useMutation({
    mutationFn: () => Promise.all(underWay.map(({ id }) => callApi(stopRunOp, { runId: id }))),
  });
  const figures = runs.find((run) => run.summary)?.summary;
  const free = runs.find((run) => valueOf(run) === kind.free);

  return (
    <div className="space-y-6">
      <SectionHeader
        parent={{ href: runsPath(roundId), label: 'Runs' }}
        title={kind.title}
        description={kind.description}
        actions={
          underWay.length > 0 && (
            <Button pending={stop.isPending} onClick={() => stop.mutate()}>
              <Square /> Stop the sweep
            </Button>
          )
        }
      />
      <ErrorAlert error={error ?? stop.error} />
      {underWay.length > 0 && (
        <ProgressBar
          label="Solving"
          value={runs.length - underWay.length}
          max={runs.length}
          valueText={`${runs.length - underWay.length} of ${runs.length} runs`}
        />
      )}
      {sweep.varies === 'gamma' && figures && (
        <Alert>
          {figures.ownBalance} of {SIDES.reduce((sum, side) => sum + figures.sides[side].count, 0)} have set a
          balance of their own, which the default does not change.
        </Alert>
      )}
      <SweepCharts runs={runs} kind={kind} />
      <Card flush>
        <Table label="The sweep’s runs" className="whitespace-nowrap">
          <TableHead>
            <TableRow>
              <TableHeader>{kind.column}</TableHeader>
              {buys && <TableHeader numeric>{buys.label}</TableHeader>}
              <TableHeader numeric>Satisfaction</TableHeader>
              <TableHeader>Status</TableHeader>
              <TableHeader numeric>Seats filled</TableHeader>
              {free && <TableHeader numeric>It costs</TableHeader>}
              <TableHeader numeric>Run</TableHeader>
            </TableRow>
          </TableHead>
          <TableBody>
            {runs.map((run) => (
              <TableRow key={run.id}>
                <TableHeader scope="row">{kind.label(valueOf(run))}</TableHeader>
                {buys && <TableCell numeric>{run.summary?.valid ? buys.count(run.summary) : '–'}</TableCell>}
                <TableCell numeric>{scoreText(run.summary && averageOf(run.summary), 1)}</TableCell>
                <TableCell>
                  <StatusBadge run={run} />
                </TableCell>
                <TableCell numeric>{run.summary?.filled ?? '–'}</TableCell>
                {free && <TableCell numeric>{costText(run, free)}</TableCell>}
                <TableCell numeric>
                  <TextLink href={runPath(run)}>Run {run.number}</TextLink>
                </TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </Card>
    </div>
  );
}
