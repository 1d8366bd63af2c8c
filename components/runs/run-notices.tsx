'use client';

import { badNewsOf } from '@/components/attention/concerns';
import { Alert } from '@/components/ui/alert';
import { ButtonLink } from '@/components/ui/button-link';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { checkPublicationOp } from '@/lib/domain/api/publications';
import type { RoundState } from '@/lib/domain/round-state';
import { countOf, SIDES } from '@/lib/domain/side-names';
import { areManySilent } from '@/lib/matching/market/is-silent';
import { RetryButton } from './retry-button';
import { verdictOf, type DoneRun, type WatchedRun } from './run-wording';

interface NoticeProps {
  state: RoundState;
  run: DoneRun;
}

const canRetry = ({ state, run }: NoticeProps) =>
  run.kind !== 'edited' && (run.amends ? run.pending : state === 'closed');

export function OutdatedNotice(props: NoticeProps) {
  const { run } = props;
  if (!run.outdated) return null;
  const actions = (canRetry(props) || run.breaks) && (
    <>
      {canRetry(props) && <RetryButton run={run} label="Solve again" />}
      {run.breaks && (
        <ButtonLink size="sm" href={`/admin/rounds/${run.roundId}/rules`}>
          Review the rules
        </ButtonLink>
      )}
    </>
  );
  return (
    <Alert tone="warning" title="This run is outdated, and cannot be published" actions={actions}>
      {run.breaks
        ? `It breaks a newer rule: ${run.breaks}`
        : run.amends
          ? 'Its amendment was abandoned or replaced.'
          : props.state === 'cancelled'
            ? 'The round is cancelled.'
            : 'The round was reopened, amended or given other seats after it.'}
    </Alert>
  );
}

export function OlderRulesNotice({ run }: { run: WatchedRun }) {
  if (!run.hasOlderRules) return null;
  return (
    <Alert
      tone="warning"
      title="The rules have changed since this amendment was solved"
      actions={<RetryButton run={run} label="Solve again" />}
    >
      Its teams were made under the earlier ones. Solve again to use today’s, with the same leavers and
      joiners.
    </Alert>
  );
}

/** An amendment's joiner may have left since it was solved. */
export function UnpublishableNotice({ runId }: { runId: string }) {
  const refusal = useApiQuery(checkPublicationOp, { runId }).data?.refusal;
  return (
    refusal && (
      <Alert tone="danger" title="This amendment cannot be published">
        {refusal}
      </Alert>
    )
  );
}

export function StabilityNotice(props: NoticeProps) {
  const { run } = props;
  const names = useSideNames();
  const { tone, title, text } = verdictOf(run, names);
  const { sides, stopped, timedOut, valid } = run.summary;
  const quiet = SIDES.filter((side) => areManySilent(sides[side].silent, sides[side].count));
  const wasCutShort = stopped || timedOut;
  const isAllWell = !run.outdated && badNewsOf(run.summary, names).length === 0;
  return (
    <>
      <Alert
        tone={tone === 'success' && !isAllWell ? 'info' : tone}
        title={title}
        actions={
          wasCutShort && canRetry(props) && !run.outdated && <RetryButton run={run} label="Solve again" />
        }
      >
        {text}
        {wasCutShort && ' The search was cut short, and this is the best it had.'}
        {run.summary.filled > 0 &&
          (run.kind === 'amendment'
            ? ' This is judged with everyone who stays held in place.'
            : run.summary.holdsPeople && ' This is judged with everyone who was not moved held in place.')}
      </Alert>
      {valid && run.summary.filled > 0 && quiet.length > 0 && (
        <Alert tone="warning" title="“Stable” says little here">
          {quiet.map((side) => countOf(sides[side].silent, names[side])).join(' and ')} gave no preferences,
          and so never count as wanting a change.
        </Alert>
      )}
    </>
  );
}
