import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { found } from '@/lib/domain/app-error';
import type { Preferences } from '@/lib/matching/market/types';
import { db, fromJson } from '../db';
import { findOwnPart } from './find-own-part';
import { fitToRound } from './read-answer';

export async function getPreviousAnswer(actor: Actor, input: AgentInRound) {
  const {
    side,
    round: { maxVetoes },
    previousRound,
  } = await findOwnPart(actor, input);
  const round = found(previousRound, 'earlier answer');
  const earlier = await db().answer.findUniqueOrThrow({
    where: { roundId_agentId: { roundId: round.id, agentId: input.agentId } },
  });
  const stored = fromJson<Preferences>(earlier.preferences);
  const { preferences, names, details, gone } = await fitToRound(db(), input, side, stored);
  const droppedVetoes = preferences.vetoes?.splice(maxVetoes).length ?? 0;
  return { round, preferences, names, details, leavers: gone, droppedVetoes };
}
