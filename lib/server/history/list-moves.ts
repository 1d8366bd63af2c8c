import type { Actor } from '@/lib/domain/actor';
import type { listMovesOp, Move } from '@/lib/domain/api/history';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { byName, searchable } from '@/lib/domain/name-order';
import { db } from '../db';
import { findPastRound } from './find-past-round';

async function readPlaced(publicationId: string) {
  const rows = await db().$queryRaw<(Pick<Move, 'id' | 'name' | 'side'> & { projectId: string })[]>`
    SELECT "agentId" AS id, name, side::text, "projectId" FROM "Placement"
    WHERE "publicationId" = ${publicationId} AND "projectId" IS NOT NULL ORDER BY "agentId"`;
  return new Map(rows.map((row) => [row.id, row]));
}

export async function listMoves(actor: Actor, input: InputOf<typeof listMovesOp>) {
  const { id: publicationId, previous } = await findPastRound(actor, input.roundId);
  if (!previous) return slicePage<Move>([], input);
  const [before, after] = await Promise.all([readPlaced(previous.id), readPlaced(publicationId)]);
  const projectName = (placed: typeof before, id: string) =>
    placed.get(placed.get(id)?.projectId ?? '')?.name ?? null;
  const search = searchable(input.search ?? '');
  const moves = [...new Map([...before, ...after]).values()]
    .filter(({ id, side }) => side !== 'project' && before.get(id)?.projectId !== after.get(id)?.projectId)
    .map(({ id, name, side }) => ({
      id,
      name,
      side,
      from: projectName(before, id),
      to: projectName(after, id),
    }))
    .filter(
      ({ name, from, to }) =>
        !search || [name, from, to].some((text) => searchable(text ?? '').includes(search)),
    );
  return slicePage(moves.sort(byName), input);
}
