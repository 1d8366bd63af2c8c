import type { Answer } from '@/lib/domain/api/answers';

export function vetoAllowance({ preferences, round: { maxVetoes } }: Answer) {
  const used = preferences.vetoes?.length ?? 0;
  const words =
    maxVetoes === 0
      ? 'This round does not let you rule anything out.'
      : used >= maxVetoes
        ? `You have ruled out as many as this round allows (${maxVetoes}).`
        : `You can rule out ${maxVetoes - used} more.`;
  return { isSpent: used >= maxVetoes, words };
}
