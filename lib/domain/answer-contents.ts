import { isSilent } from '@/lib/matching/market/is-silent';
import { LISTS_OF, type Preferences, type Side } from '@/lib/matching/market/types';
import { listedIds, SIDE_OF_LIST, preferencesWithin } from './preferences';

/** The sides that are on this side's first and second list. */
export function partnerSides(side: Side): [Side, Side] {
  const [first, second] = LISTS_OF[side];
  return [SIDE_OF_LIST[first], SIDE_OF_LIST[second]];
}

const ratedIds = ({ engineers, managers, projects, combinations = [] }: Preferences) => [
  ...[engineers, managers, projects].flatMap(listedIds),
  ...combinations.flatMap((combination) => combination.with),
];

/** Everyone an answer names, once each. */
export const mentionedIds = (preferences: Preferences): string[] => [
  ...new Set([...ratedIds(preferences), ...(preferences.vetoes ?? []).flat()]),
];

/** A veto alone is an answer, though it earns no score. A balance alone is none. */
export const saysNothing = (preferences: Preferences) => isSilent(preferences) && !preferences.vetoes?.length;

const inKeyOrder = (_key: string, value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(
        Object.entries(value as Record<string, object>)
          .filter(([, entry]) => typeof entry !== 'object' || Object.keys(entry).length > 0)
          .sort(([one], [other]) => (one < other ? -1 : 1)),
      )
    : value;

/** Equal whatever the order of keys, which Postgres does not keep. An empty list equals an absent one. */
export const samePreferences = (one: Preferences, other: Preferences) =>
  JSON.stringify(one, inKeyOrder) === JSON.stringify(other, inKeyOrder);

/** Those whom an answer rates and who are no longer candidates on the side that they were rated for. */
export function lostChoices(
  preferences: Preferences,
  side: Side,
  sideOf: (id: string) => Side | undefined,
): string[] {
  const kept = new Set(ratedIds(preferencesWithin(preferences, side, sideOf)));
  const listed = new Set(LISTS_OF[side].flatMap((list) => listedIds(preferences[list])));
  // A pair goes with either of its two, and the other has not left.
  return [...new Set(ratedIds(preferences))].filter((id) => !kept.has(id) && (listed.has(id) || !sideOf(id)));
}
