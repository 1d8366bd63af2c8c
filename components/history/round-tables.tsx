import { ArrowRight } from 'lucide-react';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table';
import { useSideNames } from '@/lib/client/side-names';
import type { Move } from '@/lib/domain/api/history';
import type { NamedTeam } from '@/lib/domain/api/results';
import { capitalise } from '@/lib/domain/side-names';

export function TeamTable({ teams }: { teams: NamedTeam[] }) {
  const names = useSideNames();
  return (
    <Table label="Teams">
      <TableHead>
        <TableRow>
          {[names.project.singular, names.manager.singular, names.engineer.plural].map((heading, column) => (
            <TableHeader key={column} className="sm:w-1/4 sm:last:w-1/2">
              {capitalise(heading)}
            </TableHeader>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {teams.map(({ project, manager, engineers }) => (
          <TableRow key={project.id} className="align-top">
            <TableHeader scope="row">{project.name}</TableHeader>
            <TableCell>{manager.name}</TableCell>
            <TableCell>
              {engineers.map(({ id, name }, index) => (
                <span key={id} className="max-sm:block">
                  {name}
                  {index < engineers.length - 1 && ', '}
                </span>
              ))}
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}

export function MoveList({ moves }: { moves: Move[] }) {
  const names = useSideNames();
  const place = (project: string | null) => project ?? <span className="text-muted">No team</span>;
  return (
    <ul aria-label="Moves" className="divide-y text-sm">
      {moves.map(({ id, name, side, from, to }) => (
        <li
          key={id}
          className="grid break-inside-avoid grid-cols-1 gap-x-6 px-4 py-2.5 sm:grid-cols-2 sm:px-5"
        >
          <span>
            <span className="font-medium">{name}</span>{' '}
            <span className="text-muted">· {names[side].singular}</span>
          </span>
          <span>
            {place(from)} <ArrowRight aria-hidden className="mx-1 inline size-3.5 text-muted" />
            <span className="sr-only">to</span> {place(to)}
          </span>
        </li>
      ))}
    </ul>
  );
}
