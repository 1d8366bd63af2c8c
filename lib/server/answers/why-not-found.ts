import { Absence } from '@/lib/domain/absence';
import type { Actor } from '@/lib/domain/actor';
import type { AgentInRound } from '@/lib/domain/api/answers';
import { notFoundError, type AppError } from '@/lib/domain/app-error';
import type { Transaction } from '../db';

/** The refusal for a form or a result that is not there. Only someone who has had a part in it is told why. */
export async function whyNotFound(
  tx: Transaction,
  actor: Actor,
  { roundId, agentId }: AgentInRound,
  what: 'round' | 'participant' | 'result',
): Promise<AppError> {
  const part = await tx.participant.findFirst({
    where: {
      ...{ roundId, agentId, round: { openedAt: { not: null } } },
      OR: [{ personId: actor.id }, { formerOwners: { some: { ownerId: actor.id } } }],
    },
    include: { round: { select: { state: true, publications: { select: { id: true }, take: 1 } } } },
  });
  if (!part) return notFoundError(what);
  if (part.round.state === 'cancelled') return new Absence('cancelled');
  if (part.personId !== actor.id) return new Absence('handed-over');
  if (part.withdrawnAt) return new Absence(part.side === 'project' ? 'taken-out' : 'you-are-out');
  return part.round.publications.length > 0 ? new Absence('withdrawn') : notFoundError(what);
}
