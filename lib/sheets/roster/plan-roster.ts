import { tidy } from '../files/table';
import { Directory, type Member } from '../names/directory';
import { fold, idKey } from '../names/fold';
import { Recogniser, type NameAnswer } from '../names/recogniser';
import type { Need, Priority } from '../needs';
import { quote, type Place, type ProblemLog } from '../problems';
import { joinNeeds } from './need-cell';
import { pairEntries } from './pair-entries';
import { NeedPlanner, type NeedOptions } from './plan-needs';
import { planTags } from './plan-tags';
import { presentProjectFinder } from './present-project';
import type { PersonRole } from './roles';
import type { RosterEntry } from './roster-entry';
import { joinWords, splitWords } from './word-list';

interface Listed {
  id: string;
  externalId: string | null;
  name: string;
  skills: string[];
  active: boolean;
}

export interface RosterPerson extends Listed {
  email: string | null;
  roles: PersonRole[];
  title: string;
  about: string;
  tags: string[];
  maxProjects: number | null;
  presentProjectId: string | null;
}

export interface RosterProject extends Listed {
  description: string;
  seats: number;
  minTeam: number;
  priority: Priority;
  needs: Need[];
  ownerId: string | null;
}

export interface Roster {
  people: RosterPerson[];
  projects: RosterProject[];
}

/** What a row does. `before` is absent for a newcomer, and `changed` is empty for a row that changes nothing. */
export interface Planned<Record> {
  place: Place;
  before?: Record;
  after: Record;
  changed: (keyof Record & string)[];
}

export interface RosterPlan {
  people: Planned<RosterPerson>[];
  projects: Planned<RosterProject>[];
}

export interface PlanOptions extends NeedOptions {
  newId: (entry: RosterEntry) => string;
  names?: NameAnswer[];
}

const NEW = { externalId: null, name: '', skills: [], active: true };
export const NEW_PERSON: Omit<RosterPerson, 'id'> = {
  ...NEW,
  ...{ email: null, roles: [], title: '', about: '' },
  ...{ tags: [], maxProjects: null, presentProjectId: null },
};
export const NEW_PROJECT: Omit<RosterProject, 'id'> = {
  ...NEW,
  ...{ description: '', seats: 1, ownerId: null },
  ...{ minTeam: 1, priority: 'normal', needs: [] },
};

/** Compares a file with the roster as it stands. A blank cell changes nothing, and neither does a missing row. */
export function planRoster(
  entries: RosterEntry[],
  current: Roster,
  log: ProblemLog,
  options: PlanOptions,
): RosterPlan {
  const paired = <Record extends Listed>(
    kind: RosterEntry['kind'],
    stored: Record[],
    blank: Omit<Record, 'id'>,
  ) =>
    pairEntries(
      entries.filter((entry) => entry.kind === kind),
      stored,
      log,
    ).map(({ entry, before }) => ({
      entry,
      before,
      base: before ?? ({ ...blank, id: options.newId(entry) } as Record),
    }));
  const personRows = paired('person', current.people, NEW_PERSON);
  const projectRows = paired('project', current.projects, NEW_PROJECT);

  const allProjects = new Map<string, Member>(current.projects.map((project) => [project.id, project]));
  for (const { entry, before, base } of projectRows)
    allProjects.set(base.id, plan(entry, before, base, { active: entry.active }).after);
  const { names = [] } = options;
  const findPresent = presentProjectFinder([...allProjects.values()], names, log);
  const people = personRows.map(({ entry, before, base }) =>
    plan(entry, before, base, {
      email: entry.email,
      title: entry.title,
      about: entry.about,
      ...withAdminUntouched(entry, base, log),
      tags: planTags(entry, base.tags, log),
      maxProjects: entry.maxProjects,
      presentProjectId: findPresent(entry.presentProject),
    }),
  );

  const everyone = new Map(
    [...current.people, ...people.map(({ after }) => after)].map((one) => [one.id, one]),
  );
  const presentNames = new Set(
    entries.flatMap(({ presentProject }) => (presentProject ? fold(presentProject.text) : [])),
  );
  const ownerNames = names.filter(({ text }) => !presentNames.has(fold(text)));
  const owners = new Recogniser(new Directory([...everyone.values()]), log, ownerNames);
  const engineers = [...everyone.values()].filter(
    ({ active, roles }) => active && roles.includes('engineer'),
  );
  const needs = new NeedPlanner(engineers, options, log);
  const isOwner = ({ id }: Member) => everyone.get(id)?.roles.includes('owner') ?? false;
  const projects = projectRows.map(({ entry, before, base }) => {
    const owner =
      entry.owner &&
      owners.identify([entry.owner], (one) => isOwner(one) || !owners.knows(entry.owner?.text ?? ''));
    return plan(entry, before, base, {
      description: entry.about,
      seats: entry.seats,
      ownerId: owner?.id,
      active: entry.active,
      priority: entry.priority,
      ...needs.plan(entry, base),
    });
  });
  return { people: withOwnerRoles(people, projects, current), projects };
}

