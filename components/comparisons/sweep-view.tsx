'use client';

import { useMutation } from '@tanstack/react-query';
import { Square } from 'lucide-react';
import { runPath, runsPath } from '@/components/runs/run-paths';
import { isUnderWay } from '@/components/runs/run-wording';
import { SectionHeader } from '@/components/runs/section-header';
import { useRuns } from '@/components/runs/use-runs';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { ErrorAlert } from '@/components/ui/form';
import { ProgressBar } from '@/components/ui/progress-bar';
import { callApi } from '@/lib/client/call-api';
import { useSideNames } from '@/lib/client/side-names';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { Run } from '@/lib/domain/api/run-fields';
import { stopRunOp, type listRunsOp } from '@/lib/domain/api/runs';
import { bestAtEachTolerance, stepsOf, type SweepStep } from '@/lib/domain/runs/sweep-steps';
import { SIDES } from '@/lib/domain/side-names';
import { SweepCharts } from './sweep-chart';
import { sweepKinds, type SweepKind } from './sweep-kinds';
import { SweepTable } from './sweep-table';

interface SweepViewProps {
  roundId: string;
  sweep: NonNullable<Run['sweep']>;
  initial: OutputOf<typeof listRunsOp>;
}

export function SweepView({ roundId, sweep, initial }: SweepViewProps) {
  const names = useSideNames();
  const { data = initial, error } = useRuns({ roundId, sweepId: sweep.id }, initial);
  const kind = sweepKinds(names)[sweep.varies];
  const asSolved = stepsOf(data.items, kind.valueOf);
  const steps = sweep.varies === 'tau' ? bestAtEachTolerance(asSolved) : asSolved;
  const runs = steps.map(({ own }) => own);
  const underWay = runs.filter(isUnderWay);
  const stop = useMutation({
    mutationFn: () => Promise.all(underWay.map(({ id }) => callApi(stopRunOp, { runId: id }))),
  });
  const figures = runs.find((run) => run.summary)?.summary;
  const choice = underWay.length === 0 ? kind.choose(steps) : undefined;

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
      {underWay.length === 0 && <Suggestion choice={choice} kind={kind} />}
      {sweep.varies === 'gamma' && figures && (
        <p className="text-sm text-muted">
          {figures.ownBalance} of {SIDES.reduce((sum, side) => sum + figures.sides[side].count, 0)} have set a
          balance of their own, which the default does not change.
        </p>
      )}
      <SweepTable steps={steps} kind={kind} choice={choice} />
      <SweepCharts steps={steps} kind={kind} />
    </div>
  );
}

function Suggestion({ choice, kind }: { choice?: SweepStep; kind: SweepKind }) {
  if (!choice) {
    return (
      <Alert tone="warning" title="No run of this sweep is stable">
        Open one to see what stands in the way.
      </Alert>
    );
  }
  const { value, shown } = choice;
  const review = (
    <ButtonLink size="sm" variant="primary" href={runPath(shown)}>
      Review run {shown.number}
    </ButtonLink>
  );
  return (
    <Alert title={`${kind.column}: “${kind.label(value)}” is a sensible choice`} actions={review}>
      {kind.reasonFor(value)}
      {shown.outdated && ' This run is outdated, so solve again with that setting.'}
    </Alert>
  );
}
