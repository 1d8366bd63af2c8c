import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { db } from '../db';
import { findOwnPart } from './find-own-part';
import { answeredBy, readAnswer } from './read-answer';

export async function getAnswer(actor: Actor, input: AgentInRound, now = new Date()) {
  const answer = await readAnswer(db(), input, answeredBy(actor), now);
  const { previousRound } = await findOwnPart(actor, input);
  return { ...answer, previousRound };
}
