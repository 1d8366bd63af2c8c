import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { RoundProgress } from '@/lib/domain/api/next-step';
import { found } from '@/lib/domain/app-error';
import { findShortLists } from '../answers/short-lists';
import { db } from '../db';
import type { Prisma, Round } from '../generated/client';
import { pendingAmendment } from '../runs/live-seals';
import { LIGHT_RUN, runViews } from '../runs/read-run';
import { countLockedOut } from './locked-out';
import { emptySideOf } from './open-round';
import { answersIn, statusOf } from './read-participants';

/** The schedule is read every few seconds, so a draft is not late before this. */
const GRACE_MS = 60_000;

/** Every page of a round asks, so it reads one run at most, and the answers only while they are coming in. */
export async function getRoundProgress(
  actor: Actor,
  { roundId }: { roundId: string },
  now = new Date(),
): Promise<RoundProgress> {
  requireAccess(actor, 'admin');
  const round = found(await db().round.findUnique({ where: { id: roundId } }), 'round');
  const { state } = round;
  const wasPublished = (await db().publication.count({ where: { roundId } })) > 0;
  const base = { state, wasPublished, isArchived: round.archivedAt !== null, lockedOut: 0 };
  if (base.isArchived || state === 'cancelled') return base;
  if (state === 'published' && (await isOvertaken(round))) return { ...base, run: await amendingRun(round) };

  const [lockedOut, facts] = await Promise.all([
    countLockedOut(db(), roundId, now),
    FACTS[state](round, now),
  ]);
  return { ...base, lockedOut, ...facts };
}

const FACTS = {
  draft: async ({ id, opensAt }, now) => ({
    emptySide: await emptySideOf(db(), id),
    opening: opensAt ? (opensAt.getTime() < now.getTime() - GRACE_MS ? 'missed' : 'scheduled') : undefined,
  }),
  async open(round) {
    const answers = await answersIn(db(), round.id);
    const present = await db().participant.findMany({
      where: { roundId: round.id, withdrawnAt: null },
      select: { agentId: true },
    });
    const missing = present.filter(({ agentId }) => statusOf(answers.get(agentId)) === 'silent').length;
    return { awaited: { missing, short: (await findShortLists(db(), round, answers)).size } };
  },
  closed: async (round) => ({
    run: (await newestRun(round, { state: { in: ['queued', 'running'] } })) ?? (await newestRun(round, {})),
    leaverIds: await deactivatedIn(round.id),
  }),
  async published(round) {
    const placed = await db().placement.findMany({
      where: {
        publication: { roundId: round.id, state: 'current' },
        agentId: { in: await deactivatedIn(round.id) },
        projectId: { not: null },
      },
      select: { agentId: true },
      orderBy: { agentId: 'asc' },
    });
    return { run: await amendingRun(round), leaverIds: placed.map(({ agentId }) => agentId) };
  },
} satisfies Record<string, (round: Round, now: Date) => Promise<Partial<RoundProgress>>>;

/** A later round's teams have replaced this one's. */
const isOvertaken = async ({ closedAt }: Round) =>
  (await db().round.count({ where: { state: 'published', closedAt: { gt: closedAt! } } })) > 0;

async function newestRun(round: Round, only: Prisma.RunWhereInput) {
  const where = { roundId: round.id, kind: { not: 'question' }, ...only } as const;
  const row = await db().run.findFirst({ where, orderBy: { number: 'desc' }, ...LIGHT_RUN });
  return row ? (await runViews(db(), round, [row]))[0] : undefined;
}

async function amendingRun(round: Round) {
  const amendment = await pendingAmendment(db(), round.id);
  return amendment ? newestRun(round, { amendmentId: amendment.id }) : undefined;
}

async function deactivatedIn(roundId: string) {
  const rows = await db().participant.findMany({
    where: { roundId, withdrawnAt: null, projectId: null, person: { active: false } },
    select: { agentId: true },
  });
  return rows.map(({ agentId }) => agentId);
}
