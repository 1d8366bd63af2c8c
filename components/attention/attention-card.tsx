'use client';

import { TriangleAlert } from 'lucide-react';
import { UnmetNeeds } from '@/components/runs/run-rules';
import type { DoneRun } from '@/components/runs/run-wording';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { ErrorAlert } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import type { RoundState } from '@/lib/domain/round-state';
import { badNewsOf, concernsOf } from './concerns';
import { GapSection } from './gap-section';
import { LetDownSection } from './let-down-section';

/** What a run with teams opens with. */
export function AttentionCard({ run, state }: { run: DoneRun; state: RoundState }) {
  const names = useSideNames();
  const news = badNewsOf(run.summary, names);
  const { data, error } = useApiQuery(getRunFindingsOp, { runId: run.id }, { enabled: news.length > 0 });
  if (news.length === 0) {
    return (
      <Alert tone="success" title="Nothing needs attention">
        Everyone is placed, every seat is filled, and no score is poor.
      </Alert>
    );
  }
  const concerns = data && concernsOf(data, run, names);
  const unmet = run.summary.rules?.unmet ?? 0;
  return (
    <Card
      flush
      aria-label="Needs attention"
      className="border-warning/50"
      title={
        <span className="flex items-center gap-2">
          <TriangleAlert aria-hidden className="size-4 text-warning" /> Needs attention
        </span>
      }
      description={news.join(' · ')}
    >
      <div className="divide-y text-sm *:p-4 *:sm:px-5">
        {unmet > 0 && (
          <div>
            <UnmetNeeds runId={run.id} count={unmet} />
          </div>
        )}
        {!concerns && <div>{error ? <ErrorAlert error={error} /> : <Skeleton rows={3} />}</div>}
        {concerns?.gaps.map((gap) => (
          <GapSection key={gap.title + gap.cause} {...{ gap, run, state }} />
        ))}
        {concerns?.disappointments.map((list) => (
          <LetDownSection key={list.label} {...{ list, run, state }} />
        ))}
      </div>
    </Card>
  );
}
