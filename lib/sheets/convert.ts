import { MARKET_FORMAT, type Market, type Side } from '@/lib/matching/market/types';
import { readTables, type FileOptions, type SheetFile } from './files/read-tables';
import type { Table } from './files/table';
import type { Member } from './names/directory';
import { fold } from './names/fold';
import { readPreferences, type PreferenceOptions } from './preferences/read-preferences';
import { firstFew, preferencesInWords } from './preferences/in-words';
import type { Answer, UnderstoodTable } from './preferences/reading';
import { ProblemLog, quote } from './problems';
import type { NeedOptions } from './roster/plan-needs';
import { planRoster, type Roster, type RosterPlan } from './roster/plan-roster';
import { readRoster, type RosterOptions, type RosterSheet } from './roster/read-roster';
import type { RosterEntry } from './roster/roster-entry';
import { STANDARD_SIDE_WORDS } from './side-words';

export interface ConvertOptions extends FileOptions, PreferenceOptions, NeedOptions {
  roster?: Omit<RosterOptions, 'sideWords'>;
  /** The projects, where the roster has only people. */
  projects?: SheetFile;
}

export interface Conversion {
  /** Absent if the log has an error. */
  market?: Market;
  /** With the market's ids. Its needs are not in the market yet. */
  roster?: Roster;
  rosterSheets: RosterSheet[];
  /** With errors an answer may be partial or upside down, so there are no `lines` then. */
  tables: (UnderstoodTable & { lines: string[] })[];
}

/** A roster and files of preferences as a market, and how each was read. */
export async function convertToMarket(
  rosterFile: SheetFile,
  otherFiles: SheetFile[],
  log: ProblemLog,
  options: ConvertOptions = {},
): Promise<Conversion> {
  const rosterOptions = {
    ...options.roster,
    sideWords: options.sideWords,
    projectsFile: options.projects?.name,
  };
  const rosterTables = await readTables(rosterFile, log, options);
  const preferenceFiles = [...otherFiles];
  const second =
    options.projects ??
    ((await holdsProjectsOf(rosterTables, otherFiles[0], options, rosterOptions)) && preferenceFiles.shift());
  if (second) rosterTables.push(...(await readTables(second, log, options)));
  const { entries, sheets: rosterSheets } = readRoster(rosterTables, log, rosterOptions);
  if (!log.refused) checkSkillNeeds(entries, options, log);
  // A market has no admins, so there is nothing to warn about.
  const withoutAdmin = entries.map((entry) => ({
    ...entry,
    roles: entry.roles.filter((role) => role !== 'admin'),
  }));
  const plan = planRoster(withoutAdmin, { people: [], projects: [] }, log, {
    ...options,
    newId: marketIds(log),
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
  const roster = {
    people: plan.people.map(({ after }) => after),
    projects: plan.projects.map(({ after }) => after),
  };
  return { market, roster, rosterSheets, tables };
}

/** Whether a roster has only people, and the next file only projects. */
async function holdsProjectsOf(
  roster: Table[],
  next: SheetFile | undefined,
  fileOptions: FileOptions,
  options: RosterOptions,
) {
  const kindsIn = (tables: Table[]) =>
    [...new Set(readRoster(tables, new ProblemLog(), options).entries.map(({ kind }) => kind))].join();
  if (!next || kindsIn(roster) !== 'person') return false;
  return kindsIn(await readTables(next, new ProblemLog(), fileOptions)) === 'project';
}

function checkSkillNeeds(entries: RosterEntry[], { skillNeeds = [] }: NeedOptions, log: ProblemLog) {
  const projects = entries.filter(({ kind }) => kind === 'project');
  const known = new Set(projects.flatMap(({ name, externalId = name }) => [name, externalId].map(fold)));
  for (const { project, skill } of skillNeeds === 'all' ? [] : skillNeeds) {
    if (!known.has(fold(project)))
      log.error({}, `${quote(project)} is said to need ${quote(skill)}, but is not a project of the roster.`);
  }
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
