import {
  LISTS_OF,
  type NoFields,
  type PreferenceList,
  type Preferences,
  type Side,
} from '@/lib/matching/market/types';

export const SIDE_OF_LIST = { engineers: 'engineer', managers: 'manager', projects: 'project' } as const;

export const listedIds = (list: PreferenceList | undefined): string[] =>
  Array.isArray(list) ? list.flat() : Object.keys(list ?? {});

export function listWithin(list: PreferenceList, keep: (id: string) => boolean): PreferenceList {
  if (!Array.isArray(list)) return Object.fromEntries(Object.entries(list).filter(([id]) => keep(id)));
  return list
    .map((place) => [place].flat().filter(keep))
    .filter((tie) => tie.length > 0)
    .map((tie) => (tie.length === 1 ? tie[0] : tie));
}

/** The preferences without anyone who is not, or no longer, a candidate on the side they were listed for. */
export function preferencesWithin(
  preferences: Preferences,
  side: Side,
  sideOf: (id: string) => Side | undefined,
): Preferences {
  const { engineers, managers, projects, gamma, combinations, vetoes, ...undecided } = preferences;
  undecided satisfies NoFields;
  const kept: Preferences = {};
  for (const name of LISTS_OF[side]) {
    const list = { engineers, managers, projects }[name];
    if (list) kept[name] = listWithin(list, (id) => sideOf(id) === SIDE_OF_LIST[name]);
  }
  const arePartners = (ids: string[]) => {
    const sides = new Set(ids.map(sideOf));
    return sides.size === ids.length && !sides.has(undefined) && !sides.has(side);
  };
  const keptCombinations = combinations?.filter((combination) => arePartners(combination.with));
  const keptVetoes = vetoes?.filter((veto) => arePartners([veto].flat()));
  if (gamma !== undefined) kept.gamma = gamma;
  if (keptCombinations?.length) kept.combinations = keptCombinations;
  if (keptVetoes?.length) kept.vetoes = keptVetoes;
  return kept;
}
