import type { Answer } from '@/lib/domain/api/answers';

export function vetoAllowance({ preferences, round: { maxVetoes } }: Answer) {
  const used = preferences.vetoes?.length ?? 0;
  const words =
    maxVetoes === 0
      ? 'This round does not let you rule anything out.'
      : `You have used ${used} of the ${maxVetoes} this round allows.`;
  return { isSpent: used >= maxVetoes, words };
}
