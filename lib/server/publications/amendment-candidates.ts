import { requireAccess, type Actor } from '@/lib/domain/actor';
import { byName } from '@/lib/domain/name-order';
import { db, type Transaction } from '../db';
import { readParticipants } from '../rounds/read-participants';
import { readRound } from '../rounds/round-view';

/** Who could join, once for each side open to them. Someone who was in the round can only return to the same side. */
export async function outsidersOf(tx: Transaction, roundId: string) {
  const people = await tx.person.findMany({
    where: { active: true },
    select: { id: true, name: true, roles: true },
  });
  const projects = await tx.project.findMany({
    where: { active: true },
    select: { id: true, name: true, seats: true },
  });
  const parts = new Map(
    (await tx.participant.findMany({ where: { roundId } })).map((row) => [row.agentId, row]),
  );
  const outsiders = [
    ...people.flatMap(({ id, name, roles }) =>
      roles
        .filter((role) => role === 'engineer' || role === 'manager')
        .map((side) => ({ id, name, side, seats: 1 })),
    ),
    ...projects.map((project) => ({ ...project, side: 'project' as const })),
  ].filter(({ id, side }) => !parts.has(id) || (parts.get(id)!.withdrawnAt && parts.get(id)!.side === side));

  const answered = await tx.participant.findMany({
    where: {
      agentId: { in: outsiders.map(({ id }) => id) },
      answer: { is: {} },
      round: { state: { not: 'cancelled' } },
    },
    select: { agentId: true, side: true, round: { select: { id: true, name: true } } },
    orderBy: { answer: { updatedAt: 'asc' } },
  });
  // The last of each wins: this round's own answer, or else the latest.
  const inOrder = [...answered, ...answered.filter(({ round }) => round.id === roundId)];
  const latest = new Map(inOrder.map(({ agentId, side, round }) => [`${agentId} ${side}`, round]));
  return outsiders.map((outsider) => {
    const round = latest.get(`${outsider.id} ${outsider.side}`);
    return { ...outsider, answerRoundId: round?.id ?? null, answeredIn: round?.name ?? null };
  });
}

export async function listAmendmentCandidates(actor: Actor, input: { roundId: string }) {
  requireAccess(actor, 'admin');
  const { id: roundId } = await readRound(db(), input.roundId);
  const members = (await readParticipants(db(), roundId))
    .filter(({ status }) => status !== 'withdrawn')
    .map(({ agentId, name, side, active }) => ({ id: agentId, name, side, active }));
  return { members, outsiders: (await outsidersOf(db(), roundId)).sort(byName) };
}
