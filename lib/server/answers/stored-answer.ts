import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { AppError, found } from '@/lib/domain/app-error';
import { HIDDEN_STATES, takesAnswers } from '@/lib/domain/round-state';
import type { Preferences } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Participant, Prisma, Round } from '../generated/client';

/** The participants that this person answers for. */
export const answeredBy = (actor: Actor) =>
  ({ personId: actor.id, round: { state: { notIn: HIDDEN_STATES } } }) satisfies Prisma.ParticipantWhereInput;

export const changedElsewhere = () =>
  new AppError('conflict', 'These preferences were changed somewhere else since you last read them.');

/** A participant within `scope`, with its round and what it has saved. `missing` is what a refusal names. */
export async function readStoredAnswer(
  tx: Transaction,
  { roundId, agentId }: AgentInRound,
  scope: Prisma.ParticipantWhereInput,
  missing: 'participant' | 'round' = 'participant',
) {
  const row = await tx.participant.findFirst({
    where: { roundId, agentId, ...scope },
    include: { round: true, answer: true },
  });
  const part = found(row, missing);
  return {
    ...part,
    version: part.answer?.version ?? 0,
    preferences: fromJson<Preferences>(part.answer?.preferences ?? {}),
  };
}

export type StoredAnswer = Awaited<ReturnType<typeof readStoredAnswer>>;

export function requireOpen(
  { withdrawnAt }: Pick<Participant, 'withdrawnAt'>,
  round: Pick<Round, 'state' | 'closesAt'>,
  now: Date,
): void {
  if (withdrawnAt) throw new AppError('wrong-state', 'You are no longer asked for this answer.');
  if (takesAnswers(round, now)) return;
  throw new AppError('wrong-state', 'This round has closed. What you saved before it closed counts.');
}
