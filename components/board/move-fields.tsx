'use client';

import { ComboBox } from '@/components/ui/combo-box';
import { seatKey, type Destination, type Seat } from '@/lib/domain/runs/seating';
import type { Board } from './use-board';

interface Option {
  value: string;
  label: string;
  description?: string;
  destination: Destination;
}

const placeOf = (board: Board, { person, project }: Seat) =>
  project ? board.nameOf(project) : board.isPlaced(person) ? 'Can lead another' : 'Not placed';

function optionsFor(board: Board, from: Seat): Option[] {
  const freePlaces = board.seating
    .filter(({ project }) => board.prospects.get(project)?.hasRoom)
    .map(({ project }) => ({
      value: project,
      label: board.nameOf(project),
      description: 'Take a free place',
      destination: { project },
    }));
  const swaps = board.seats.map((seat) => ({
    value: seatKey(seat),
    label: `Swap with ${board.nameOf(seat.person)}`,
    description: placeOf(board, seat),
    destination: seat,
  }));
  const out = { value: 'out', label: 'Take out of the team', destination: { project: null } };
  return [out, ...freePlaces, ...swaps].filter(({ destination }) => board.canMove(from, destination));
}

/** Any move in two fields, however far apart the two teams lie on the board. */
export function MoveFields({ board }: { board: Board }) {
  const { held, seats } = board;
  const options = held ? optionsFor(board, held) : [];
  return (
    <div className="space-y-2">
      <ComboBox
        label="Who"
        hideLabel
        placeholder="Who would you move?"
        options={seats.map((seat) => ({
          value: seatKey(seat),
          label: board.nameOf(seat.person),
          description: placeOf(board, seat),
        }))}
        value={held && seatKey(held)}
        onChange={(key) => board.setHeld(seats.find((seat) => seatKey(seat) === key) ?? null)}
      />
      <ComboBox
        label="Where"
        hideLabel
        placeholder={held ? 'Where to, or swap with whom?' : 'Where to? Choose someone first'}
        options={options}
        value={null}
        onChange={(value) => {
          const chosen = options.find((option) => option.value === value);
          if (held && chosen) board.move(held, chosen.destination);
        }}
      />
    </div>
  );
}
