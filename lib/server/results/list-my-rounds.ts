import type { Actor } from '@/lib/domain/actor';
import { toInstant } from '@/lib/domain/api/fields';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { listMyRoundsOp, MyRound } from '@/lib/domain/api/results';
import { listLengths } from '@/lib/domain/list-lengths';
import { takesAnswers } from '@/lib/domain/round-state';
import type { Preferences } from '@/lib/matching/market/types';
import { answerView } from '../answers/read-answer';
import { answeredBy } from '../answers/stored-answer';
import { db, fromJson } from '../db';
import { distinctNames } from '../namesakes';
import { statusOf } from '../rounds/read-participants';
import { currentPublications } from './current-publications';
import { outcomeOf, ownPlacements } from './own-placements';

export async function listMyRounds(actor: Actor, request: InputOf<typeof listMyRoundsOp>, now = new Date()) {
  const parts = await db().participant.findMany({
    where: answeredBy(actor),
    include: { round: true, answer: true },
    orderBy: [
      { round: { openedAt: 'desc' } },
      { roundId: 'asc' },
      { side: 'asc' },
      { project: { name: 'asc' } },
    ],
  });
  // Whoever an amendment takes out is mailed about it, so the round stays on their list.
  const all = parts.filter(
    ({ withdrawnAt, round }) =>
      !withdrawnAt || (round.state === 'published' && withdrawnAt > round.closedAt!),
  );
  const archived = all.filter(({ round }) => round.archivedAt && round.state === 'published');
  const rows = request.archived ? archived : all.filter(({ round }) => !round.archivedAt);
  const named = await distinctNames(
    db(),
    rows.map((row) => row.agentId),
  );
  const hasResults = rows.some((row) => row.round.state === 'published');
  const [publications, placements] = hasResults
    ? await Promise.all([currentPublications(), ownPlacements(actor)])
    : [[], []];

  async function describe(row: (typeof rows)[number]): Promise<MyRound> {
    const { roundId, agentId: id, side, round, answer } = row;
    const preferences = fromJson<Preferences>(answer?.preferences ?? {});
    const published = publications.find((each) => each.round.id === roundId)?.round;
    const placement = placements.find((each) => each.roundId === roundId && each.id === id);
    const result =
      published && placement
        ? { ...outcomeOf(placement), publishedAt: published.publishedAt, amended: published.amended }
        : null;
    const isTakenOut = row.withdrawnAt !== null;
    const phase = result || isTakenOut ? 'published' : takesAnswers(round, now) ? 'open' : 'waiting';
    const status = statusOf(answer && { ...answer, preferences });
    const open =
      phase === 'open' &&
      answer &&
      (await answerView(db(), { ...row, preferences, version: answer.version }, now));
    return {
      round: {
        id: roundId,
        name: round.name,
        description: round.description,
        closesAt: toInstant(round.closesAt),
      },
      agent: { ...(placement ? { id, name: placement.name, detail: placement.detail } : named(id)), side },
      phase,
      isTakenOut: isTakenOut || undefined,
      status,
      imported: answer?.source === 'imported',
      withdrawn: open ? open.withdrawn.map(({ name }) => name) : [],
      isShort: Boolean(open && status !== 'silent' && listLengths(open).some(({ missing }) => missing > 0)),
      isRebalanced: Boolean(open && open.earlierGamma !== undefined),
      result,
    };
  }
  const page = slicePage(rows, request);
  return {
    ...page,
    items: await Promise.all(page.items.map(describe)),
    ...(archived.length > 0 && { inArchive: archived.length }),
  };
}
