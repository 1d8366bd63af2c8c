'use client';

import { ChangeList } from '@/components/comparisons/change-list';
import { RunFindings } from '@/components/runs/run-findings';
import { scoreText, type DoneRun } from '@/components/runs/run-wording';
import { Alert } from '@/components/ui/alert';
import { Stat } from '@/components/ui/stat';
import { useApiQuery } from '@/lib/client/use-api';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { Run, RunFigures } from '@/lib/domain/api/run-fields';
import type { listRunChangesOp } from '@/lib/domain/api/run-reviews';
import { getRunOp } from '@/lib/domain/api/runs';

import { averageOf } from '@/lib/domain/runs/averages';
import { countOf, SEATS } from '@/lib/domain/side-names';
import { isStableStatus } from '@/lib/matching/market/result';

const SAME_TOTAL = 1e-6;

export const questionText = ({ person, project, partner }: NonNullable<Run['question']>) =>
  `${person.name} on ${project.name}${partner ? ` with ${partner.name}` : ''}`;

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

export function Answer({ run, base }: { run: DoneRun; base: NonNullable<Run['base']> }) {
  const before = useApiQuery(getRunOp, { runId: base.id }).data?.summary;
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
        <Alert title={headline(before, after)}>
          {counts.gained} would gain and {counts.lost} would lose.
          {scoreOf(after) > scoreOf(before) + SAME_TOTAL &&
            ' Nobody can challenge a forced place, so these teams may not be stable without it.'}
        </Alert>
        <div className="grid grid-cols-2 gap-3 *:first:max-sm:col-span-2 sm:grid-cols-3">
          <Stat
            label={subject.name}
            value={scoreText(subject.after?.satisfaction ?? null)}
            hint={
              subject.before?.project ? `now ${scoreText(subject.before.satisfaction)}` : 'now not placed'
            }
          />
          <Stat
            label="Overall"
            value={scoreText(averageOf(after), 1)}
            hint={`now ${scoreText(averageOf(before), 1)}`}
          />
          <Stat label="Seats filled" value={after.filled} hint={`now ${before.filled}`} />
        </div>
      </>
    );
  return <ChangeList title="What would change" from={base.id} to={run.id} initially="lost" lead={lead} />;
}
