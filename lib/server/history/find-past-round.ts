import { requireAccess, type Actor } from '@/lib/domain/actor';
import { found } from '@/lib/domain/app-error';
import { currentPublications, type CurrentPublication } from '../results/current-publications';

/** A round's current publication and that of the round before, for a manager. */
export async function findPastRound(
  actor: Actor,
  roundId: string,
): Promise<CurrentPublication & { previous?: CurrentPublication }> {
  requireAccess(actor, 'manager');
  const publications = await currentPublications();
  const index = publications.findIndex(({ round }) => round.id === roundId);
  return { ...found(publications[index], 'published round'), previous: publications[index + 1] };
}
