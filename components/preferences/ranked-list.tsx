import { ListOrdered } from 'lucide-react';
import { useEffect, useId, useRef, useState } from 'react';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { useSideNames } from '@/lib/client/side-names';
import type { RankingDrag } from '@/lib/client/use-ranking-drag';
import type { Named } from '@/lib/domain/api/answers';
import type { RankingEdit } from '@/lib/domain/ranking';
import type { Side } from '@/lib/matching/market/types';
import { RankedRow } from './ranked-row';
import type { ListEdits } from './use-list-edits';

/** An imported list can hold thousands. */
const ROWS_AT_A_TIME = 50;

interface RankedListProps {
  names: Record<string, string>;
  side: Side;
  edits: ListEdits;
  dragging: RankingDrag;
}

export function RankedList({ names, side, edits, dragging: { drag, startDrag } }: RankedListProps) {
  const { plural } = useSideNames()[side];
  const helpId = useId();
  const card = useRef<HTMLElement>(null);
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const rows = edits.ranking.flatMap((tie, place) =>
    tie.map((id, inTie) => ({ id, place, tiedAbove: inTie > 0, tied: tie.length > 1 })),
  );

  // A row that is moved stays in sight, and one that is removed hands the focus to its neighbour.
  const actedOn = useRef<number | null>(null);
  useEffect(() => {
    if (actedOn.current === null) return;
    const handles = card.current!.querySelectorAll<HTMLElement>('[data-handle]');
    if (card.current!.contains(document.activeElement))
      document.activeElement!.scrollIntoView({ block: 'nearest' });
    else
      (handles[Math.min(actedOn.current, handles.length - 1)] ?? card.current!).focus({
        preventScroll: true,
      });
    actedOn.current = null;
  }, [edits.ranking]);

  function apply(change: RankingEdit, item: Named, index: number) {
    actedOn.current = index;
    if (index === limit - 1) setLimit(limit + ROWS_AT_A_TIME);
    edits.apply(change, item);
  }

  return (
    <Card
      ref={card}
      tabIndex={-1}
      flush
      headingLevel={3}
      title="Your list"
      description={rows.length > 0 ? 'Drag, use the arrows, or press = to tie.' : 'Best first.'}
      className="outline-none max-lg:*:first:py-2.5 lg:sticky lg:top-4 max-lg:[&_h3]:sr-only"
    >
      <p id={helpId} hidden>
        Up and down arrows move it, Home puts it first, End puts it last, the equals key ties it with the one
        above, and Delete removes it.
      </p>
      {rows.length === 0 ? (
        <EmptyState
          icon={<ListOrdered />}
          title="Nothing here yet"
          description={`With an empty list, all ${plural} are the same to you.`}
        />
      ) : (
        <ol aria-label={`Your ${plural}`} className="py-1.5">
          {rows.slice(0, limit).map(({ id, ...row }, index) => {
            const item = { id, name: names[id] };
            return (
              <RankedRow
                key={id}
                {...row}
                item={item}
                isLast={row.place === edits.ranking.length - 1}
                tone={SIDE_TONES[side]}
                score={edits.scores?.[id]}
                helpId={helpId}
                drag={drag}
                onPress={(event) => startDrag(event, item)}
                onEdit={(change) => apply(change, item, index)}
              />
            );
          })}
        </ol>
      )}
      {rows.length > limit && (
        <div className="border-t p-3 text-center">
          <Button size="sm" onClick={() => setLimit(limit + ROWS_AT_A_TIME)}>
            Show more of the {rows.length.toLocaleString('en')}
          </Button>
        </div>
      )}
    </Card>
  );
}
