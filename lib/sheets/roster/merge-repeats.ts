import { fold, idKey } from '../names/fold';
import { describePlace, quote, type ProblemLog } from '../problems';
import type { RosterEntry } from './roster-entry';

const DETAILS = ['externalId', 'email', 'title', 'skills', 'about', 'seats', 'active'] as const;

/** Rows for one person become one entry with all their roles. Rows that share an id but disagree are refused. */
export function mergeRepeats(entries: RosterEntry[], log: ProblemLog): RosterEntry[] {
  const seen = new Map<string, RosterEntry>();
  return entries.filter((entry) => {
    const keys = identities(entry);
    const shared = keys.find(({ key }) => seen.has(key));
    const earlier = shared && seen.get(shared.key);
    for (const { key } of keys) if (!seen.has(key)) seen.set(key, earlier ?? entry);
    if (!earlier) return true;

    const where = describePlace({ sheet: earlier.place.sheet, row: earlier.place.row });
    const addsRole = entry.roles.some((role) => !earlier.roles.includes(role));
    if (shared.what === 'name') {
      const advice = 'Give each an id or an address to tell them apart, or remove one.';
      log.error(entry.place, `${quote(entry.name)} is also in ${where}. ${advice}`);
    } else if (disagree(earlier, entry)) {
      log.error(entry.place, `The ${shared.what} is also in ${where}, with other details.`);
    } else {
      if (!addsRole) log.warn(entry.place, `${quote(entry.name)} is also in ${where}, and is counted once.`);
      if (differInStaffing(earlier, entry))
        log.warn(entry.place, `${quote(entry.name)} is also in ${where}, which counts where the two differ.`);
      Object.assign(earlier, {
        ...entry,
        ...earlier,
        ...(earlier.tags && entry.tags && { tags: [...new Set([...earlier.tags, ...entry.tags])] }),
        ...(earlier.columnTags &&
          entry.columnTags && { columnTags: [...earlier.columnTags, ...entry.columnTags] }),
        roles: [...new Set([...earlier.roles, ...entry.roles])],
      });
    }
    return false;
  });
}

function identities({ kind, externalId, email, name }: RosterEntry) {
  const keys = [];
  if (externalId) keys.push({ key: `${kind} id ${idKey(externalId)}`, what: `id ${quote(externalId)}` });
  if (email) keys.push({ key: `email ${email}`, what: `address ${quote(email)}` });
  return keys.length > 0 ? keys : [{ key: `${kind} name ${fold(name)}`, what: 'name' }];
}

function differInStaffing(...entries: RosterEntry[]): boolean {
  const [one, other] = entries.map(({ maxProjects, presentProject, minTeam, priority, needs }) =>
    [maxProjects, presentProject && presentProject.text, minTeam, priority, needs].map((value) =>
      JSON.stringify(value),
    ),
  );
  return one.some((value, index) => value && other[index] && value !== other[index]);
}

function disagree(a: RosterEntry, b: RosterEntry): boolean {
  type Cell = string | number | boolean | string[] | undefined;
  const differ = (x: Cell, y: Cell) =>
    x !== undefined && y !== undefined && fold(String(x)) !== fold(String(y));
  return (
    differ(a.name, b.name) ||
    differ(a.owner?.text, b.owner?.text) ||
    DETAILS.some((key) => differ(a[key], b[key]))
  );
}
