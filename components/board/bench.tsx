'use client';

import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { FreeSeat, PersonSeat } from './seat';
import type { Board } from './use-board';

const STEP = 20;

/** Those without a team, and then the managers who could lead one more. */
export function Bench({ board, sought }: { board: Board; sought: Set<string> | null }) {
  const [most, setMost] = useState(STEP);
  const free = board.seats.filter(({ project }) => project === null);
  const place = (person: string) => (board.isPlaced(person) ? 2 : Number(board.sideOf(person) === 'manager'));
  const found = free
    .filter(({ person }) => sought?.has(person) ?? true)
    .sort((one, other) => place(one.person) - place(other.person));
  return (
    <section aria-label="Not placed" className="p-3">
      <h2 className="mb-1.5 text-sm font-semibold">
        Not placed ({board.unplaced.length})
        {found.length < free.length && (
          <span className="font-normal text-muted"> · {found.length} found</span>
        )}
      </h2>
      <FreeSeat board={board} project={null} label="Take out of the team" />
      <div className="mt-0.5 max-h-40 space-y-0.5 overflow-y-auto">
        {found.slice(0, most).map((seat) => (
          <PersonSeat key={seat.person} board={board} seat={seat} />
        ))}
        {found.length > most && (
          <Button size="sm" variant="ghost" onClick={() => setMost(most * 4)}>
            Show more of the other {found.length - most}
          </Button>
        )}
      </div>
    </section>
  );
}
