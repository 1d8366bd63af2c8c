import { useMutation } from '@tanstack/react-query';
import { ListFilter, SearchX } from 'lucide-react';
import { useRef, useState, type KeyboardEvent } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { ErrorAlert } from '@/components/ui/form';
import { Pagination } from '@/components/ui/pagination';
import { SearchField } from '@/components/ui/search-field';
import { Skeleton } from '@/components/ui/skeleton';
import { callApi } from '@/lib/client/call-api';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import type { RankingDrag } from '@/lib/client/use-ranking-drag';
import { useRovingFocus } from '@/lib/client/use-roving-focus';
import { listCandidatesOp, type Answer } from '@/lib/domain/api/answers';
import { labelled } from '@/lib/domain/namesakes';
import { placeOf } from '@/lib/domain/ranking';
import { capitalise, countOf } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import { CandidateCard } from './candidate-card';
import { candidateRequest, NO_FILTERS, PAGE_SIZE } from './candidate-request';
import { FilterFields } from './filter-fields';
import type { ListEdits } from './use-list-edits';

interface CandidateBrowserProps {
  answer: Answer;
  side: Side;
  edits: ListEdits;
  startDrag: RankingDrag['startDrag'];
}

/** The server searches and pages, so five thousand candidates weigh no more than twenty. */
export function CandidateBrowser({ answer, side, edits, startDrag }: CandidateBrowserProps) {
  const noun = useSideNames()[side];
  const card = useRef<HTMLElement>(null);
  const roving = useRovingFocus<HTMLUListElement>();
  const [isFiltering, setFiltering] = useState(false);
  const { text, setText, request, setPage, setFilters } = useListState(NO_FILTERS);
  const { data, error, isPaused, refetch } = useApiQuery(
    listCandidatesOp,
    candidateRequest(answer, side, request),
  );
  const filterCount = request.skills.length + Number(request.title !== '') + Number(request.onlyNew);

  // It asks afresh, since the cards on the screen can be a few letters behind.
  const addTopMatch = useMutation({
    scope: { id: 'top match' },
    mutationFn: (search: string) =>
      callApi(listCandidatesOp, candidateRequest(answer, side, { ...request, search, page: 1 })),
    onSuccess: ({ items }) => items.length > 0 && edits.addAll([labelled(items[0])]),
  });
  function onSearchKey({ key, currentTarget, nativeEvent }: KeyboardEvent<HTMLInputElement>) {
    if (key !== 'Enter' || nativeEvent.isComposing || !text.trim()) return;
    addTopMatch.mutate(text.trim());
    currentTarget.select();
  }

  function turnTo(page: number) {
    setPage(page);
    card.current?.scrollIntoView();
    card.current?.focus({ preventScroll: true });
  }

  return (
    <Card
      ref={card}
      tabIndex={-1}
      flush
      aria-label={`${capitalise(noun.plural)} to choose from`}
      className="scroll-mt-4 outline-none"
    >
      <div className="space-y-2 border-b p-2 sm:p-4">
        <div className="flex gap-2">
          <SearchField
            label={`Search ${noun.plural}. Enter adds the top match`}
            placeholder="Search"
            enterKeyHint="enter"
            value={text}
            maxLength={200}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={onSearchKey}
            className="flex-1"
          />
          <Button aria-expanded={isFiltering} onClick={() => setFiltering(!isFiltering)}>
            <ListFilter /> Filter{filterCount > 0 && ` (${filterCount})`}
          </Button>
        </div>
        {isFiltering && data && <FilterFields filters={request} offered={data} onChange={setFilters} />}
        {request.search && Boolean(data?.total) && request.page === 1 && (
          <p className="px-1 text-xs text-muted">Enter adds the top match.</p>
        )}
        <ErrorAlert error={addTopMatch.error} />
      </div>
      <p role="status" className={isPaused ? 'border-b px-4 py-2 text-sm text-muted' : 'sr-only'}>
        {isPaused
          ? 'You are offline. Searching will work again once you are back.'
          : data && `${countOf(data.total, noun)} found`}
      </p>
      {error && (
        <div className="space-y-2 p-4">
          <ErrorAlert error={error} />
          <Button size="sm" onClick={() => void refetch()}>
            Try again
          </Button>
        </div>
      )}
      {!data && !error && (
        <div className="p-4">
          <Skeleton rows={6} />
        </div>
      )}
      {data?.total === 0 && (
        <EmptyState
          icon={<SearchX />}
          title={`No ${noun.plural} match`}
          description="Try another word, or fewer filters."
        />
      )}
      {data && (
        <>
          <ul {...roving} aria-label={capitalise(noun.plural)} className="divide-y">
            {data.items.map((candidate) => {
              const place = placeOf(edits.ranking, candidate.id);
              return (
                <CandidateCard
                  key={candidate.id}
                  candidate={candidate}
                  place={place}
                  side={side}
                  isRuledOut={answer.preferences.vetoes?.includes(candidate.id) ?? false}
                  onToggle={() => edits.apply(place < 0 ? 'add' : 'remove', labelled(candidate))}
                  onPress={(event) => startDrag(event, labelled(candidate))}
                />
              );
            })}
          </ul>
          <Pagination
            page={data.page}
            pageSize={PAGE_SIZE}
            total={data.total}
            onPageChange={turnTo}
            className="border-t p-4"
          />
        </>
      )}
    </Card>
  );
}
