import type { RunSummary } from '@/lib/domain/runs/summarise-run';
import { fromJson, type Transaction } from '../db';
import { latestSeal } from '../rounds/seal-round';

/** The amendment in preparation, if there is one, with its newest run that has teams, or else its newest. */
export async function pendingAmendment(tx: Transaction, roundId: string) {
  const amendment = await tx.amendment.findFirst({
    where: { roundId, state: 'pending' },
    include: { runs: { orderBy: { number: 'desc' }, select: { id: true, number: true, summary: true } } },
  });
  if (!amendment) return null;
  const { runs } = amendment;
  const withTeams = runs.find(({ summary }) => fromJson<RunSummary | null>(summary)?.figures.valid);
  return { ...amendment, runId: (withTeams ?? runs[0]).id };
}

/** The seals whose runs are not outdated: the one in force, then that of an amendment in preparation. */
export async function liveSealIds(
  tx: Transaction,
  round: { id: string; closedAt: Date | null },
): Promise<string[]> {
  if (!round.closedAt) return [];
  const inForce = await latestSeal(tx, round.id);
  const pending = await pendingAmendment(tx, round.id);
  return pending ? [inForce.id, pending.sealId] : [inForce.id];
}
