import type { RuleConflict } from '../market/result';
import type { Agent, Market, Rules } from '../market/types';
import { keyOf, type Conflict, type Objection, type PersonSide } from './findings';
import { Judge } from './judge';
import { onePersonEach } from './one-person-each';
import { asRuleConflict } from './released-form';
import { teamConflictsOf } from './team-conflicts';

const OBSTACLES_SHOWN = 4;

/**
 * Rules that cannot hold, found without solving. Each conflict proves the market infeasible. With an empty list
 * the pins can all hold, but quotas, required projects and `together` lists may still clash in a subtler way.
 */
export function ruleConflicts(market: Market, rules?: Rules): RuleConflict[] {
  return conflictsOf(new Judge(market, rules)).map(asRuleConflict);
}

export function conflictsOf(judge: Judge): Conflict[] {
  const ofPins = pinConflictsOf(judge);
  return ofPins.length > 0 ? ofPins : teamConflictsOf(judge);
}

function pinConflictsOf(judge: Judge): Conflict[] {
  const people = [...new Set(judge.pins.map(([person]) => person))];
  const projects = [...new Set(judge.pins.map(([, project]) => project))];
  const pinnedTwice = people.flatMap((person): Conflict[] => {
    const places = judge.projectsPinnedFor(person);
    const load = judge.teamRules.loadOf(person);
    if (places.length <= load) return [];
    const pins = { person, projects: places };
    return [load === 1 ? { kind: 'pinned-twice', ...pins } : { kind: 'pinned-past-load', ...pins, load }];
  });
  const conflicts = [...pinnedTwice, ...projects.flatMap((project) => overbooking(judge, project))];
  if (conflicts.length > 0) return conflicts;
  const free = {
    engineer: unpinned(judge, judge.market.engineers, 1),
    manager: unpinned(judge, judge.market.managers, projects.length),
  };
  // A shortage of managers is then one of loads, and is worded as such.
  const hasLoads = judge.market.managers.some(({ id }) => judge.teamRules.loadOf(id) > 1);
  const hopeless = [
    ...shortages(judge, projects, free, hasLoads ? ['engineer'] : ['engineer', 'manager']),
    ...(hasLoads ? teamConflictsOf(judge) : []),
    ...projects.flatMap((project) => unstaffable(judge, project, free)),
  ];
  return hopeless.length > 0 ? hopeless : rivalries(judge, projects, free);
}

/** People, once for each place that their pins leave them free to take. */
type Free = Record<'engineer' | 'manager', string[]>;

function overbooking(judge: Judge, project: string): Conflict[] {
  const conflicts: Conflict[] = [];
  const managers = judge.pinnedTo(project, 'manager');
  const engineers = judge.pinnedTo(project, 'engineer');
  const seats = judge.seatsOf(project);
  if (managers.length > 1) conflicts.push({ kind: 'two-managers', project, pinned: managers });
  if (engineers.length > seats) conflicts.push({ kind: 'too-many-pins', project, pinned: engineers, seats });
  return conflicts;
}

function unpinned(judge: Judge, agents: Agent[], mostPlaces: number): string[] {
  return agents.flatMap(({ id }) => {
    const places = judge.teamRules.loadOf(id) - judge.projectsPinnedFor(id).length;
    return Array<string>(Math.min(places, mostPlaces)).fill(id);
  });
}

function shortages(judge: Judge, projects: string[], free: Free, sides: PersonSide[]): Conflict[] {
  return sides.flatMap((side): Conflict[] => {
    const needy = projects.filter((project) => judge.pinnedTo(project, side).length === 0);
    if (needy.length <= free[side].length) return [];
    return [{ kind: 'too-few-unpinned', side, projects: needy, unpinned: free[side].length }];
  });
}

/** A pinned project needs one manager who is allowed with all its pinned engineers, or else with some free one. */
function unstaffable(judge: Judge, project: string, free: Free): Conflict[] {
  const pinnedManagers = judge.pinnedTo(project, 'manager');
  const pinnedEngineers = judge.pinnedTo(project, 'engineer');
  const managers = pinnedManagers.length > 0 ? pinnedManagers : [...new Set(free.manager)];
  const engineers = pinnedEngineers.length > 0 ? pinnedEngineers : free.engineer;
  const obstacles = new Map<string, Objection>();
  const isAllowed = (engineer: string, manager: string) => {
    const objections = judge.objections({ engineer, manager, project });
    for (const objection of objections) obstacles.set(keyOf(objection), objection);
    return objections.length === 0;
  };
  const canLead = (manager: string) =>
    pinnedEngineers.length > 0
      ? engineers.every((engineer) => isAllowed(engineer, manager))
      : engineers.some((engineer) => isAllowed(engineer, manager));
  if (managers.some(canLead) || obstacles.size === 0) return [];

  const pinned = [...pinnedManagers, ...pinnedEngineers];
  const shown = [...obstacles.values()].slice(0, OBSTACLES_SHOWN);
  return [
    { kind: 'no-allowed-team', project, pinned, obstacles: shown, more: obstacles.size - shown.length },
  ];
}

/** Pinned projects that could each be staffed, but not all together. Each lacks one manager or one engineer. */
function rivalries(judge: Judge, projects: string[], free: Free): Conflict[] {
  const isAllowed = (engineer: string, manager: string, project: string) =>
    judge.objections({ engineer, manager, project }).length === 0;
  const accepts = {
    manager: (project: string, manager: string) =>
      judge.pinnedTo(project, 'engineer').every((engineer) => isAllowed(engineer, manager, project)),
    engineer: (project: string, engineer: string) =>
      isAllowed(engineer, judge.pinnedTo(project, 'manager')[0], project),
  };
  return (['engineer', 'manager'] as const).flatMap((side): Conflict[] => {
    const needy = projects.filter((project) => judge.pinnedTo(project, side).length === 0);
    const people = free[side];
    const { rivals } = onePersonEach(needy, [...people.keys()], (project, place) =>
      accepts[side](project, people[place]),
    );
    if (!rivals) return [];
    const pins = judge.pins.filter(([, project]) => rivals.projects.includes(project));
    return [
      { kind: 'rival-pins', side, pins, people: [...new Set(rivals.people.map((place) => people[place]))] },
    ];
  });
}
