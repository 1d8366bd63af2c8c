import { assembleMarket, type MarketMember } from '@/lib/domain/assemble-market';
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
