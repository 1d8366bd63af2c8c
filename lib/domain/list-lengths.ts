import { LISTS_OF, type Preferences, type Side } from '@/lib/matching/market/types';
import { listedIds, SIDE_OF_LIST } from './preferences';
import { countOf, type SideNames } from './side-names';

interface Lists {
  agent: { side: Side };
  round: { minListLength: number };
  /** Without anyone who has left the round. */
  preferences: Preferences;
  candidateCounts: [number, number];
}

/**
 * Each of the two lists against what HR asks for, which is never more than there are candidates.
 * One of them may be empty: that is the same as tying everyone on it, and forces no choice.
 */
export function listLengths({ agent, round, preferences, candidateCounts }: Lists) {
  const lists = LISTS_OF[agent.side];
  const lengths = lists.map((list) => listedIds(preferences[list]).length);
  return lists.map((list, index) => {
    const listed = lengths[index];
    const least = Math.min(round.minListLength, candidateCounts[index]);
    const isIndifferent = listed === 0 && lengths[1 - index] > 0;
    return {
      side: SIDE_OF_LIST[list],
      listed,
      least,
      missing: isIndifferent ? 0 : Math.max(0, least - listed),
    };
  });
}

/** Null when both lists are long enough. */
export function describeShortfall(lists: Lists, names: SideNames): string | null {
  const wanted = listLengths(lists)
    .filter(({ missing }) => missing > 0)
    .map(({ side, missing }) => countOf(missing, names[side]).replace(' ', ' more '));
  return wanted.length > 0 ? `HR asks for longer lists: add ${wanted.join(' and ')}.` : null;
}
