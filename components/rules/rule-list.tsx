'use client';

import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { IconButton } from '@/components/ui/icon-button';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { useApiQuery } from '@/lib/client/use-api';
import type { Round } from '@/lib/domain/api/rounds';
import { listRulesOp, removeRuleOp, type Rule } from '@/lib/domain/api/rules';
import { Covers } from './covers';
import { Obstacles } from './obstacles';
import { RuleDialog } from './rule-dialog';
import { StandingNeeds } from './standing-needs';

export function RuleList({ round }: { round: Round }) {
  const [page, setPage] = useState(1);
  const [adding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<Rule>();
  const rules = useApiQuery(listRulesOp, { roundId: round.id, page });
  const isPublished = round.state === 'published';
  const editable = !isPublished && round.state !== 'cancelled';

  const row = (rule: Rule) => (
    <ListRow
      key={rule.id}
      title={rule.sentence}
      detail={
        <>
          <Covers covers={rule.covers} />
          {rule.reason}
        </>
      }
      badges={
        rule.lapsed ? <Badge>No longer applies</Badge> : rule.clashes && <Badge tone="danger">Clashes</Badge>
      }
      action={
        (editable || isPublished) && (
          <IconButton label={`Remove: ${rule.sentence}`} onClick={() => setRemoving(rule)}>
            <Trash2 />
          </IconButton>
        )
      }
    />
  );
  return (
    <div className="space-y-4">
      {isPublished && (
        <Alert>
          No rule can be added while the round is published. You can remove one that stands in the way of an
          amendment.
        </Alert>
      )}
      {editable && <Obstacles roundId={round.id} obstacles={rules.data?.obstacles} />}
      <ListCard
        query={rules}
        onPageChange={setPage}
        toolbar={
          <div className="flex flex-wrap items-center gap-3">
            <div className="flex-1 basis-60">
              <h2 className="text-base font-semibold">This round’s rules</h2>
              <p className="text-sm text-muted">
                Every run from now on keeps them. Staff see a team’s size and skill needs, and nothing else of
                them.
              </p>
            </div>
            {editable && (
              <Button variant="primary" onClick={() => setAdding(true)}>
                <Plus /> Add a rule
              </Button>
            )}
          </div>
        }
        empty={
          <p className="p-4 text-sm text-muted">
            None yet. A rule can ask for a skill or a size, keep people together or apart, or pin someone in
            place.
          </p>
        }
      >
        {(items) => <RowList label="Rules">{items.map(row)}</RowList>}
      </ListCard>
      {editable && <StandingNeeds roundId={round.id} />}
      {adding && <RuleDialog roundId={round.id} onClose={() => setAdding(false)} />}
      {removing && (
        <ConfirmOperation
          op={removeRuleOp}
          input={{ ruleId: removing.id }}
          title="Remove this rule?"
          description={`${removing.sentence} Runs already made keep it.`}
          confirmLabel="Remove"
          danger
          onDone={() => setPage(1)}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </div>
  );
}
