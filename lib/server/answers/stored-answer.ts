import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { AppError, notFoundError } from '@/lib/domain/app-error';
import { HIDDEN_STATES, takesAnswers } from '@/lib/domain/round-state';
import type { Preferences } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Participant, Prisma, Round } from '../generated/client';
import { whyNotFound } from './why-not-found';

/** The participants that this person answers for. */
export const answeredBy = (actor: Actor) =>
  ({ personId: actor.id, round: { state: { notIn: HIDDEN_STATES } } }) satisfies Prisma.ParticipantWhereInput;

export const changedElsewhere = () =>
  new AppError('conflict', 'These preferences were changed somewhere else since you last read them.');

/** A participant with its round and what it has saved. With a `reader`, only one that they answer for. */
export async function readStoredAnswer(
  tx: Transaction,
  input: AgentInRound,
  reader?: Actor,
  missing: 'participant' | 'round' = 'participant',
) {
  const part = await tx.participant.findFirst({
    where: { roundId: input.roundId, agentId: input.agentId, ...(reader && answeredBy(reader)) },
    include: { round: true, answer: true },
  });
  if (!part) throw reader ? await whyNotFound(tx, reader, input, missing) : notFoundError(missing);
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
