'use client';

import { CalendarRange, Plus } from 'lucide-react';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { ButtonLink } from '@/components/ui/button-link';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { ListRow, RowList } from '@/components/ui/list-row';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { listRoundsOp } from '@/lib/domain/api/rounds';
import { NewRoundDialog } from './new-round-dialog';
import { RoundBadge, RoundDate } from './round-badge';

export function RoundList() {
  const names = useSideNames();
  const [page, setPage] = useState(1);
  const [drafting, setDrafting] = useState(false);
  const rounds = useApiQuery(listRoundsOp, { page });
  const firstSteps = (
    <div className="flex flex-wrap justify-center gap-2">
      <ButtonLink href="/admin/import">Import a roster</ButtonLink>
      <ButtonLink href="/admin/people">Add people by hand</ButtonLink>
    </div>
  );
  return (
    <>
      <PageHeader
        title="Rounds"
        description="Collect everyone’s wishes, solve, and publish the teams."
        actions={
          <Button variant="primary" onClick={() => setDrafting(true)}>
            <Plus /> New round
          </Button>
        }
      />
      <ListCard
        query={rounds}
        onPageChange={setPage}
        empty={
          <EmptyState
            icon={<CalendarRange />}
            title="No rounds yet"
            description={`Add your people and ${names.project.plural} first, then draft a round.`}
            action={firstSteps}
          />
        }
      >
        {(items) => (
          <RowList label="Rounds">
            {items.map((round) => (
              <ListRow
                key={round.id}
                title={<TextLink href={`/admin/rounds/${round.id}`}>{round.name}</TextLink>}
                detail={<RoundDate round={round} />}
                badges={
                  <>
                    <span className="mr-2 text-sm text-muted tabular-nums">
                      {round.state === 'draft'
                        ? `${round.participants} taking part`
                        : `${round.answered} of ${round.participants} answered`}
                    </span>
                    <RoundBadge state={round.state} />
                  </>
                }
              />
            ))}
          </RowList>
        )}
      </ListCard>
      {drafting && <NewRoundDialog earlier={rounds.data?.items ?? []} onClose={() => setDrafting(false)} />}
    </>
  );
}
