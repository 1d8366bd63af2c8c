'use client';

import { History } from 'lucide-react';
import { LinkRow } from '@/components/home/link-row';
import { PublishedOn } from '@/components/results/published-on';
import { EmptyState } from '@/components/ui/empty-state';
import { ListCard } from '@/components/ui/list-card';
import { RowList } from '@/components/ui/list-row';
import { SearchField } from '@/components/ui/search-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import { listHistoryOp } from '@/lib/domain/api/history';
import { countOf, PEOPLE } from '@/lib/domain/side-names';
import { inWords } from '@/lib/domain/staff-wording';

const TEAMS = { singular: 'team', plural: 'teams' };

export function HistoryList() {
  const { project } = useSideNames();
  const { text, setText, request, setPage } = useListState();
  const query = useApiQuery(listHistoryOp, { ...request, pageSize: 20 });
  return (
    <ListCard
      query={query}
      onPageChange={setPage}
      toolbar={
        <SearchField
          label={`Search by person or ${project.singular}`}
          value={text}
          maxLength={200}
          onChange={(event) => setText(event.target.value)}
        />
      }
      empty={
        <EmptyState
          icon={<History />}
          title={request.search ? 'No round has a team with that name in it' : 'No round is published yet'}
          description={
            request.search
              ? 'Rounds keep the names of their day, so try an earlier name too.'
              : 'Each one will show here with its teams.'
          }
        />
      }
    >
      {(rounds) => (
        <RowList label="Published rounds">
          {rounds.map((round) => (
            <LinkRow
              key={round.id}
              href={`/history/${round.id}${round.matches.length > 0 ? `?${new URLSearchParams({ search: request.search })}` : ''}`}
              title={round.name}
              detail={
                <>
                  <PublishedOn published={round} /> · {countOf(round.teams, TEAMS)},{' '}
                  {countOf(round.people, PEOPLE)}
                  {round.matches.map(({ id, name, side, projectNames }) => (
                    <span key={id} className="block text-ink">
                      {name} {side === 'project' ? 'had a team' : `was on ${inWords(projectNames)}`}
                    </span>
                  ))}
                </>
              }
            />
          ))}
        </RowList>
      )}
    </ListCard>
  );
}
