import { requireAccess, type Actor } from '@/lib/domain/actor';
import { byName } from '@/lib/domain/name-order';
import { db } from '../db';
import { pendingAmendment } from '../runs/live-seals';

/** Read from how things stand, so that it holds however they left: one by one, in bulk or by an import. */
export async function listLeavers(actor: Actor) {
  requireAccess(actor, 'admin');
  const publication = await db().publication.findFirst({
    where: { state: 'current', round: { archivedAt: null } },
    select: { id: true, round: { select: { id: true, name: true } } },
    orderBy: [{ round: { closedAt: 'desc' } }, { roundId: 'asc' }],
  });
  if (!publication) return { round: null, leavers: [], amendment: null };
  const { round } = publication;

  const inactive = {
    where: { active: false, participants: { some: { roundId: round.id, withdrawnAt: null } } },
    select: { id: true, name: true },
  };
  const gone = [...(await db().person.findMany(inactive)), ...(await db().project.findMany(inactive))];
  const nameOf = new Map(gone.map(({ id, name }) => [id, name]));
  const placed = await db().placement.findMany({
    where: { publicationId: publication.id, projectId: { not: null }, agentId: { in: [...nameOf.keys()] } },
    select: { agentId: true, side: true },
    orderBy: { agentId: 'asc' },
  });
  const pending = await pendingAmendment(db(), round.id);
  return {
    round,
    leavers: placed.map(({ agentId: id, side }) => ({ id, name: nameOf.get(id)!, side })).sort(byName),
    amendment: pending && {
      runId: pending.runId,
      leaverIds: pending.leaverIds.filter((id) => nameOf.has(id)),
    },
  };
}
