import type { Transaction } from '../db';
import { latestSeal } from '../rounds/seal-round';
import { contextOf } from './run-context';

/** The newest run of the amendment in preparation, if there is one. */
export async function pendingAmendment(tx: Transaction, roundId: string) {
  const run = await tx.run.findFirst({
    where: { roundId, kind: 'amendment' },
    orderBy: { number: 'desc' },
    select: { id: true, sealId: true, context: true },
  });
  const amendment = run && contextOf(run).amendment;
  if (!amendment || amendment.discarded) return null;
  const isOfCurrent = await tx.publication.count({
    where: { id: amendment.publicationId, state: 'current' },
  });
  return isOfCurrent ? { runId: run.id, sealId: run.sealId, ...amendment } : null;
}

/** The seals whose runs are not outdated: the one in force, then that of an amendment in preparation. */
export async function liveSealIds(tx: Transaction, round: { id: string; state: string }): Promise<string[]> {
  if (round.state === 'draft' || round.state === 'open') return [];
  const inForce = await latestSeal(tx, round.id);
  const pending = await pendingAmendment(tx, round.id);
  return pending ? [inForce.id, pending.sealId] : [inForce.id];
}
