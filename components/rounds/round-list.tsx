'use client';

import { Archive, CalendarRange, Plus } from 'lucide-react';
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

export function RoundList({ archived }: { archived: boolean }) {
  const names = useSideNames();
  const [page, setPage] = useState(1);
  const [drafting, setDrafting] = useState(false);
  const rounds = useApiQuery(listRoundsOp, { page, archived });
  const inArchive = rounds.data?.inArchive;
  const firstSteps = (
    <div className="flex flex-wrap justify-center gap-2">
      <ButtonLink href="/admin/import">Import a roster</ButtonLink>
      <ButtonLink href="/admin/people">Add people by hand</ButtonLink>
    </div>
  );
  return (
    <>
      <PageHeader
        back={archived ? { href: '/admin', label: 'Rounds in use' } : undefined}
        title={archived ? 'Archived rounds' : 'Rounds'}
        description={
          archived
            ? 'Kept whole, but off everyone’s home page.'
            : 'Collect everyone’s wishes, solve, and publish the teams.'
        }
        actions={
          <>
            {!archived && inArchive && (
              <ButtonLink href="/admin?archived">
                <Archive /> Archived ({inArchive})
              </ButtonLink>
            )}
            <Button variant="primary" onClick={() => setDrafting(true)}>
              <Plus /> New round
            </Button>
          </>
        }
      />
      <ListCard
        query={rounds}
        onPageChange={setPage}
        empty={
          archived || inArchive ? (
            <EmptyState
              icon={<Archive />}
              title={archived ? 'No round is archived' : 'Every round is archived'}
            />
          ) : (
            <EmptyState
              icon={<CalendarRange />}
              title="No rounds yet"
              description={`Add your people and ${names.project.plural} first, then draft a round.`}
              action={firstSteps}
            />
          )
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
                      {round.openedAt === null
                        ? `${round.participants} taking part`
                        : `${round.answered} of ${round.participants} answered`}
                    </span>
                    <RoundBadge round={round} />
                  </>
                }
              />
            ))}
          </RowList>
        )}
      </ListCard>
      {drafting && <NewRoundDialog onClose={() => setDrafting(false)} />}
    </>
  );
}
