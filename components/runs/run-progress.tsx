'use client';

import { Square } from 'lucide-react';
import { AbandonAmendment } from '@/components/publications/abandon-amendment';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { ErrorAlert } from '@/components/ui/form';
import { LineChart } from '@/components/ui/line-chart';
import { ProgressBar } from '@/components/ui/progress-bar';
import { Spinner } from '@/components/ui/spinner';
import { useApiMutation } from '@/lib/client/use-api';
import { stopRunOp } from '@/lib/domain/api/runs';
import { overallOf } from '@/lib/domain/runs/averages';
import { countOf, SEATS } from '@/lib/domain/side-names';
import { asPercent } from './chart-scale';
import { RetryButton } from './retry-button';
import { scoreText, type WatchedRun } from './run-wording';

const engineersIn = ({ summary, progress }: WatchedRun) =>
  summary?.sides.engineer.count ?? progress[0]?.engineers ?? 0;

export function RunProgress({ run }: { run: WatchedRun }) {
  const stop = useApiMutation(stopRunOp);
  const last = run.progress.at(-1);
  const isWaiting = run.state === 'queued';
  return (
    <Card
      title={isWaiting ? 'Waiting for the solver' : 'Solving'}
      description="You can leave this page. The run carries on."
      actions={
        <Button pending={stop.isPending || run.stopRequested} onClick={() => stop.mutate({ runId: run.id })}>
          <Square /> {isWaiting ? 'Cancel' : 'Stop and keep the best'}
        </Button>
      }
    >
      <div className="space-y-5">
        <ErrorAlert error={stop.error} />
        {last ? (
          <>
            <ProgressBar
              label={`So far: ${countOf(last.filled, SEATS)} filled, ${scoreText(overallOf(last.total, engineersIn(run)), 1)} overall, ${last.stable ? 'stable' : 'not yet stable'}`}
              value={100 * last.fraction}
            />
            <ProgressChart run={run} />
          </>
        ) : (
          <Spinner
            label={isWaiting ? 'It starts as soon as a solver is free.' : 'Looking for first teams…'}
          />
        )}
      </div>
    </Card>
  );
}

export function RunFailure({ run }: { run: WatchedRun }) {
  const actions = (
    <>
      <RetryButton run={run} label="Retry" />
      {run.pending && <AbandonAmendment roundId={run.roundId} />}
    </>
  );
  return (
    <Alert tone="danger" title="This run did not finish" actions={actions}>
      {run.error}
    </Alert>
  );
}

export function SearchRecord({ run }: { run: WatchedRun }) {
  const seconds = run.progress.at(-1)?.seconds ?? 0;
  const chart = <ProgressChart run={run} />;
  const time = seconds < 1 ? 'under a second' : `${seconds.toFixed(1)} seconds`;
  return (
    <Card title="The search" description={`It took ${time}. No stable outcome can lie above the ceiling.`}>
      {seconds < 1 ? <Disclosure summary="Show the chart">{chart}</Disclosure> : chart}
    </Card>
  );
}

function ProgressChart({ run }: { run: WatchedRun }) {
  const data = run.progress.map(({ seconds, filled, total, bound, stable }) => {
    const best = asPercent(overallOf(total, engineersIn(run)));
    // A ceiling of 100% says nothing, and would flatten the rest of the chart.
    const isTelling = bound !== null && (bound < filled || bound <= total);
    const ceiling = isTelling ? asPercent(overallOf(bound, engineersIn(run))) : null;
    return { x: seconds, best: stable ? best : null, unsteady: stable ? null : best, ceiling };
  });
  const series = [
    { key: 'best', label: 'Best so far', tone: 'accent' } as const,
    { key: 'ceiling', label: 'Proven ceiling', tone: 'neutral' } as const,
    { key: 'unsteady', label: 'Not yet stable', tone: 'warning' } as const,
  ].filter(({ key }) => data.some((row) => row[key] !== null));
  return (
    <LineChart
      step
      label="Best so far against the proven ceiling"
      data={[{ x: 0 }, ...data]}
      series={series}
      xLabel="Seconds"
      yLabel="Overall satisfaction"
      unit="%"
      formatX={(seconds) => String(Number(seconds.toFixed(seconds < 1 ? 2 : 1)))}
    />
  );
}
