import type { PreferenceList, Preferences } from '@/lib/matching/market/types';

export const PARTS = ['engineers', 'managers', 'projects', 'gamma', 'combinations', 'vetoes'] as const;
export type Part = (typeof PARTS)[number];

const sorted = (ids: string | string[]) => [ids].flat().toSorted().join(' ');

/** Equal for two ways of writing the same thing, and empty for a part that says nothing. */
export function meaningOf(preferences: Preferences, part: Part): string {
  if (part === 'gamma') return String(preferences.gamma ?? '');
  if (part === 'vetoes') return (preferences.vetoes ?? []).map(sorted).sort().join();
  if (part === 'combinations') {
    return (preferences.combinations ?? [])
      .map((pair) => `${sorted(pair.with)}=${pair.satisfaction}`)
      .sort()
      .join();
  }
  const list: PreferenceList = preferences[part] ?? [];
  return Array.isArray(list)
    ? list.map(sorted).join()
    : Object.entries(list)
        .map((entry) => entry.join('='))
        .sort()
        .join();
}

export function changedParts(before: Preferences, after: Preferences): Part[] {
  return PARTS.filter((part) => meaningOf(before, part) !== meaningOf(after, part));
}
