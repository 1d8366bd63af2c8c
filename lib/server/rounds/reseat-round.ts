import { AppError } from '@/lib/domain/app-error';
import type { Transaction } from '../db';
import { stopRuns } from '../runs/stop-run';
import { addParticipants, type Joiner } from './add-participants';
import { latestSeal, sealedMarket, sealRound } from './seal-round';

/** Seats are sealed, so a closed round is sealed again: with the same answers, and these projects' new seats. */
export async function reseatRound(tx: Transaction, roundId: string, projects: Joiner[], now: Date) {
  const before = await latestSeal(tx, roundId);
  const market = await sealedMarket(tx, before.id);
  if (!projects.every(({ agentId }) => market.projects.some(({ id }) => id === agentId)))
    throw new AppError('wrong-state', 'This round is closed, so you cannot change who takes part.');
  await addParticipants(tx, roundId, projects, now);

  const rows = await tx.participant.findMany({ where: { roundId, side: 'project' } });
  const seatsOf = new Map(rows.map(({ agentId, seats }) => [agentId, seats]));
  if (market.projects.every(({ id, seats }) => seats === seatsOf.get(id))) return before.hash;
  await stopRuns(tx, { sealId: before.id }, now);
  const reseated = market.projects.map((project) => ({ ...project, seats: seatsOf.get(project.id) }));
  return (await sealRound(tx, roundId, 'close', { ...market, projects: reseated }, now)).hash;
}
