import type { Side, Team } from '@/lib/matching/market/types';

/** A project on the team board. Between moves it may lack its manager or its engineers. */
export interface Table {
  project: string;
  manager: string | null;
  engineers: string[];
}

/** A person in one place, which is null off the teams. A manager can have several. */
export interface Seat {
  person: string;
  project: string | null;
}

/** The seat of another person of the same side, a free place on a project, or (null) no team. */
export type Destination = { person?: string; project: string | null };

export const seatKey = ({ person, project }: Seat) => `${person}-${project}`;

export function seatingOf(projects: string[], teams: Team[]): Table[] {
  const teamOf = new Map(teams.map((team) => [team.project, team]));
  return projects.map((project) => teamOf.get(project) ?? { project, manager: null, engineers: [] });
}

export const peopleAt = ({ manager, engineers }: Table) => (manager ? [manager, ...engineers] : engineers);

export const isTeam = (table: Table): table is Team => table.manager !== null && table.engineers.length > 0;

/** Tables that the move leaves alone keep their identity. */
export function withMove(seating: Table[], from: Seat, side: Side, to: Destination): Table[] {
  const exchange = (table: Table, leaver?: string, joiner?: string): Table => {
    if (side === 'manager') return { ...table, manager: joiner ?? null };
    const place = leaver ? table.engineers.indexOf(leaver) : table.engineers.length;
    return { ...table, engineers: table.engineers.toSpliced(place, 1, ...(joiner ? [joiner] : [])) };
  };
  return seating.map((table) => {
    if (table.project === from.project) return exchange(table, from.person, to.person);
    return table.project === to.project ? exchange(table, to.person, from.person) : table;
  });
}
