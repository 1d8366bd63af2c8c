'use client';

import { useState } from 'react';
import { Covers } from '@/components/rules/covers';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { useApiQuery } from '@/lib/client/use-api';
import { listRunRulesOp } from '@/lib/domain/api/run-reviews';
import { countOf } from '@/lib/domain/side-names';
import type { DoneRun } from './run-wording';

const PAGE_SIZE = 10;

const namesOf = (agents: { name: string }[]) => agents.map(({ name }) => name).join(', ');

export function RunRules({ run }: { run: DoneRun }) {
  const [page, setPage] = useState(1);
  const rules = useApiQuery(listRunRulesOp, { runId: run.id, page, pageSize: PAGE_SIZE });
  const toolbar = (
    <div>
      <h2 className="text-base font-semibold">The rules of this run</h2>
      <p className="text-sm text-muted">
        People are counted by the skills, tags and titles that they had as it started.
      </p>
    </div>
  );
  return (
    <ListCard query={rules} pagesLabel="Pages of rules" onPageChange={setPage} toolbar={toolbar} empty={null}>
      {(items) => (
        <RowList label="The rules of this run">
          {items.map(({ sentence, covers, unmetOn }, index) => (
            <ListRow
              key={index}
              title={sentence}
              detail={<Covers covers={covers} />}
              badges={unmetOn.length > 0 && <Badge tone="danger">Not kept on {namesOf(unmetOn)}</Badge>}
            />
          ))}
        </RowList>
      )}
    </ListCard>
  );
}

/** What an amendment could not keep. */
export function UnmetNeeds({ runId, count }: { runId: string; count: number }) {
  const { data } = useApiQuery(listRunRulesOp, { runId, page: 1, pageSize: PAGE_SIZE });
  const unmet = data?.items.filter(({ unmetOn }) => unmetOn.length > 0) ?? [];
  return (
    <Alert tone="danger" title={`${countOf(count, { singular: 'need', plural: 'needs' })} not kept`}>
      <ul className="mb-1 space-y-1">
        {unmet.map(({ sentence, unmetOn }, index) => (
          <li key={index}>
            {sentence}{' '}
            {!unmetOn.every(({ name }) => sentence.includes(name)) && `Not kept on ${namesOf(unmetOn)}.`}
          </li>
        ))}
        {data && count > unmet.length && <li>And {count - unmet.length} more, listed below.</li>}
      </ul>
      Edit the teams to move someone who can make up for it, or amend with a joiner who can.
    </Alert>
  );
}
