import { ListOrdered } from 'lucide-react';
import { useEffect, useId, useRef, useState } from 'react';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { ProgressBar } from '@/components/ui/progress-bar';
import { useSideNames } from '@/lib/client/side-names';
import type { RankingDrag } from '@/lib/client/use-ranking-drag';
import { useRovingFocus } from '@/lib/client/use-roving-focus';
import type { RankingEdit } from '@/lib/domain/ranking';
import type { Side } from '@/lib/matching/market/types';
import { RankedRow, type Row } from './ranked-row';
import { RowActions } from './row-actions';
import type { ListEdits } from './use-list-edits';

/** An imported list can hold thousands. */
const ROWS_AT_A_TIME = 50;

interface RankedListProps {
  names: Record<string, string>;
  side: Side;
  /** How many names HR asks for. */
  least: number;
  edits: ListEdits;
  dragging: RankingDrag;
}

export function RankedList({ names, side, least, edits, dragging: { drag, startDrag } }: RankedListProps) {
  const { plural } = useSideNames()[side];
  const helpId = useId();
  const card = useRef<HTMLElement>(null);
  const roving = useRovingFocus<HTMLOListElement>();
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const [selectedId, select] = useState<string>();
  const rows = edits.ranking.flatMap((tie, place) =>
    tie.map((id, inTie): Row => ({
      item: { id, name: names[id] },
      place,
      tied: tie.length > 1,
      tiedAbove: inTie > 0,
      isLast: place === edits.ranking.length - 1,
    })),
  );
  const selected = rows.find(({ item }) => item.id === selectedId);

  // A row that is moved stays in sight, and one that is removed hands the focus to its neighbour.
  const actedOn = useRef<{ id: string; index: number } | null>(null);
  useEffect(() => {
    if (!actedOn.current) return;
    const { id, index } = actedOn.current;
    actedOn.current = null;
    const moved = card.current!.querySelector(`[data-row="${id}"]`);
    if (moved) {
      moved.scrollIntoView({ block: 'nearest' });
      return;
    }
    const handles = card.current!.querySelectorAll<HTMLElement>('[data-handle]');
    (handles[Math.min(index, handles.length - 1)] ?? card.current!).focus({ preventScroll: true });
  }, [edits.ranking]);

  function apply(change: RankingEdit, row: Row) {
    const index = rows.indexOf(row);
    if (index === limit - 1) setLimit(limit + ROWS_AT_A_TIME);
    if (edits.apply(change, row.item)) actedOn.current = { id: row.item.id, index };
  }

  return (
    <Card
      ref={card}
      tabIndex={-1}
      flush
      headingLevel={3}
      title="Your list"
      description={
        <span id={helpId}>Shift with an arrow key moves a name, = ties it, and Delete removes it.</span>
      }
      className="outline-none max-lg:*:first:sr-only lg:sticky lg:top-4"
    >
      {least > 0 && (
        <ProgressBar
          label={`HR asks for at least ${least}`}
          value={rows.length}
          max={least}
          valueText={rows.length < least ? `${least - rows.length} to go` : 'Long enough'}
          tone={rows.length < least ? 'warning' : 'success'}
          className="border-b px-4 py-3 sm:px-5"
        />
      )}
      {rows.length === 0 ? (
        <EmptyState
          icon={<ListOrdered />}
          title="Nothing here yet"
          description={
            least > 0
              ? `You may leave one list empty. All ${plural} are then the same to you.`
              : `With an empty list, all ${plural} are the same to you.`
          }
        />
      ) : (
        <ol {...roving} aria-label={`Your ${plural}`} className="py-1.5">
          {rows.slice(0, limit).map((row) => (
            <RankedRow
              key={row.item.id}
              {...row}
              tone={SIDE_TONES[side]}
              score={edits.scores?.[row.item.id]}
              helpId={helpId}
              isSelected={row === selected}
              drag={drag}
              onSelect={() => select(row.item.id)}
              onPress={(event) => startDrag(event, row.item)}
              onEdit={(change) => apply(change, row)}
            />
          ))}
        </ol>
      )}
      {rows.length > limit && (
        <div className="border-t p-3 text-center">
          <Button size="sm" onClick={() => setLimit(limit + ROWS_AT_A_TIME)}>
            Show more of the {rows.length.toLocaleString('en')}
          </Button>
        </div>
      )}
      {rows.length > 1 && <RowActions row={selected} onEdit={(change) => apply(change, selected!)} />}
    </Card>
  );
}
