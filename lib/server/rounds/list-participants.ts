import { requireAccess, type Actor } from '@/lib/domain/actor';
import { toInstant } from '@/lib/domain/api/fields';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { listParticipantsOp } from '@/lib/domain/api/participants';
import { searchFor } from '@/lib/domain/search';
import { findShortLists } from '../answers/short-lists';
import { db } from '../db';
import { answersIn, readParticipants } from './read-participants';
import { readRound } from './round-view';

export async function listParticipants(actor: Actor, input: InputOf<typeof listParticipantsOp>) {
  requireAccess(actor, 'admin');
  const round = await readRound(db(), input.roundId);
  const answers = await answersIn(db(), round.id);
  const short = await findShortLists(db(), round, answers);
  const search = searchFor(input.search);
  const matches = (await readParticipants(db(), round.id, answers)).filter(
    (row) =>
      row.side === (input.side ?? row.side) &&
      row.status === (input.status ?? row.status) &&
      (!input.onlyShort || short.has(row.agentId)) &&
      search.matches([row.name, ...row.skills].join(' '), row.personName),
  );
  return slicePage(
    matches.map((row) => ({
      ...row,
      savedAt: toInstant(row.savedAt),
      isShort: short.has(row.agentId) || undefined,
    })),
    input,
  );
}
