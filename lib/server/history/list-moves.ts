import type { Actor } from '@/lib/domain/actor';
import type { Named } from '@/lib/domain/api/answers';
import type { listMovesOp, Move } from '@/lib/domain/api/history';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { byName } from '@/lib/domain/name-order';
import { searchFor } from '@/lib/domain/search';
import { readTeams } from '../results/current-publications';
import { findPastRound } from './find-past-round';

/** Each person who was placed, with their projects. */
async function placedById(publicationId: string) {
  const placed = new Map<string, { person: Pick<Move, 'id' | 'name' | 'side'>; projects: Named[] }>();
  for (const { project, manager, engineers } of await readTeams(publicationId)) {
    for (const member of [manager, ...engineers]) {
      const person = { ...member, side: member === manager ? 'manager' : 'engineer' } as const;
      placed.set(member.id, { person, projects: [...(placed.get(member.id)?.projects ?? []), project] });
    }
  }
  return placed;
}

const keyOf = (projects: Named[]) =>
  projects
    .map(({ id }) => id)
    .sort()
    .join();

export async function listMoves(actor: Actor, input: InputOf<typeof listMovesOp>) {
  const { id: publicationId, previous } = await findPastRound(actor, input.roundId);
  if (!previous) return slicePage<Move>([], input);
  const rounds = await Promise.all([placedById(previous.id), placedById(publicationId)]);
  const { matches } = searchFor(input.search);
  const moves = [...new Map([...rounds[0], ...rounds[1]]).values()].flatMap(({ person }): Move[] => {
    const projects = rounds.map((placed) => placed.get(person.id)?.projects ?? []);
    const [before, after] = projects.map((all) => all.map(({ name }) => name));
    if (keyOf(projects[0]) === keyOf(projects[1]) || !matches(person.name, ...before, ...after)) return [];
    return [{ ...person, before, after, from: before.at(0) ?? null, to: after.at(0) ?? null }];
  });
  return slicePage(moves.sort(byName), input);
}
