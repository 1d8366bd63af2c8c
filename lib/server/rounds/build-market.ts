import { assembleMarket, type MarketMember } from '@/lib/domain/assemble-market';
import type { Preferences } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { countedAnswersIn } from './former-answers';

type Given = ReadonlyMap<string, { preferences: Preferences }>;

/** Those who are in the round, with these answers: by default, the ones that count. */
export async function readMembers(tx: Transaction, roundId: string, given?: Given): Promise<MarketMember[]> {
  const rows = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { agentId: true, side: true, seats: true },
  });
  const answers = given ?? (await countedAnswersIn(tx, roundId));
  return rows.map((row) => ({ ...row, preferences: answers.get(row.agentId)?.preferences ?? {} }));
}

export const buildMarket = async (tx: Transaction, roundId: string, given?: Given) =>
  assembleMarket(await readMembers(tx, roundId, given));
