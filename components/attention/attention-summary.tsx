'use client';

import { UnmetNeeds } from '@/components/runs/run-rules';
import type { DoneRun } from '@/components/runs/run-wording';
import { Alert } from '@/components/ui/alert';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import { inWords } from '@/lib/domain/staff-wording';
import { badNewsOf, concernsOf } from './concerns';

/** The attention card in a few lines, for where a run is published or adopted. Nothing shows if all is well. */
export function AttentionSummary({ run }: { run: DoneRun }) {
  const names = useSideNames();
  const distinctName = useDistinctName();
  const news = badNewsOf(run.summary, names);
  const { data } = useApiQuery(getRunFindingsOp, { runId: run.id }, { enabled: news.length > 0 });
  if (news.length === 0) return null;
  const { gaps = [], disappointments = [] } = data ? concernsOf(data, run, names) : {};
  const lines = [...gaps, ...disappointments.map(({ title, rows }) => ({ title, agents: rows, why: '' }))];
  const unmet = run.summary.rules?.unmet ?? 0;
  return (
    <>
      {unmet > 0 && <UnmetNeeds runId={run.id} count={unmet} />}
      <Alert tone="warning" title="Needs attention">
        {lines.length === 0 && news.join(' · ')}
        <ul className="space-y-1.5 empty:hidden">
          {lines.map(({ title, agents, why }) => (
            <li key={title + why}>
              <span className="font-medium">{title}:</span> {inWords(agents.map(distinctName))}. {why}
            </li>
          ))}
        </ul>
      </Alert>
    </>
  );
}
