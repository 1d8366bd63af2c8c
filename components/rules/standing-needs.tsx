'use client';

import { useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { listStandingNeedsOp } from '@/lib/domain/api/rules';
import { Covers } from './covers';
import { RemedyButton } from './remedy-button';

export function StandingNeeds({ roundId }: { roundId: string }) {
  const names = useSideNames();
  const [page, setPage] = useState(1);
  const needs = useApiQuery(listStandingNeedsOp, { roundId, page });
  return (
    <ListCard
      query={needs}
      pagesLabel="Pages of standing needs"
      onPageChange={setPage}
      toolbar={
        <div>
          <h2 className="text-base font-semibold">Standing needs</h2>
          <p className="text-sm text-muted">
            From your <TextLink href="/admin/projects">{names.project.plural}</TextLink>,{' '}
            <TextLink href="/admin/people">people</TextLink> and{' '}
            <TextLink href="/admin/settings">settings</TextLink>. They hold in every round that does not
            override them. This round’s seats are under{' '}
            <TextLink href={`/admin/rounds/${roundId}/participants`}>Who takes part</TextLink>.
          </p>
        </div>
      }
      empty={<p className="p-4 text-sm text-muted">The roster asks nothing of these teams.</p>}
    >
      {(items) => (
        <RowList label="Standing needs">
          {items.map(({ sentence, covers, overridden, remedy }, index) => (
            <ListRow
              key={index + sentence}
              title={overridden ? <s className="text-muted">{sentence}</s> : sentence}
              detail={!overridden && <Covers covers={covers} />}
              badges={
                overridden ? (
                  <Badge>Overridden</Badge>
                ) : (
                  remedy && <RemedyButton {...{ roundId, remedy }} about={sentence} />
                )
              }
            />
          ))}
        </RowList>
      )}
    </ListCard>
  );
}
