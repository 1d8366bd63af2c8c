import type { Obstacle } from '@/lib/domain/api/run-reviews';
import type { Transaction } from '../db';
import { plainMessages } from '../runs/agent-names';

const isNamedIn = (message: string, rule: { agentIds: string[] }) =>
  rule.agentIds.every((id) => message.includes(id));

/** The checker's messages in plain words, each with the reasons given for the rules that it names. */
export async function explainObstacles(
  tx: Transaction,
  roundId: string,
  messages: string[],
): Promise<Obstacle[]> {
  if (messages.length === 0) return [];
  const rules = await tx.rule.findMany({ where: { roundId, reason: { not: '' } } });
  const plain = await plainMessages(tx, messages);
  return messages.map((message, index) => ({
    message: plain[index],
    reasons: rules
      .filter((rule) => message.includes(rule.kind) && isNamedIn(message, rule))
      .map((rule) => rule.reason),
  }));
}