/** Whoever is given a project gets the owner role, and keeps it for as long as they own one. */
function withOwnerRoles(people: RosterPlan['people'], projects: RosterPlan['projects'], current: Roster) {
  const rows = new Map(people.map((row) => [row.after.id, row]));
  const stored = new Map(current.people.map((person) => [person.id, person]));
  const planned = new Map(projects.map((row) => [row.after.id, row]));
  for (const { id, ownerId } of [
    ...projects.map(({ after }) => after),
    ...current.projects.filter(({ id }) => !planned.has(id)),
  ]) {
    const before = stored.get(ownerId ?? '');
    const project = planned.get(id);
    const row =
      rows.get(ownerId ?? '') ??
      (before && project && { place: project.place, before, after: before, changed: [] });
    const isDue = before?.roles.includes('owner') || project?.changed.includes('ownerId');
    if (!row || !isDue || row.after.roles.includes('owner')) continue;
    const roles = [...row.after.roles, 'owner' as const];
    const isSame = comparable('roles', roles) === comparable('roles', before?.roles ?? []);
    const changed = [
      ...row.changed.filter((field) => field !== 'roles'),
      ...(isSame ? [] : ['roles' as const]),
    ];
    rows.set(row.after.id, { ...row, after: { ...row.after, roles }, changed });
  }
  return [...rows.values()];
}

function withAdminUntouched(entry: RosterEntry, { roles, active }: RosterPerson, log: ProblemLog) {
  const isAdmin = roles.includes('admin');
  if (entry.roles.includes('admin') !== isAdmin) {
    const outcome = isAdmin ? 'stays an admin' : 'is not made an admin';
    log.warn(entry.place, `${quote(entry.name)} ${outcome}: an import never changes who is one.`);
  }
  const switchesAdmin = isAdmin && entry.active === !active;
  if (switchesAdmin) {
    log.warn(
      entry.place,
      `${quote(entry.name)} is an admin, whom an import never deactivates or reactivates.`,
    );
  }
  const others = entry.roles.filter((role) => role !== 'admin');
  return {
    roles: isAdmin ? [...others, 'admin' as const] : others,
    active: switchesAdmin ? undefined : entry.active,
  };
}

function plan<Record extends Listed>(
  entry: RosterEntry,
  before: Record | undefined,
  base: Record,
  details: Partial<Record>,
): Planned<Record> {
  // An export shows the internal id of someone who has no other, and that is not a new id.
  const knownIds = before ? [before.id, before.externalId ?? before.id].map(idKey) : [];
  const externalId =
    entry.externalId && !knownIds.includes(idKey(entry.externalId)) ? entry.externalId : undefined;
  const wanted: Partial<Record> = { ...details, externalId, name: entry.name, skills: entry.skills };
  const changed = (Object.keys(wanted) as (keyof Record & string)[]).filter(
    (field) =>
      wanted[field] !== undefined && comparable(field, wanted[field]) !== comparable(field, base[field]),
  );
  const after = { ...base, ...Object.fromEntries(changed.map((field) => [field, wanted[field]])) };
  return { place: entry.place, before, after, changed };
}

/** A value as it would come back from a sheet, so that a trip through one is never a change. */
function comparable(field: string, given: unknown): string {
  if (field === 'needs') return tidy(joinNeeds(given as Need[])).replace(/\s+/g, ' ');
  const value = given as string | number | boolean | string[] | null;
  if (!Array.isArray(value))
    return field === 'name' || field === 'title'
      ? tidy(String(value)).replace(/\s+/g, ' ')
      : tidy(String(value ?? ''));
  const words = splitWords(tidy(joinWords(value)));
  return JSON.stringify(field === 'skills' ? words : words.sort());
}
