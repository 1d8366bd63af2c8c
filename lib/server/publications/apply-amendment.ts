import { agentsOf } from '@/lib/matching/market/sides';
import type { ProjectAgent } from '@/lib/matching/market/types';
import { asJson, type Transaction } from '../db';
import { addParticipants } from '../rounds/add-participants';
import { sealedMarket } from '../rounds/seal-round';
import type { Amendment } from '../runs/run-context';

/** Brings the round in line with an amendment's seal. Until this, nothing that staff can see has changed. */
export async function applyAmendment(
  tx: Transaction,
  roundId: string,
  { publicationId, leavers, joiners, sealId }: Amendment & { sealId: string },
  now: Date,
): Promise<void> {
  await tx.publication.update({ where: { id: publicationId }, data: { state: 'superseded' } });
  await tx.participant.updateMany({
    where: { roundId, agentId: { in: leavers } },
    data: { withdrawnAt: now },
  });
  if (joiners.length === 0) return;

  await addParticipants(tx, roundId, joiners, now);
  const market = await sealedMarket(tx, sealId);
  for (const { agentId, side } of joiners) {
    const agent: ProjectAgent = agentsOf(market, side).find(({ id }) => id === agentId)!;
    const { id, seats, ...preferences } = agent;
    const answer = { preferences: asJson(preferences), source: 'imported', updatedAt: now } as const;
    await tx.answer.upsert({
      where: { roundId_agentId: { roundId, agentId } },
      create: { roundId, agentId, ...answer },
      update: { ...answer, confirmedAt: null, version: { increment: 1 } },
    });
  }
}
