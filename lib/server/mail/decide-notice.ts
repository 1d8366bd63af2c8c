import { mentionedIds } from '@/lib/domain/answer-contents';
import { listLengths } from '@/lib/domain/list-lengths';
import { takesAnswers } from '@/lib/domain/round-state';
import { inPercent } from '@/lib/domain/runs/plain-words';
import type { Preferences } from '@/lib/matching/market/types';
import { answerView } from '../answers/read-answer';
import { db, fromJson } from '../db';
import type { Mail, Round } from '../generated/client';
import { shownScore } from '../results/own-placements';
import { statusOf } from '../rounds/read-participants';
import type { Notice } from './letters';

/** What a mail about a round can truly say to its reader at this moment. Null if nothing is left to say. */
export async function decideNotice(mail: Mail, round: Round, now: Date): Promise<Notice | null> {
  switch (mail.kind) {
    case 'published':
    case 'amended':
      return decideOutcome(mail, round);
    case 'withdrawn':
      if (round.state === 'cancelled') return 'cancelled';
      return mail.version !== null && round.state !== 'published' ? 'withdrawn' : null;
    case 'opened':
    case 'rescheduled':
    case 'reminder':
    case 'rebalanced':
    case 'departure':
      return takesAnswers(round, now) ? decideRequest(mail.kind, mail.personId, round, now) : null;
    case 'invitation':
    case 'reset':
      return null;
  }
}

async function decideRequest(
  kind: Notice,
  personId: string,
  round: Round,
  now: Date,
): Promise<Notice | null> {
  const rows = await db().participant.findMany({
    where: { roundId: round.id, personId, withdrawnAt: null },
    include: { answer: true, formerOwners: { select: { ownerId: true } } },
  });
  const parts = rows.map((row) => {
    const preferences = fromJson<Preferences>(row.answer?.preferences ?? {});
    return { ...row, round, preferences, version: row.answer?.version ?? 0 };
  });
  if (parts.length === 0) return null;
  const silent = parts.filter(
    ({ answer, preferences }) => statusOf(answer && { ...answer, preferences }) === 'silent',
  );
  if (kind === 'opened')
    return silent.some(({ formerOwners }) => formerOwners.length > 0) ? 'handed-over' : kind;
  // A failed try sends a mail to the back of the queue. Nothing may go before the news that the round is open.
  const opening = { personId, roundId: round.id, kind: 'opened', state: 'queued' } as const;
  if ((kind === 'rescheduled' || kind === 'reminder') && (await db().mail.findFirst({ where: opening })))
    return null;
  if (kind === 'rescheduled') return kind;
  if (kind === 'reminder' && silent.length > 0) return kind;

  for (const part of parts) {
    const view = await answerView(db(), part, now);
    if (kind === 'reminder' && listLengths(view).some(({ missing }) => missing > 0)) return 'short-lists';
    if (kind === 'rebalanced' && view.earlierGamma !== undefined) return kind;
    const rated = mentionedIds({ ...part.preferences, vetoes: [] });
    if (kind === 'departure' && view.withdrawn.some(({ id }) => rated.includes(id))) return kind;
  }
  return null;
}

async function decideOutcome({ kind, personId, version }: Mail, round: Round): Promise<Notice | null> {
  const versions = await db().publication.findMany({
    where: { roundId: round.id },
    select: { id: true, version: true, state: true },
    orderBy: { version: 'asc' },
  });
  const current = versions.find(({ state }) => state === 'current');
  const lastWithdrawn = versions.findLast(({ state }) => state === 'withdrawn')?.version ?? 0;
  // A version that was published after a withdrawal has a mail of its own.
  if (!current || (version ?? Infinity) <= lastWithdrawn) return null;
  // A project that has changed hands since leaves its old owner nothing to look at.
  if ((await db().participant.count({ where: { roundId: round.id, personId } })) === 0) return null;
  const is = await standingOf(personId, current.id);
  if (kind === 'published') return is.hasResult ? kind : null;

  // One mail stands for all the amendments that its reader has yet to hear of.
  const { _min: oldest } = await db().mail.aggregate({
    where: { personId, roundId: round.id, kind, state: 'queued', version: { gt: lastWithdrawn } },
    _min: { version: true },
  });
  const before = versions.find((one) => one.version + 1 === (oldest.version ?? version));
  if (!before) return null;
  const was = await standingOf(personId, before.id);
  return was.teams !== is.teams ? 'amended' : was.scores !== is.scores ? 'rescored' : null;
}

/** A person's teams and scores in one version, their projects' included, in a form that can be compared. */
async function standingOf(personId: string, publicationId: string) {
  const orderBy = { agentId: 'asc' } as const;
  const rows = await db().placement.findMany({
    where: { publicationId, OR: [{ agentId: personId }, { ownerId: personId }, { managerId: personId }] },
    orderBy,
  });
  const own = rows.filter(({ agentId, ownerId }) => personId === agentId || personId === ownerId);
  const members = await db().placement.findMany({
    where: {
      publicationId,
      side: { not: 'manager' },
      projectId: { in: rows.flatMap((row) => row.projectId ?? []) },
    },
    select: { agentId: true, projectId: true, managerId: true },
    orderBy,
  });
  return {
    hasResult: own.length > 0,
    teams: JSON.stringify([own.map(({ agentId }) => agentId), members]),
    scores: own.map((row) => inPercent(shownScore(row) ?? 0)).join(),
  };
}
