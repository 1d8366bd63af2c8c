'use client';

import clsx from 'clsx';
import { Pin } from 'lucide-react';
import type { DragEvent } from 'react';
import { flushSync } from 'react-dom';
import { Gain, Score, SideDot } from '@/components/runs/score';
import { useSideNames } from '@/lib/client/side-names';
import { seatKey, type Destination, type Seat } from '@/lib/domain/runs/seating';
import type { Side } from '@/lib/matching/market/types';
import type { Board } from './use-board';

const SEAT =
  'relative flex min-h-10 w-full flex-wrap content-center items-center gap-x-2 rounded-md border px-2 py-0.5 text-left text-sm -outline-offset-1 max-lg:scroll-mb-36 sm:min-h-8';
const OPEN = 'border-dashed border-accent hover:bg-accent-soft data-over:bg-accent-soft';

const seatId = (seat: Seat) => `seat-${seatKey(seat)}`;

/** After a move, the button that had the focus is gone, so the focus follows the person. */
export const focusSeat = (seat: Seat) =>
  document.getElementById(seatId(seat))?.focus({ preventScroll: true });

/** Makes an element a place to put down whoever is held, by a drop or a press. Null if they cannot go there. */
function landing(board: Board, destination: Destination, side?: Side) {
  const { held } = board;
  if (!held || (side && board.sideOf(held.person) !== side) || !board.canMove(held, destination)) return null;
  const putDown = () => {
    flushSync(() => board.move(held, destination));
    focusSeat({ ...held, project: destination.project });
  };
  const markOver = (isOver: boolean) => (event: DragEvent) => {
    event.preventDefault();
    event.currentTarget.toggleAttribute('data-over', isOver);
  };
  return {
    onClick: putDown,
    onDragOver: markOver(true),
    onDragLeave: markOver(false),
    onDrop(event: DragEvent) {
      markOver(false)(event);
      putDown();
    },
  };
}

interface PersonSeatProps {
  board: Board;
  seat: Seat;
  /** They are why the search or the filter shows this team. */
  isSought?: boolean;
}

export function PersonSeat({ board, seat, isSought }: PersonSeatProps) {
  const { person, project } = seat;
  const names = useSideNames();
  const side = board.sideOf(person);
  const isHeld = board.held !== null && seatKey(board.held) === seatKey(seat);
  const { title, skills } = board.profileOf(person);
  const about = [title, skills.join(', ')].filter(Boolean).join(' · ');
  const swap = landing(board, seat);
  const look = isHeld
    ? 'border-accent bg-accent-soft'
    : swap
      ? 'border-transparent hover:border-accent data-over:border-accent data-over:bg-accent-soft'
      : 'border-transparent hover:bg-subtle';
  return (
    // Not a button element, since Firefox does not drag those.
    <div
      id={seatId(seat)}
      role="button"
      tabIndex={0}
      aria-pressed={isHeld}
      draggable
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData('text/plain', board.nameOf(person));
        dataTransfer.effectAllowed = 'move';
        board.setHeld(seat);
      }}
      onDragEnd={() => board.setHeld(null)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        event.currentTarget.click();
      }}
      onClick={() => board.setHeld(isHeld ? null : seat)}
      {...swap}
      className={clsx(SEAT, 'cursor-grab select-none', look)}
    >
      <SideDot side={side} />
      <span className="min-w-0 flex-1">
        {swap && <span className="sr-only">Swap with </span>}
        <span className={clsx(side === 'manager' && 'font-medium text-second')}>
          {isSought ? (
            <mark className="rounded-sm bg-warning-soft font-semibold text-inherit ring-2 ring-warning-soft">
              {board.nameOf(person)}
            </mark>
          ) : (
            board.nameOf(person)
          )}
        </span>
        <span className="sr-only">, {names[side].singular}</span>
      </span>
      {board.isPinned(seat) && (
        <Pin role="img" aria-label="pinned" className="size-3.5 shrink-0 text-muted" />
      )}
      <Gain value={board.gains.get(person) ?? 0} />
      {project ? (
        <Score value={board.after.satisfaction[person]} brief />
      ) : (
        board.isPlaced(person) && <span className="text-xs text-muted">can lead another</span>
      )}
      {about && (
        <span title={about} className="line-clamp-2 w-full pl-4 text-xs text-muted">
          {about}
        </span>
      )}
    </div>
  );
}

interface FreeSeatProps {
  board: Board;
  /** Null for the place of those who have no team. */
  project: string | null;
  side?: Side;
  label: string;
}

export function FreeSeat({ board, project, side, label }: FreeSeatProps) {
  const target = landing(board, { project }, side);
  return (
    <button
      type="button"
      disabled={!target}
      {...target}
      className={clsx(SEAT, target ? `${OPEN} text-accent` : 'border-dashed text-muted')}
    >
      {label}
      {project && <span className="sr-only"> on {board.nameOf(project)}</span>}
    </button>
  );
}
