import { MARKET_FORMAT, type Market, type Side } from '@/lib/matching/market/types';
import { readTables, type FileOptions, type SheetFile } from './files/read-tables';
import type { Member } from './names/directory';
import { readPreferences, type PreferenceOptions } from './preferences/read-preferences';
import { quote, type ProblemLog } from './problems';
import { planRoster, type RosterPlan } from './roster/plan-roster';
import { readRoster, type RosterOptions } from './roster/read-roster';
import type { RosterEntry } from './roster/roster-entry';

export interface ConvertOptions extends FileOptions, PreferenceOptions {
  roster?: Omit<RosterOptions, 'sideWords'>;
}

/** A roster and files of preferences as a market, or nothing if the log has an error. */
export async function convertToMarket(
  rosterFile: SheetFile,
  preferenceFiles: SheetFile[],
  log: ProblemLog,
  options: ConvertOptions = {},
): Promise<Market | undefined> {
  const rosterTables = await readTables(rosterFile, log, options);
  const { entries } = readRoster(rosterTables, log, { ...options.roster, sideWords: options.sideWords });
  // A market has no admins, so there is nothing to warn about.
  const withoutAdmin = entries.map((entry) => ({
    ...entry,
    roles: entry.roles.filter((role) => role !== 'admin'),
  }));
  const plan = planRoster(withoutAdmin, { people: [], projects: [] }, log, {
    newId: marketIds(log),
    names: options.names,
  });
  if (log.refused) return undefined;

  const members = membersOf(plan, log);
  const files = [];
  for (const file of preferenceFiles) files.push(await readTables(file, log, options));
  const { answers } = readPreferences(files, members, log, options);
  if (log.refused) return undefined;

  const preferencesOf = new Map(answers.map(({ member, preferences }) => [member.id, preferences]));
  const seatsOf = new Map(plan.projects.map(({ after }) => [after.id, { seats: after.seats }]));
  const agentsOn = (side: Side) =>
    members
      .filter((member) => member.side === side)
      .map(({ id, name }) => ({ id, name, ...seatsOf.get(id), ...preferencesOf.get(id) }));
  return {
    format: MARKET_FORMAT,
    engineers: agentsOn('engineer'),
    managers: agentsOn('manager'),
    projects: agentsOn('project'),
  };
}

/** A row's id, else its address, else its name. */
function marketIds(log: ProblemLog) {
  const taken = new Set<string>();
  return ({ externalId, email, name, place }: RosterEntry) => {
    const id = externalId ?? email ?? name;
    if (taken.has(id))
      log.error(
        place,
        `Two rows have the id ${quote(id)}. People and projects cannot share one in a market.`,
      );
    taken.add(id);
    return id;
  };
}

function membersOf({ people, projects }: RosterPlan, log: ProblemLog): Member[] {
  const members: Member[] = people.map(({ after: person, place }) => {
    const sides = (['manager', 'engineer'] as const).filter(
      (side) => person.active && person.roles.includes(side),
    );
    if (sides.length > 1)
      log.warn(place, `${person.name} can stand on one side only, and is taken as a manager.`);
    return { ...person, side: sides[0] };
  });
  for (const { after: project } of projects) {
    members.push(project.active ? { ...project, side: 'project' } : { ...project, ownerId: null });
  }
  return members;
}
