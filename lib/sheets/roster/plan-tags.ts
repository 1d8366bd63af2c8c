import { LONGEST_TRAIT, MOST_TAGS } from '../needs';
import { quote, type ProblemLog } from '../problems';
import type { RosterEntry } from './roster-entry';
import { withColumnTags } from './tag-columns';

/** A cell of tags replaces them all, and then each column of tags replaces its own. */
export function planTags({ name, place, tags, columnTags }: RosterEntry, stored: string[], log: ProblemLog) {
  if (!tags && !columnTags) return undefined;
  const planned = withColumnTags(tags ?? stored, columnTags ?? []);
  if (planned.length <= MOST_TAGS && planned.every((tag) => tag.length <= LONGEST_TRAIT)) return planned;
  const limits = `${MOST_TAGS} tags of ${LONGEST_TRAIT} characters`;
  log.warn(place, `The tags of ${quote(name)} are not used. A person can have up to ${limits}.`);
  return undefined;
}
