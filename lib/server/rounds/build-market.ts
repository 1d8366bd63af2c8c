import { assembleMarket, type MarketMember } from '@/lib/domain/assemble-market';
import type { Market, Rules } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { answersIn, type Answers } from './read-participants';

/** Those who are in the round, with what they have saved. */
export async function readMembers(
  tx: Transaction,
  roundId: string,
  alreadyRead?: Answers,
): Promise<MarketMember[]> {
  const rows = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { agentId: true, side: true, seats: true },
  });
  const answers = alreadyRead ?? (await answersIn(tx, roundId));
  return rows.map((row) => ({ ...row, preferences: answers.get(row.agentId)?.preferences ?? {} }));
}

export const buildMarket = async (tx: Transaction, roundId: string, alreadyRead?: Answers) =>
  assembleMarket(await readMembers(tx, roundId, alreadyRead));

/** The round's pins and forbids, less those about someone who is not in this market. */
export async function rulesFor(
  tx: Transaction,
  roundId: string,
  market: Market,
): Promise<Required<Pick<Rules, 'pins' | 'forbids'>>> {
  const ids = new Set([...market.engineers, ...market.managers, ...market.projects].map((agent) => agent.id));
  const all = await tx.rule.findMany({ where: { roundId }, orderBy: [{ createdAt: 'asc' }, { id: 'asc' }] });
  const rules = all.filter((rule) => rule.agentIds.every((id) => ids.has(id)));
  return {
    pins: rules
      .filter((rule) => rule.kind === 'pin')
      .map(({ agentIds: [person, project] }) => [person, project]),
    forbids: rules.filter((rule) => rule.kind === 'forbid').map((rule) => rule.agentIds),
  };
}
