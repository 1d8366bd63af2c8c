import { requireAccess, type Actor } from '@/lib/domain/actor';
import { toInstant } from '@/lib/domain/api/fields';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import { PARTICIPANT_STATUSES, type listParticipantsOp } from '@/lib/domain/api/participants';
import { sortRows } from '@/lib/domain/api/sorting';
import { searchFor } from '@/lib/domain/search';
import { SIDES } from '@/lib/domain/side-names';
import { findShortLists } from '../answers/short-lists';
import { db } from '../db';
import { describeFormerAnswers } from './former-answers';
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
  const sorted = sortRows(matches, input.sort, {
    name: ({ name }) => name,
    side: ({ side }) => SIDES.indexOf(side),
    status: ({ status }) => PARTICIPANT_STATUSES.indexOf(status),
    savedAt: ({ savedAt }) => savedAt?.getTime(),
  });
  const page = slicePage(sorted, input);
  const former = await describeFormerAnswers(db(), round.id, answers);
  return {
    ...page,
    items: page.items.map((row) => ({
      ...row,
      savedAt: toInstant(row.savedAt),
      isShort: short.has(row.agentId) || undefined,
      formerAnswer: row.status === 'silent' ? former.get(row.agentId) : undefined,
    })),
    ids: input.withIds ? sorted.map(({ agentId }) => agentId) : undefined,
  };
}
