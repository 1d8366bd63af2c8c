import type { Transaction } from '../db';
import type { Prisma } from '../generated/client';
import { contextOf } from './run-context';

/** An amendment's seal takes effect only when it is published, so that abandoning one changes nothing. */
export const SEAL_HAS_TAKEN_EFFECT = {
  OR: [{ kind: 'close' }, { runs: { some: { publications: { some: {} } } } }],
} satisfies Prisma.SealWhereInput;

export function sealInForce(tx: Transaction, roundId: string) {
  return tx.seal.findFirst({
    where: { roundId, ...SEAL_HAS_TAKEN_EFFECT },
    orderBy: { number: 'desc' },
    omit: { market: true },
  });
}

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

/** The seals whose runs are not outdated. */
export async function liveSealIds(tx: Transaction, round: { id: string; state: string }): Promise<string[]> {
  if (round.state === 'open') return [];
  const inForce = await sealInForce(tx, round.id);
  const pending = await pendingAmendment(tx, round.id);
  return [inForce?.id, pending?.sealId].filter((id) => id !== undefined);
}
