'use client';

import { AgentPicker } from '@/components/runs/agent-picker';
import { Card } from '@/components/ui/card';
import { ComboBox } from '@/components/ui/combo-box';
import type { Destination } from '@/lib/domain/runs/seating';
import type { Board } from './use-board';

interface Option {
  value: string;
  label: string;
  description?: string;
  destination: Destination;
}

function optionsFor(board: Board, person: string): Option[] {
  const side = board.sideOf(person);
  const freePlaces = board.seating
    .filter(({ project, manager, engineers }) =>
      side === 'manager' ? !manager : engineers.length < board.seatsOf(project),
    )
    .map(({ project }) => ({
      value: project,
      label: board.nameOf(project),
      description: 'Take a free place',
      destination: { project },
    }));
  const swaps = board.agents.map(({ id, name }) => {
    const project = board.projectOf.get(id);
    return {
      value: id,
      label: `Swap with ${name}`,
      description: project ? board.nameOf(project) : 'Not placed',
      destination: { swapWith: id },
    };
  });
  const out = { value: 'out', label: 'Take out of the team', destination: { project: null } };
  return [...freePlaces, out, ...swaps].filter(({ destination }) => board.canMove(person, destination));
}

/** Any move in two fields, however far apart the two teams lie on the board. */
export function MoveCard({ board }: { board: Board }) {
  const { held } = board;
  const options = held ? optionsFor(board, held) : [];
  return (
    <Card title="Move someone" headingLevel={3}>
      <div className="space-y-3">
        <AgentPicker label="Who" agents={board.agents} among="people" value={held} onChange={board.setHeld} />
        <ComboBox
          label="Where"
          placeholder={held ? 'Search by name' : 'Choose someone first'}
          options={options}
          value={null}
          onChange={(value) => {
            const chosen = options.find((option) => option.value === value);
            if (held && chosen) board.move(held, chosen.destination);
          }}
        />
      </div>
    </Card>
  );
}
