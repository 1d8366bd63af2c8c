import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound, Named } from '@/lib/domain/api/answers';
import { HIDDEN_STATES } from '@/lib/domain/round-state';
import { db } from '../db';
import type { Prisma } from '../generated/client';
import { readStoredAnswer, type StoredAnswer } from './stored-answer';

/** The last round before this one that had such a participant. */
export const lastRoundOf = async (
  { round }: StoredAnswer,
  some: Prisma.ParticipantWhereInput,
): Promise<Named | null> =>
  round.openedAt &&
  db().round.findFirst({
    where: { state: { notIn: HIDDEN_STATES }, openedAt: { lt: round.openedAt }, participants: { some } },
    orderBy: { openedAt: 'desc' },
    select: { id: true, name: true },
  });

/**
 * The actor's part in a round, and the last earlier round in which they answered for the same agent and side.
 * A project's answers under another owner are that owner's, so they do not count.
 */
export async function findOwnPart(actor: Actor, input: AgentInRound) {
  const part = await readStoredAnswer(db(), input, actor);
  const { agentId, side } = part;
  const answered = { personId: actor.id, agentId, side, answer: { preferences: { not: {} } } };
  return { ...part, previousRound: await lastRoundOf(part, answered) };
}
