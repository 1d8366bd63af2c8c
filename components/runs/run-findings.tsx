'use client';

import { Obstacles } from '@/components/rules/obstacles';
import { Card } from '@/components/ui/card';
import { ErrorAlert } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import { useApiQuery } from '@/lib/client/use-api';
import { getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import { RetryButton } from './retry-button';
import { boardPath } from './run-paths';
import type { DoneRun } from './run-wording';
import { TripleList } from './triple-list';

/** Who would rather be together or, for a run without teams, what stands in the way. */
export function RunFindings({ run, canRelax }: { run: DoneRun; canRelax?: boolean }) {
  const { data, error } = useApiQuery(getRunFindingsOp, { runId: run.id });
  if (!data) return error ? <ErrorAlert error={error} /> : <Skeleton rows={4} />;
  if (!run.summary.valid) {
    return (
      <Obstacles
        tone="warning"
        title="What stands in the way"
        obstacles={data.obstacles}
        roundId={canRelax ? run.roundId : undefined}
        actions={canRelax && <RetryButton run={run} label="Solve again" />}
      />
    );
  }
  return (
    <Card
      title="Who would rather be together"
      description="Trios who would all be better off as a team, strongest first."
    >
      {data.blockingTriples.length === 0 ? (
        <p className="text-sm text-muted">There are none.</p>
      ) : (
        <TripleList triples={data.blockingTriples} boardHref={boardPath(run)} />
      )}
    </Card>
  );
}
