import type { Side, Team } from '@/lib/matching/market/types';

/** A project on the team board. Between moves it may lack its manager or its engineers. */
export interface Table {
  project: string;
  manager: string | null;
  engineers: string[];
}

/** Another person of the same side, a free place on a project, or (null) no team. */
export type Destination = { swapWith: string } | { project: string | null };

export function seatingOf(projects: string[], teams: Team[]): Table[] {
  const teamOf = new Map(teams.map((team) => [team.project, team]));
  return projects.map((project) => teamOf.get(project) ?? { project, manager: null, engineers: [] });
}

export const peopleAt = ({ manager, engineers }: Table) => (manager ? [manager, ...engineers] : engineers);

export const isTeam = (table: Table): table is Team => table.manager !== null && table.engineers.length > 0;

/** Tables that the move leaves alone keep their identity. */
export function withMove(seating: Table[], person: string, side: Side, destination: Destination): Table[] {
  const other = 'swapWith' in destination ? destination.swapWith : null;
  const project = 'project' in destination ? destination.project : null;
  const replaced = (id: string) => (id === person ? other : id === other ? person : id);
  return seating.map((table) => {
    if (table.project !== project && peopleAt(table).every((id) => replaced(id) === id)) return table;
    const manager = table.manager && replaced(table.manager);
    const engineers = table.engineers.flatMap((id) => replaced(id) ?? []);
    if (table.project !== project) return { ...table, manager, engineers };
    return side === 'manager'
      ? { ...table, manager: person, engineers }
      : { ...table, manager, engineers: [...engineers, person] };
  });
}
