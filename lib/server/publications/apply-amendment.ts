import { agentsOf, SIDES } from '@/lib/matching/market/sides';
import type { NoFields, Preferences, ProjectAgent } from '@/lib/matching/market/types';
import { asJson, type Transaction } from '../db';
import { Prisma, type Amendment } from '../generated/client';
import { addParticipants } from '../rounds/add-participants';
import { giverOf } from '../rounds/former-answers';
import { keepFormerOwners, handOver } from '../rounds/hand-over';
import { sealedMarket } from '../rounds/seal-round';

/** Brings the round in line with an amendment's seal. Until this, nothing that staff can see has changed. */
export async function applyAmendment(tx: Transaction, amendment: Amendment, now: Date): Promise<void> {
  const { roundId, sealId, leaverIds, joinerIds } = amendment;
  await tx.amendment.update({ where: { id: amendment.id }, data: { state: 'published' } });
  await tx.publication.updateMany({ where: { roundId, state: 'current' }, data: { state: 'superseded' } });
  // A published version stays with the owners of its day, and this one has today's.
  await handOver(tx, Prisma.sql`r.id = ${roundId} AND a."withdrawnAt" IS NULL`, now);
  await tx.participant.updateMany({
    where: { roundId, agentId: { in: leaverIds } },
    data: { withdrawnAt: now },
  });
  if (joinerIds.length === 0) return;

  const market = await sealedMarket(tx, sealId);
  const joiners = SIDES.flatMap((side) =>
    agentsOf(market, side)
      .filter(({ id }) => joinerIds.includes(id))
      .map((agent) => ({ side, ...storedPartsOf(agent) })),
  );
  await addParticipants(tx, roundId, joiners, now);
  const where = { roundId, agentId: { in: joinerIds } };
  await tx.formerOwner.updateMany({ where, data: { counts: false } });
  for (const { agentId, side, personId } of await tx.participant.findMany({ where })) {
    const preferences = asJson(joiners.find((joiner) => joiner.agentId === agentId)!.preferences);
    const giverId = side === 'project' ? giverOf(amendment, agentId) : agentId;
    if (giverId === (personId ?? agentId)) {
      const answer = { preferences, source: 'imported', updatedAt: now } as const;
      await tx.answer.upsert({
        where: { roundId_agentId: { roundId, agentId } },
        create: { roundId, agentId, ...answer },
        update: { ...answer, confirmedAt: null, version: { increment: 1 } },
      });
    } else {
      await tx.answer.deleteMany({ where: { roundId, agentId } });
      await keepFormerOwners(tx, roundId, [
        {
          ...{ roundId, agentId, ownerId: giverId, preferences: preferences as Prisma.JsonObject },
          ...{ source: 'imported', savedAt: now, privateNote: '', counts: true, until: now },
        },
      ]);
    }
  }
}

/** Which of a sealed agent's fields belong to the participant, and which to its answer. */
function storedPartsOf({ id, name, seats, ...preferences }: ProjectAgent) {
  const undecided: Omit<typeof preferences, keyof Preferences> = preferences;
  undecided satisfies NoFields;
  return { agentId: id, seats, preferences };
}
