import type { RuleSet } from '@/lib/matching/market/types';
import { addTo } from '@/lib/sheets/names/directory';
import { fold } from '@/lib/sheets/names/fold';
import { isBlank } from '@/lib/sheets/names/invisible';
import { LONGEST_TRAIT, MOST_TAGS } from '@/lib/sheets/needs';

const ROOM_FOR_NUMBER = 10;

/**
 * A tag for each group of a market file, and the tags that each engineer gains. `stored` has the tags of the
 * file's engineers. A tag that is in use keeps its meaning, so a group that differs from it gets a number.
 * A group with a member who has no room for another tag gets none.
 */
export function tagGroups(groups: RuleSet['groups'], stored: Map<string, string[]>, inUse: string[]) {
  const holders = new Map(inUse.map((tag) => [fold(tag), [] as string[]]));
  for (const [id, tags] of stored) for (const tag of tags) addTo(holders, fold(tag), id);
  const tagOf = new Map<string, string>();
  const gained = new Map<string, string[]>();
  const hasRoom = (id: string) => (stored.get(id)?.length ?? 0) + (gained.get(id)?.length ?? 0) < MOST_TAGS;

  for (const [group, members] of Object.entries(groups)) {
    const line = group
      .slice(0, LONGEST_TRAIT - ROOM_FOR_NUMBER)
      .replace(/[\s\p{Control}\p{Surrogate}]+/gu, ' ')
      .trim();
    const name = isBlank(line) ? 'Group' : line;
    const meant = members.toSorted().join();
    const means = (tag: string) => holders.get(fold(tag))?.toSorted().join();
    let tag = name;
    for (let number = 2; (means(tag) ?? meant) !== meant; number++) tag = `${name} (${number})`;
    if (!holders.has(fold(tag))) {
      if (!members.every(hasRoom)) continue;
      holders.set(fold(tag), members);
      for (const id of members) addTo(gained, id, tag);
    }
    tagOf.set(group, tag);
  }
  return { tagOf, gained };
}
