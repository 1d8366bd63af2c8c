import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { toInstant } from '@/lib/domain/api/fields';
import { recordAudit } from '../audit/record-audit';
import { transaction } from '../db';
import { formerAnswersIn } from '../rounds/former-answers';
import { answerView } from './read-answer';
import { readStoredAnswer } from './stored-answer';

/** Shows the answer that counts, which for a project can be a former owner's. */
export function viewAnswer(actor: Actor, input: AgentInRound, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, agentId } = input;
  return transaction(async (tx) => {
    const own = await readStoredAnswer(tx, input);
    const former = own.side === 'project' ? (await formerAnswersIn(tx, roundId)).get(agentId) : undefined;
    await recordAudit(tx, actor, 'answer.viewed', { roundId, subjectId: agentId }, now);
    if (!former?.counts) return answerView(tx, own, now);
    const view = await answerView(tx, { ...own, answer: null, preferences: former.preferences }, now);
    return { ...view, source: former.source, savedAt: toInstant(former.savedAt), isStandIn: true };
  });
}
