'use client';

import { useRouter } from 'next/navigation';
import { AttentionSummary } from '@/components/attention/attention-summary';
import { ChangeList } from '@/components/comparisons/change-list';
import { RunFindings } from '@/components/runs/run-findings';
import { runPath } from '@/components/runs/run-paths';
import { overallCovers, scoreText, type DoneRun } from '@/components/runs/run-wording';
import { Score } from '@/components/runs/score';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ErrorAlert } from '@/components/ui/form';
import { Stat } from '@/components/ui/stat';
import { useSideNames } from '@/lib/client/side-names';
import { useApiMutation, useApiQuery } from '@/lib/client/use-api';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { Run, RunFigures } from '@/lib/domain/api/run-fields';
import type { listRunChangesOp } from '@/lib/domain/api/run-reviews';
import { adoptAnswerOp, getRunOp, checkAdoptionOp } from '@/lib/domain/api/runs';
import type { RoundState } from '@/lib/domain/round-state';
import { averageOf } from '@/lib/domain/runs/averages';
import { canEdit } from '@/lib/domain/runs/run-uses';
import { capitalise, countOf, SEATS } from '@/lib/domain/side-names';
import { isStableStatus } from '@/lib/matching/market/result';

const SAME_TOTAL = 1e-6;

const scoreOf = ({ score, total }: RunFigures) => score?.reached ?? total;

function headline(before: RunFigures, after: RunFigures): string {
  if (isStableStatus(before.status) && !isStableStatus(after.status))
    return 'The teams would no longer be stable';
  const seats = after.filled - before.filled;
  if (seats !== 0) return `It would fill ${countOf(Math.abs(seats), SEATS)} ${seats < 0 ? 'fewer' : 'more'}`;
  if (after.total > before.total - SAME_TOTAL && scoreOf(after) < scoreOf(before) - SAME_TOTAL)
    return 'It would go against the run’s aims or priorities';
  if (Math.abs(after.total - before.total) < SAME_TOTAL)
    return 'It would be just as good: a tie, settled by lot';
  return after.total < before.total
    ? 'The losses would outweigh the gains'
    : 'The gains would outweigh the losses';
}

function AdoptButton({ run, amends, isStable }: { run: Run; amends: boolean; isStable: boolean }) {
  const router = useRouter();
  const adopt = useApiMutation(adoptAnswerOp, {
    refresh: false,
    onSuccess({ id }) {
      router.push(runPath({ ...run, id }));
      router.refresh();
    },
  });
  return (
    <>
      <Button
        size="sm"
        variant={isStable ? 'primary' : 'secondary'}
        pending={adopt.isPending || adopt.isSuccess}
        onClick={() => adopt.mutate({ runId: run.id })}
      >
        {amends ? 'Adopt as an amendment' : 'Adopt as a new run'}
      </Button>
      {adopt.error && (
        <p role="alert" className="basis-full font-medium">
          {adopt.error.message}
        </p>
      )}
    </>
  );
}

interface AnswerProps {
  run: DoneRun;
  base: NonNullable<Run['base']>;
  state: RoundState;
}

export function Answer({ run, base, state }: AnswerProps) {
  const names = useSideNames();
  const asked = useApiQuery(getRunOp, { runId: base.id }).data;
  const canAdopt = run.summary.valid && asked !== undefined && canEdit(state, asked);
  const { data: adoption, error } = useApiQuery(
    checkAdoptionOp,
    { runId: run.id },
    { enabled: canAdopt, gcTime: 0 },
  );
  const before = asked?.summary;
  const after = run.summary;
  if (!after.valid) {
    return (
      <>
        <Alert tone="warning" title="It cannot be arranged">
          No teams were found that allow it and keep every rule.
        </Alert>
        <RunFindings run={run} />
      </>
    );
  }
  const lead = ({ subject, counts }: OutputOf<typeof listRunChangesOp>) =>
    before &&
    subject && (
      <>
        {adoption && !adoption.isStable && (
          <Alert
            tone="warning"
            title={
              adoption.refusal ? 'These teams cannot be adopted' : 'Adopted, these teams would not be stable'
            }
          >
            {adoption.refusal ??
              'Once the place is no longer forced, some would rather be together, beyond the tolerance. Publishing them would need your acknowledgement.'}
          </Alert>
        )}
        <ErrorAlert error={error} />
        <Alert
          title={headline(before, after)}
          actions={
            canAdopt &&
            adoption?.refusal === null && (
              <AdoptButton run={run} amends={state === 'published'} isStable={adoption.isStable} />
            )
          }
        >
          {counts.moved} would move, {counts.gained} would gain and {counts.lost} would lose.
          {!canAdopt &&
            scoreOf(after) > scoreOf(before) + SAME_TOTAL &&
            ' Nobody can challenge a forced place, so these teams may not be stable without it.'}
        </Alert>
        <div className="grid grid-cols-2 gap-3 *:first:max-sm:col-span-2 sm:grid-cols-3">
          <Stat
            label={subject.name}
            value={<Score large value={subject.after?.satisfaction ?? null} />}
            hint={
              subject.before?.project ? `now ${scoreText(subject.before.satisfaction)}` : 'now not placed'
            }
          />
          <Stat
            label="Overall"
            value={scoreText(averageOf(after), 1)}
            hint={`now ${scoreText(averageOf(before), 1)}`}
          />
          <Stat
            label={`${capitalise(names.engineer.plural)} placed`}
            value={`${after.filled} of ${after.sides.engineer.count}`}
            hint={`now ${before.filled}`}
          />
          <p className="col-span-full text-xs text-muted">
            {overallCovers(after.sides.engineer.count, names)}
          </p>
        </div>
        <AttentionSummary run={run} />
      </>
    );
  return <ChangeList title="What would change" from={base.id} to={run.id} initially="lost" lead={lead} />;
}
