import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { found } from '@/lib/domain/app-error';
import { db } from '../db';
import { deadlineFile } from '../mail/deadline-file';
import { readStoredAnswer } from './stored-answer';

export async function downloadDeadline(actor: Actor, input: AgentInRound, now = new Date()) {
  const { round } = await readStoredAnswer(db(), input, actor);
  return found(deadlineFile(round, now), 'deadline');
}
