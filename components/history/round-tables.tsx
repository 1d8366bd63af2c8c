import clsx from 'clsx';
import { ArrowRight } from 'lucide-react';
import { Fragment } from 'react';
import { hasNeeds, NeedBadges } from '@/components/results/need-badges';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table';
import { useSideNames } from '@/lib/client/side-names';
import type { Move } from '@/lib/domain/api/history';
import type { JudgedTeam } from '@/lib/domain/api/results';
import { labelOf } from '@/lib/domain/namesakes';
import { capitalise } from '@/lib/domain/side-names';

export function TeamTable({ teams }: { teams: JudgedTeam[] }) {
  const names = useSideNames();
  return (
    <Table label="Teams">
      <TableHead>
        <TableRow>
          {[names.project.singular, names.manager.singular, names.engineer.plural].map((heading, column) => (
            <TableHeader key={column} className="last:w-2/5 sm:w-1/4 sm:last:w-1/2">
              {capitalise(heading)}
            </TableHeader>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {teams.map(({ project, manager, engineers, ...needs }) => (
          <Fragment key={project.id}>
            <TableRow className={clsx('align-top', hasNeeds(needs) && 'border-b-0')}>
              <TableHeader scope="row">{labelOf(project)}</TableHeader>
              <TableCell>{labelOf(manager)}</TableCell>
              <TableCell>
                {engineers.map((engineer, index) => (
                  <span key={engineer.id} className="max-sm:block">
                    <bdi>{labelOf(engineer)}</bdi>
                    {index < engineers.length - 1 && ', '}
                  </span>
                ))}
              </TableCell>
            </TableRow>
            {hasNeeds(needs) && (
              <TableRow>
                <TableCell colSpan={3} className="pt-0!">
                  <NeedBadges {...needs} />
                </TableCell>
              </TableRow>
            )}
          </Fragment>
        ))}
      </TableBody>
    </Table>
  );
}

export function MoveList({ moves }: { moves: Move[] }) {
  const names = useSideNames();
  const place = (projects: string[]) => projects.join(', ') || <span className="text-muted">No team</span>;
  return (
    <ul aria-label="Moves" className="divide-y text-sm">
      {moves.map(({ side, before, after, ...person }) => (
        <li
          key={person.id}
          className="grid break-inside-avoid grid-cols-1 gap-x-6 px-4 py-2.5 sm:grid-cols-2 sm:px-5"
        >
          <span>
            <span className="font-medium">{labelOf(person)}</span>{' '}
            <span className="text-muted">· {names[side].singular}</span>
          </span>
          <span>
            {place(before)} <ArrowRight aria-hidden className="mx-1 inline size-3.5 text-muted" />
            <span className="sr-only">to</span> {place(after)}
          </span>
        </li>
      ))}
    </ul>
  );
}
