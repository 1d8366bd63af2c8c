import { ArrowDown, ArrowUp, ArrowUpToLine, Equal } from 'lucide-react';
import { IconButton } from '@/components/ui/icon-button';
import type { RankingEdit } from '@/lib/domain/ranking';
import type { Row } from './ranked-row';

/**
 * The buttons stay where they are while the row moves, so that two taps in one spot move it twice.
 * They are no tab stops: the row itself has a key for each.
 */
export function RowActions({ row, onEdit }: { row: Row | undefined; onEdit: (change: RankingEdit) => void }) {
  const action = (change: RankingEdit, label: string, isOff: boolean) => ({
    label,
    variant: 'secondary' as const,
    tabIndex: -1,
    // At an end a button is only marked as off, since disabling it would drop the focus.
    'aria-disabled': isOff || undefined,
    className:
      'touch-manipulation aria-disabled:cursor-default aria-disabled:opacity-40! aria-pressed:bg-accent-soft aria-pressed:text-accent',
    onClick: () => onEdit(change),
  });
  return (
    <div className="sticky bottom-16 z-10 flex h-14 items-center gap-1 border-t bg-surface pr-1.5 pl-3 sm:bottom-14 sm:px-4">
      {row ? (
        <>
          <bdi className="mr-auto line-clamp-2 min-w-0 text-[0.8125rem]/4 font-medium">{row.item.name}</bdi>
          <IconButton {...action('top', `Move ${row.item.name} to the top`, row.place === 0 && !row.tied)}>
            <ArrowUpToLine />
          </IconButton>
          <IconButton {...action('up', `Move ${row.item.name} up`, row.place === 0 && !row.tied)}>
            <ArrowUp />
          </IconButton>
          <IconButton {...action('down', `Move ${row.item.name} down`, row.isLast && !row.tied)}>
            <ArrowDown />
          </IconButton>
          <IconButton
            aria-pressed={row.tiedAbove}
            {...action('tie', `Tie ${row.item.name} with the one above`, row.place === 0 && !row.tiedAbove)}
          >
            <Equal />
          </IconButton>
        </>
      ) : (
        <p className="text-[0.8125rem] text-muted">Choose a name to move or tie it, or drag its number.</p>
      )}
    </div>
  );
}
