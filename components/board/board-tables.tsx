'use client';

import { TeamNeeds } from '@/components/rules/team-needs';
import { Gain, Score, SideDot } from '@/components/runs/score';
import { Card } from '@/components/ui/card';
import { useSideNames } from '@/lib/client/side-names';
import { isTeam, type Table } from '@/lib/domain/runs/seating';
import { countOf } from '@/lib/domain/side-names';
import { FreeSeat, PersonSeat } from './seat';
import type { Board } from './use-board';

const MOST_ON_BENCH = 100;

export function TeamTable({ board, table }: { board: Board; table: Table }) {
  const names = useSideNames();
  const { project, manager, engineers } = table;
  const free = board.seatsOf(project) - engineers.length;
  return (
    <li aria-label={board.nameOf(project)} className="panel flex min-w-0 flex-col">
      <div className="flex items-center gap-2 border-b px-3.5 py-2.5">
        <SideDot side="project" />
        <h3 className="min-w-0 flex-1 text-sm font-semibold">{board.nameOf(project)}</h3>
        <Gain value={board.gains.get(project) ?? 0} />
        {isTeam(table) && <Score value={board.after.satisfaction[project]} brief />}
      </div>
      <div className="flex-1 space-y-0.5 p-1.5">
        {manager ? (
          <PersonSeat key={manager} board={board} seat={{ person: manager, project }} />
        ) : (
          <FreeSeat board={board} project={project} side="manager" label={`No ${names.manager.singular}`} />
        )}
        {engineers.map((engineer) => (
          <PersonSeat key={engineer} board={board} seat={{ person: engineer, project }} />
        ))}
        {free > 0 && (
          <FreeSeat
            board={board}
            project={project}
            side="engineer"
            label={countOf(free, { singular: 'free seat', plural: 'free seats' })}
          />
        )}
      </div>
      <TeamNeeds needs={board.needsOf(table)} />
    </li>
  );
}

export function Bench({ board, found }: { board: Board; found: Set<string> }) {
  const waiting = ['engineer', 'manager'].flatMap((wanted) =>
    board.seats.filter(({ person, project }) => project === null && board.sideOf(person) === wanted),
  );
  const shown = waiting.filter(({ person }) => found.has(person)).slice(0, MOST_ON_BENCH);
  return (
    <Card
      title={`Not placed (${waiting.filter(({ person }) => !board.isPlaced(person)).length})`}
      headingLevel={3}
      description={shown.length < waiting.length && `Showing ${shown.length}. Search to find others.`}
    >
      <div className="grid max-h-38 gap-x-3 gap-y-0.5 overflow-y-auto sm:grid-cols-2 xl:grid-cols-3">
        <FreeSeat board={board} project={null} label="Take out of the team" />
        {shown.map((seat) => (
          <PersonSeat key={seat.person} board={board} seat={seat} />
        ))}
      </div>
    </Card>
  );
}
