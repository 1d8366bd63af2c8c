'use client';

import { AbandonAmendment } from '@/components/publications/abandon-amendment';
import { Alert } from '@/components/ui/alert';
import { useSideNames } from '@/lib/client/side-names';
import type { Round } from '@/lib/domain/api/rounds';
import { countOf, SIDES } from '@/lib/domain/side-names';
import { areManySilent } from '@/lib/matching/market/is-silent';
import { RetryButton } from './retry-button';
import { UnmetNeeds } from './run-rules';
import { verdictOf, type DoneRun } from './run-wording';

export function RunNotices({ round, run }: { round: Round; run: DoneRun }) {
  const names = useSideNames();
  const { tone, title, text } = verdictOf(run, names);
  const { sides, stopped, timedOut, valid, rules } = run.summary;
  const quiet = SIDES.filter((side) => areManySilent(sides[side].silent, sides[side].count));
  const wasCutShort = stopped || timedOut;
  const canRetry = run.kind !== 'edited' && (run.amends ? run.pending : round.state === 'closed');
  return (
    <div className="space-y-3">
      {run.outdated && (
        <Alert
          tone="warning"
          title="This run is outdated"
          actions={canRetry && <RetryButton run={run} label="Solve again" />}
        >
          {run.amends
            ? 'Its amendment was abandoned or replaced, so it cannot be published.'
            : 'The round was reopened, amended or given other seats after it, so it cannot be published.'}
        </Alert>
      )}
      {rules && rules.unmet > 0 && <UnmetNeeds runId={run.id} count={rules.unmet} />}
      <Alert
        tone={tone}
        title={title}
        actions={wasCutShort && canRetry && !run.outdated && <RetryButton run={run} label="Solve again" />}
      >
        {text}
        {wasCutShort && ' The search was cut short, and this is the best it had.'}
      </Alert>
      {run.amends && (
        <Alert
          title="Everyone who stays is pinned in place"
          actions={run.pending && <AbandonAmendment roundId={run.roundId} />}
        >
          Stability is judged under those pins. A team with a gap that nobody is free to fill is released, and
          scores can shift a little as names leave or join the lists.
          {run.pending && ' Staff see the current version until you publish this one.'}
        </Alert>
      )}
      {valid && quiet.length > 0 && (
        <Alert tone="warning" title="“Stable” says little here">
          {quiet.map((side) => countOf(sides[side].silent, names[side])).join(' and ')} gave no preferences,
          and so never count as wanting a change.
        </Alert>
      )}
    </div>
  );
}
