/** An answer with no balance of its own follows the round's, so a change of that one changes what it means. */
import { isSilent } from '@/lib/matching/market/is-silent';
import type { Gamma, Preferences, Settings } from '@/lib/matching/market/types';
import { asJson, fromJson, type Transaction } from '../db';
import type { Answer, Round } from '../generated/client';
import { mailRoundNotice } from '../rounds/round-notices';

interface PastBalance {
  gamma: Gamma;
  /** When HR replaced it. */
  until: string;
}

const balanceOf = (round: Round) => fromJson<Settings>(round.settings).gamma;

/** The default that the answer was last saved or confirmed under, if another one applies to it now. */
export function earlierBalance(round: Round, answer: Answer | null): Gamma | undefined {
  const preferences = fromJson<Preferences>(answer?.preferences ?? {});
  if (!answer || isSilent(preferences) || preferences.gamma !== undefined) return undefined;
  const seenAt = answer.confirmedAt ?? answer.updatedAt;
  const seen = fromJson<PastBalance[]>(round.pastBalances).find(({ until }) => new Date(until) > seenAt);
  return seen?.gamma === balanceOf(round) ? undefined : seen?.gamma;
}

/** Remembers the default that an open round had, and tells those whose answers followed it. */
export async function followBalanceChange(tx: Transaction, before: Round, after: Round, now: Date) {
  if (after.state !== 'open' || balanceOf(before) === balanceOf(after)) return;
  const past = { gamma: balanceOf(before), until: now.toISOString() };
  const round = await tx.round.update({
    where: { id: after.id },
    data: { pastBalances: asJson([...fromJson<PastBalance[]>(after.pastBalances), past]) },
  });
  const parts = await tx.participant.findMany({
    where: { roundId: round.id, withdrawnAt: null },
    select: { personId: true, answer: true },
  });
  const affected = parts.filter(({ answer }) => earlierBalance(round, answer) !== undefined);
  await mailRoundNotice(
    tx,
    round,
    'rebalanced',
    affected.flatMap(({ personId }) => personId ?? []),
    now,
  );
}
