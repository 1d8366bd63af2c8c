'use client';

import { useState } from 'react';
import { AttentionCard } from '@/components/attention/attention-card';
import { ChangeList } from '@/components/comparisons/change-list';
import { PreviewDialog } from '@/components/publications/preview-dialog';
import { Answer } from '@/components/questions/answer';
import { ErrorAlert } from '@/components/ui/form';
import { useApiQuery } from '@/lib/client/use-api';
import type { Round } from '@/lib/domain/api/rounds';
import { getRunOp } from '@/lib/domain/api/runs';
import { HeadlineFigures } from './headline-figures';
import { RunActions } from './run-actions';
import { RunBadges } from './run-badges';
import { RunFindings } from './run-findings';
import { OutdatedNotice, StabilityNotice, OlderRulesNotice, UnpublishableNotice } from './run-notices';
import { runPath, runsPath } from './run-paths';
import { RunFailure, RunProgress, SearchRecord } from './run-progress';
import { RunProof } from './run-proof';
import { RunRules } from './run-rules';
import { isUnderWay, originText, questionText, runTitle, settingsText, type WatchedRun } from './run-wording';
import { SectionHeader } from './section-header';
import { SideCards } from './side-cards';
import { TeamList } from './team-list';

const POLL_MS = 500;

export function RunView({ round, initial }: { round: Round; initial: WatchedRun }) {
  const { data: run = initial, error } = useApiQuery(
    getRunOp,
    { runId: initial.id },
    {
      initialData: initial,
      staleTime: POLL_MS,
      refetchInterval: ({ state }) => (isUnderWay(state.data ?? initial) ? POLL_MS : false),
    },
  );
  const [preview, setPreview] = useState<{ agentId: string | null }>();
  const done = run.summary && { ...run, summary: run.summary };
  const { question, base } = run;
  const { state } = round;
  const asked = run.kind === 'question' && question && base && { question, base };

  return (
    <div className="space-y-6">
      {asked ? (
        <SectionHeader
          parent={{ href: `${runPath({ ...run, id: asked.base.id })}/why-not`, label: 'Why not?' }}
          title={questionText(asked.question)}
          description={`A trial: run ${asked.base.number}, solved again with this forced. That run stays as it is.`}
        />
      ) : (
        <SectionHeader
          parent={{ href: runsPath(round.id), label: 'Runs' }}
          title={runTitle(run)}
          badges={<RunBadges run={run} />}
          description={originText(run) + settingsText(run)}
          actions={<RunActions state={state} run={run} onPreview={() => setPreview({ agentId: null })} />}
        />
      )}
      <ErrorAlert error={error} />
      {isUnderWay(run) && <RunProgress run={run} />}
      {run.state === 'failed' && <RunFailure run={run} />}
      {done && asked && <Answer run={done} base={asked.base} state={state} />}
      {done && !asked && (
        <>
          <OutdatedNotice state={state} run={done} />
          <OlderRulesNotice run={run} />
          {run.pending && done.summary.valid && <UnpublishableNotice runId={run.id} />}
          {done.summary.valid && (
            <>
              <AttentionCard state={state} run={done} />
              {done.summary.filled > 0 && <HeadlineFigures figures={done.summary} />}
              {base && (
                <ChangeList title={`What changes from run ${base.number}`} from={base.id} to={run.id} />
              )}
            </>
          )}
          <StabilityNotice state={state} run={done} />
          {done.summary.valid && done.summary.filled > 0 && (
            <>
              <TeamList runId={run.id} onPreview={(agentId) => setPreview({ agentId })} />
              <SideCards figures={done.summary} />
            </>
          )}
          <RunFindings run={done} canRelax={state === 'closed' && !run.amends} />
          {done.summary.rules && <RunRules run={done} />}
          <div className="grid items-start gap-6 lg:grid-cols-2">
            {done.summary.valid && run.progress.length > 0 && <SearchRecord run={run} />}
            <RunProof run={done} />
          </div>
        </>
      )}
      {preview && (
        <PreviewDialog
          runId={run.id}
          initialAgentId={preview.agentId}
          onClose={() => setPreview(undefined)}
        />
      )}
    </div>
  );
}
