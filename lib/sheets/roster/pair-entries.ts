import { Directory, labelOf, type Member } from '../names/directory';
import { quote, type ProblemLog } from '../problems';
import type { RosterEntry } from './roster-entry';

/** Finds whom each row is about: by id, then address, then a name that nothing contradicts. */
export function pairEntries<Record extends Member>(
  entries: RosterEntry[],
  records: Record[],
  log: ProblemLog,
) {
  const directory = new Directory(records);
  const claimed = new Set<Member>();
  const claim = (entry: RosterEntry, matches: Member[]) => {
    if (matches.length > 1) {
      const whom = matches.slice(0, 5).map(labelOf).join(' or ');
      log.error(entry.place, `This row could be ${whom}. Give the id or address of just one of them.`);
    } else if (claimed.has(matches[0])) {
      log.error(entry.place, `Another row is also about ${labelOf(matches[0])}.`);
    }
    if (matches[0]) claimed.add(matches[0]);
    return matches[0] as Record | undefined;
  };

  const certain = entries.map((entry) => {
    const byId = entry.externalId ? directory.findAs('id', entry.externalId) : [];
    const byEmail = entry.email ? directory.findAs('email', entry.email) : [];
    return claim(entry, [...new Set([...byId, ...byEmail])]);
  });
  return entries.map((entry, index) => {
    if (certain[index]) return { entry, before: certain[index] };
    const namesakes = directory.findAs('name', entry.name).filter((one) => !claimed.has(one));
    const possible = namesakes.filter(
      (one) => !(one.externalId && entry.externalId) && !(one.email && entry.email),
    );
    if (possible.length === 0 && namesakes.length > 0) {
      const message = `${quote(entry.name)} is added beside ${labelOf(namesakes[0])}, whose id or address is different.`;
      log.warn(entry.place, message);
    }
    return { entry, before: claim(entry, possible) };
  });
}
