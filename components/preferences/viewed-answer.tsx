import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { LocalTime } from '@/components/ui/local-time';
import { samePreferences } from '@/lib/domain/answer-contents';
import type { viewAnswerOp } from '@/lib/domain/api/answers';
import type { OutputOf } from '@/lib/domain/api/operation';
import { labelOf, withLabels } from '@/lib/domain/namesakes';
import { inWords } from '@/lib/domain/staff-wording';
import { AnswerSummary } from './answer-summary';

/** Someone else's answer, as an admin reads it. */
export function ViewedAnswer({ answer }: { answer: OutputOf<typeof viewAnswerOp> }) {
  const { agent, round, savedAt, withdrawn } = answer;
  return (
    <div className="max-w-3xl space-y-4">
      <Alert>These preferences are private. That you opened them is now in the audit log.</Alert>
      {answer.isStandIn && (
        <Alert tone="warning">
          This is a former owner’s answer. It counts because the present owner has given none, and they cannot
          see it.
        </Alert>
      )}
      <Card
        title={`Preferences of ${labelOf(agent)}`}
        description={
          <div className="mt-1 flex flex-wrap items-center gap-2">
            {savedAt && (
              <span>
                Saved <LocalTime value={savedAt} />
              </span>
            )}
            {answer.confirmedAt && <Badge tone="success">Confirmed</Badge>}
            {answer.source === 'imported' && <Badge>Imported</Badge>}
            {answer.state === 'withdrawn' && <Badge tone="warning">Withdrawn</Badge>}
          </div>
        }
        actions={
          <ButtonLink size="sm" href={`/admin/rounds/${round.id}/participants`}>
            Back to the list
          </ButtonLink>
        }
      >
        {samePreferences(answer.preferences, {}) ? (
          <EmptyState title="No preferences given" />
        ) : (
          <AnswerSummary answer={withLabels(answer)} />
        )}
        {withdrawn.length > 0 && (
          <p className="mt-4 text-sm text-muted">
            Left out, as no longer in the round: {inWords(withdrawn.map(labelOf))}.
          </p>
        )}
      </Card>
    </div>
  );
}
