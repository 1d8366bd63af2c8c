'use client';

import { Printer } from 'lucide-react';
import { useState } from 'react';
import { ExportMenu } from '@/components/exports/export-menu';
import { usePartName } from '@/components/home/use-part-name';
import { OutcomeRow } from '@/components/results/outcome-row';
import { PublishedOn } from '@/components/results/published-on';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ErrorAlert } from '@/components/ui/form';
import { RowList } from '@/components/ui/list-row';
import { PageHeader } from '@/components/ui/page-header';
import { SearchField } from '@/components/ui/search-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import { listMovesOp, listPastTeamsOp, type getPastRoundOp } from '@/lib/domain/api/history';
import type { OutputOf } from '@/lib/domain/api/operation';
import { PagedSection } from './paged-section';
import { MoveList, TeamTable } from './round-tables';
import { SpreadCards } from './spread-cards';
import { useWholePrint } from './use-whole-print';

const PAGE_SIZE = 25;

export function PastRound({
  past,
  initialSearch,
}: {
  past: OutputOf<typeof getPastRoundOp>;
  initialSearch: string;
}) {
  const { round, previousRound, mine, spread, unplaced } = past;
  const { project } = useSideNames();
  const nameOf = usePartName();
  const { text, setText, request, setPage } = useListState({}, initialSearch);
  const { search } = request;
  const [movesAt, setMovesAt] = useState({ search, page: 1 });
  const wanted = { roundId: round.id, search, pageSize: PAGE_SIZE };
  const teams = useApiQuery(listPastTeamsOp, { ...wanted, page: request.page });
  const moves = useApiQuery(
    listMovesOp,
    { ...wanted, page: movesAt.search === search ? movesAt.page : 1 },
    { enabled: previousRound !== null },
  );
  const printing = useWholePrint(round.id, search);

  return (
    <div className="space-y-6">
      <PageHeader
        back={{ href: '/history', label: 'Past rounds' }}
        title={round.name}
        description={<PublishedOn published={round} />}
        actions={
          <>
            <Button pending={printing.isPending} onClick={() => printing.mutate()}>
              <Printer /> Print
            </Button>
            <ExportMenu
              exports={mine.length > 0 ? ['teams', 'own-scores', 'statistics'] : ['teams', 'statistics']}
              roundId={round.id}
            />
          </>
        }
        className="-mt-3 print:mt-0"
      />
      <ErrorAlert error={printing.error} />
      {mine.length > 0 && (
        <Card
          flush
          title="Your own score"
          description="Left off the printed page, since it is private."
          className="print:hidden"
        >
          <RowList label="Your own scores">
            {mine.map((own) => (
              <OutcomeRow key={own.id} roundId={round.id} title={nameOf(own)} agent={own} outcome={own} />
            ))}
          </RowList>
        </Card>
      )}
      <SpreadCards spread={spread} unplaced={unplaced} amended={round.amended} />
      <SearchField
        label={`Find a person or ${project.singular}`}
        value={text}
        maxLength={200}
        onChange={(event) => setText(event.target.value)}
        className="max-w-sm print:hidden"
      />
      <PagedSection
        title={search ? `Teams with “${search}”` : 'Teams'}
        query={teams}
        whole={printing.data?.teams}
        onPageChange={setPage}
        empty="No team to show."
      >
        {(items) => <TeamTable teams={items} />}
      </PagedSection>
      {previousRound ? (
        <PagedSection
          title={`Who moved since ${previousRound.name}`}
          query={moves}
          whole={printing.data?.moves}
          onPageChange={(page) => setMovesAt({ search, page })}
          empty={search ? 'No move matches the search.' : 'Nobody moved.'}
        >
          {(items) => <MoveList moves={items} />}
        </PagedSection>
      ) : (
        <p className="text-sm text-muted">
          This is the first published round, so there are no moves to show.
        </p>
      )}
    </div>
  );
}
