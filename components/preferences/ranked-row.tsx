import clsx from 'clsx';
import { GripVertical, X } from 'lucide-react';
import type { KeyboardEvent, PointerEvent } from 'react';
import { IconButton } from '@/components/ui/icon-button';
import { softToneClasses, type Tone } from '@/components/ui/tone';
import type { RankingDrag } from '@/lib/client/use-ranking-drag';
import type { Named } from '@/lib/domain/api/answers';
import type { RankingEdit } from '@/lib/domain/ranking';
import { ordinal } from '@/lib/domain/staff-wording';

type Keys = Partial<Record<string, RankingEdit>>;
const EDIT_OF_KEY: Keys = { '=': 'tie', Delete: 'remove', Backspace: 'remove' };
/** Without Shift, these move the focus. */
const EDIT_WITH_SHIFT: Keys = { ArrowUp: 'up', ArrowDown: 'down', Home: 'top', End: 'add' };

export interface Row {
  item: Named;
  place: number;
  tied: boolean;
  tiedAbove: boolean;
  isLast: boolean;
}

interface RankedRowProps extends Row {
  tone: Tone;
  score: number | undefined;
  helpId: string;
  isSelected: boolean;
  drag: RankingDrag['drag'];
  onSelect: () => void;
  onPress: (event: PointerEvent) => void;
  onEdit: (change: RankingEdit) => void;
}

export function RankedRow(props: RankedRowProps) {
  const { item, place, tied, tiedAbove, tone, score, isSelected, drag, onSelect, onPress, onEdit } = props;
  const { id, name } = item;
  const isDragged = drag?.item.id === id;
  const dropAt = !isDragged && drag?.spot?.rowId === id ? drag.spot.at : null;

  function onKeyDown(event: KeyboardEvent) {
    const change = EDIT_OF_KEY[event.key] ?? (event.shiftKey && EDIT_WITH_SHIFT[event.key]);
    if (!change || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onEdit(change);
  }

  return (
    <li
      data-row={id}
      className={clsx(
        'relative flex items-center px-1 select-none sm:pr-3 sm:pl-2',
        isSelected && 'bg-accent-soft',
        isDragged && 'opacity-40',
      )}
    >
      <button
        type="button"
        data-handle
        aria-label={`Move ${name}, ${tied ? 'joint ' : ''}${ordinal(place + 1)}`}
        aria-describedby={props.helpId}
        aria-current={isSelected || undefined}
        // A finger drags by the number only, so that the rest of the row can scroll.
        onPointerDown={(event) =>
          (event.pointerType === 'mouse' || (event.target as Element).closest('[data-grip]')) &&
          onPress(event)
        }
        onFocus={onSelect}
        onClick={onSelect}
        onKeyDown={onKeyDown}
        className="flex min-h-12 min-w-0 flex-1 cursor-grab! items-center gap-2 rounded-lg text-left -outline-offset-2"
      >
        <span data-grip className="flex h-12 shrink-0 touch-none items-center text-muted">
          <GripVertical aria-hidden className="mx-0.5 size-4" />
          <span
            className={clsx(
              'relative grid h-7 min-w-7 place-items-center rounded-full px-1 text-[0.8125rem] font-semibold tabular-nums',
              softToneClasses[tone],
            )}
          >
            {tiedAbove && <span className="absolute bottom-full mb-0.5 h-4 w-0.5 rounded-full bg-current" />}
            {place + 1}
          </span>
        </span>
        <span data-name className="min-w-0 flex-1 py-1 text-sm/4.5 font-medium wrap-anywhere">
          <bdi>{name}</bdi>
          {score !== undefined && <span className="block text-xs font-normal text-muted">Score {score}</span>}
        </span>
      </button>
      <IconButton
        label={`Remove ${name}`}
        size="sm"
        // The second half of a double tap must not remove the row that has moved up.
        onClick={(event) => event.detail < 2 && onEdit('remove')}
        className="max-sm:h-11"
      >
        <X />
      </IconButton>
      {drag && !isDragged && (
        <span
          data-tie
          className={clsx(
            'absolute inset-y-1.5 right-2 grid w-28 place-items-center rounded-lg border border-dashed text-xs font-medium',
            dropAt === 'tie'
              ? 'border-accent bg-accent-soft text-accent'
              : 'border-line-strong bg-surface text-muted',
          )}
        >
          Drop here to tie
        </span>
      )}
      {(dropAt === 'before' || dropAt === 'after') && (
        <span
          className={clsx(
            'pointer-events-none absolute inset-x-2 z-10 h-0.5 rounded-full bg-accent',
            dropAt === 'before' ? '-top-px' : '-bottom-px',
          )}
        />
      )}
    </li>
  );
}
