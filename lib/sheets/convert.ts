import { MARKET_FORMAT, type Market, type Side } from '@/lib/matching/market/types';
import { readTables, type FileOptions, type SheetFile } from './files/read-tables';
import type { Member } from './names/directory';
import { readPreferences, type PreferenceOptions } from './preferences/read-preferences';
import { firstFew, preferencesInWords } from './preferences/in-words';
import type { Answer, UnderstoodTable } from './preferences/reading';
import { quote, type ProblemLog } from './problems';
import { planRoster, type RosterPlan } from './roster/plan-roster';
import { readRoster, type RosterOptions, type RosterSheet } from './roster/read-roster';
import type { RosterEntry } from './roster/roster-entry';
import { STANDARD_SIDE_WORDS } from './side-words';

export interface ConvertOptions extends FileOptions, PreferenceOptions {
  roster?: Omit<RosterOptions, 'sideWords'>;
}

export interface Conversion {
  /** Absent if the log has an error. */
  market?: Market;
  rosterSheets: RosterSheet[];
  /** With errors an answer may be partial or upside down, so there are no `lines` then. */
  tables: (UnderstoodTable & { lines: string[] })[];
}

/** A roster and files of preferences as a market, and how each was read. */
export async function convertToMarket(
  rosterFile: SheetFile,
  preferenceFiles: SheetFile[],
  log: ProblemLog,
  options: ConvertOptions = {},
): Promise<Conversion> {
  const rosterTables = await readTables(rosterFile, log, options);
  const { entries, sheets: rosterSheets } = readRoster(rosterTables, log, {
    ...options.roster,
    sideWords: options.sideWords,
  });
  // A market has no admins, so there is nothing to warn about.
  const withoutAdmin = entries.map((entry) => ({
    ...entry,
    roles: entry.roles.filter((role) => role !== 'admin'),
  }));
  const plan = planRoster(withoutAdmin, { people: [], projects: [] }, log, {
    newId: marketIds(log),
    names: options.names,
  });
  if (log.refused) return { rosterSheets, tables: [] };

  const members = membersOf(plan, entries, log);
  const inactive = members.filter(({ active }) => !active).map(({ name }) => name);
  if (inactive.length > 0)
    log.warn({ file: rosterFile.name }, `Left out, as they are not active: ${firstFew(inactive, '; ')}.`);
  const files = [];
  for (const file of preferenceFiles) files.push(await readTables(file, log, options));
  const { answers, tables: understood } = readPreferences(files, members, log, options);
  const nameOf = new Map(members.map(({ id, name }) => [id, name]));
  const inWords = ({ member: { side }, preferences }: Answer) =>
    side
      ? preferencesInWords(
          preferences,
          side,
          (id) => nameOf.get(id) ?? id,
          options.sideWords ?? STANDARD_SIDE_WORDS,
        )
      : [];
  const tables = understood.map((table) => ({
    ...table,
    lines: table.example && !log.refused ? inWords(table.example) : [],
  }));
  if (log.refused) return { rosterSheets, tables };

  const preferencesOf = new Map(answers.map(({ member, preferences }) => [member.id, preferences]));
  const seatsOf = new Map(plan.projects.map(({ after }) => [after.id, { seats: after.seats }]));
  const agentsOn = (side: Side) =>
    members
      .filter((member) => member.side === side)
      .map(({ id, name }) => ({ id, name, ...seatsOf.get(id), ...preferencesOf.get(id) }));
  const market: Market = {
    format: MARKET_FORMAT,
    engineers: agentsOn('engineer'),
    managers: agentsOn('manager'),
    projects: agentsOn('project'),
  };
  return { market, rosterSheets, tables };
}

/** A row's id, else its address, else its name. People come first, so a project gives way in a clash. */
function marketIds(log: ProblemLog) {
  const taken = new Set<string>();
  return ({ kind, externalId, email, name, place }: RosterEntry) => {
    const own = externalId ?? email ?? name;
    const id = kind === 'project' && taken.has(own) ? `project-${own}` : own;
    if (taken.has(id)) log.error(place, `Two rows have the id ${quote(id)}, which a market does not allow.`);
    else if (id !== own)
      log.warn(place, `A person has the id ${quote(own)} too, so in the market this row is ${quote(id)}.`);
    taken.add(id);
    return id;
  };
}

function membersOf({ people, projects }: RosterPlan, entries: RosterEntry[], log: ProblemLog): Member[] {
  const aliasAt = new Map(entries.map(({ place, alias }) => [place, alias]));
  const members: Member[] = people.map(({ after: person, place }) => {
    const sides = (['manager', 'engineer'] as const).filter(
      (side) => person.active && person.roles.includes(side),
    );
    if (sides.length > 1)
      log.warn(place, `${person.name} can stand on one side only, and is taken as a manager.`);
    return { ...person, side: sides[0], alias: aliasAt.get(place) };
  });
  for (const { after: project } of projects) {
    members.push(project.active ? { ...project, side: 'project' } : { ...project, ownerId: null });
  }
  return members;
}
