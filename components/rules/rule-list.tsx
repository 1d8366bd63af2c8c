'use client';

import { Ban, Pin, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { ConfirmOperation } from '@/components/shell/confirm-operation';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { IconButton } from '@/components/ui/icon-button';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { useApiQuery } from '@/lib/client/use-api';
import type { Round } from '@/lib/domain/api/rounds';
import { listRulesOp, removeRuleOp, type Rule } from '@/lib/domain/api/rules';
import { Contradictions } from './contradictions';
import { RuleDialog } from './rule-dialog';

const together = new Intl.ListFormat('en-GB');

function ruleText({ kind, agents }: Rule): string {
  const names = agents.map(({ name }) => name);
  return kind === 'pin' ? names.join(' is pinned to ') : `${together.format(names)} may not be together`;
}

export function RuleList({ round }: { round: Round }) {
  const [page, setPage] = useState(1);
  const [adding, setAdding] = useState<'pin' | 'forbid'>();
  const [removing, setRemoving] = useState<Rule>();
  const rules = useApiQuery(listRulesOp, { roundId: round.id, page });
  const editable = round.state !== 'published';

  const row = (rule: Rule) => (
    <ListRow
      key={rule.id}
      lead={
        <span
          aria-hidden
          className="grid size-9 shrink-0 place-items-center rounded-lg bg-subtle text-muted *:size-4"
        >
          {rule.kind === 'pin' ? <Pin /> : <Ban />}
        </span>
      }
      title={ruleText(rule)}
      detail={rule.reason}
      badges={
        rule.lapsed ? <Badge>No longer applies</Badge> : rule.clashes && <Badge tone="danger">Clashes</Badge>
      }
      action={
        editable && (
          <IconButton label={`Remove: ${ruleText(rule)}`} onClick={() => setRemoving(rule)}>
            <Trash2 />
          </IconButton>
        )
      }
    />
  );
  return (
    <div className="space-y-4">
      {editable ? (
        <div className="flex flex-wrap items-center gap-2">
          <p className="flex-1 basis-72 text-sm text-muted">
            Every run from now on keeps these rules. Only HR admins see them.
          </p>
          <Button onClick={() => setAdding('pin')}>
            <Pin /> Add a pin
          </Button>
          <Button onClick={() => setAdding('forbid')}>
            <Ban /> Add a forbid
          </Button>
        </div>
      ) : (
        <Alert>The rules are fixed while the round is published.</Alert>
      )}
      <Contradictions messages={rules.data?.contradictions} />
      <ListCard
        query={rules}
        onPageChange={setPage}
        empty={
          <EmptyState
            icon={<Pin />}
            title="No rules"
            description="A pin puts someone in a place whatever the preferences say. A forbid keeps two or three apart. Most rounds need few."
          />
        }
      >
        {(items) => <RowList label="Rules">{items.map(row)}</RowList>}
      </ListCard>
      {adding && <RuleDialog roundId={round.id} kind={adding} onClose={() => setAdding(undefined)} />}
      {removing && (
        <ConfirmOperation
          op={removeRuleOp}
          input={{ ruleId: removing.id }}
          title="Remove this rule?"
          description={`${ruleText(removing)}. Runs already made keep it.`}
          confirmLabel="Remove"
          danger
          onDone={() => setPage(1)}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </div>
  );
}
