'use client';

import clsx from 'clsx';
import { TeamNeeds } from '@/components/rules/team-needs';
import { Gain, Score, SideDot } from '@/components/runs/score';
import { Badge } from '@/components/ui/badge';
import { useSideNames } from '@/lib/client/side-names';
import { isTeam, type Table } from '@/lib/domain/runs/seating';
import { countOf } from '@/lib/domain/side-names';
import { ProspectLine } from './prospects';
import { FreeSeat, PersonSeat } from './seat';
import type { Board } from './use-board';
import { tableId, type BoardView } from './use-board-view';

export function TeamTable({ board, view, table }: { board: Board; view: BoardView; table: Table }) {
  const names = useSideNames();
  const { project, manager, engineers } = table;
  const free = board.freeSeatsAt(table);
  const prospect = board.prospects.get(project);
  const skills = board.profileOf(project).skills.join(', ');
  const seatOf = (person: string) => (
    <PersonSeat key={person} board={board} seat={{ person, project }} isSought={view.sought?.has(person)} />
  );
  return (
    <li
      id={tableId(project)}
      aria-label={board.nameOf(project)}
      className={clsx(
        'panel flex min-w-0 scroll-my-3 flex-col max-lg:scroll-mb-36',
        view.singledOut === project ? 'ring-2 ring-accent' : prospect?.isBest && 'border-success',
      )}
    >
      <div className="border-b px-3.5 py-2">
        <div className="flex items-center gap-2">
          <SideDot side="project" />
          <h2 className="min-w-0 flex-1 text-sm font-semibold">{board.nameOf(project)}</h2>
          <Gain value={board.gains.get(project) ?? 0} />
          {isTeam(table) ? (
            <Score value={board.after.satisfaction[project]} brief />
          ) : (
            <Badge tone="warning" className="-my-0.5">
              No team
            </Badge>
          )}
        </div>
        {/* Its height is fixed: a browser gives up a drag if the page shifts as it begins. */}
        <p className="flex h-5 items-center gap-1.5 pl-4 text-xs whitespace-nowrap text-muted">
          {prospect ? (
            <ProspectLine board={board} prospect={prospect} />
          ) : (
            <span title={skills} className="truncate">
              {skills || `${engineers.length} of ${engineers.length + free} seats`}
            </span>
          )}
        </p>
      </div>
      <div className="flex-1 space-y-0.5 p-1.5">
        {manager ? (
          seatOf(manager)
        ) : (
          <FreeSeat board={board} project={project} side="manager" label={`No ${names.manager.singular}`} />
        )}
        {engineers.map(seatOf)}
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
