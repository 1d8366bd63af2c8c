import { firstFew } from '../market/json-values';
import type { Agent, Market, Rules } from '../market/types';
import { Judge, type Objection } from './judge';
import { onePersonEach } from './one-person-each';

export interface RuleConflict {
  kind: 'pinned-twice' | 'two-managers' | 'too-many-pins' | 'too-few-people' | Objection['kind'];
  ids: string[];
  message: string;
}

/**
 * Pins that cannot hold, found without solving. Each conflict proves the market infeasible. With an empty list
 * they can all hold, which says nothing about stability.
 */
export function ruleConflicts(market: Market, rules?: Rules): RuleConflict[] {
  return conflictsOf(new Judge(market, rules));
}

export function conflictsOf(judge: Judge): RuleConflict[] {
  const people = [...new Set(judge.pins.map(([person]) => person))];
  const projects = [...new Set(judge.pins.map(([, project]) => project))];
  const pinnedTwice = people.flatMap((person): RuleConflict[] => {
    const places = judge.projectsPinnedFor(person);
    if (places.length === 1) return [];
    const message = `${person} is pinned to more than one project: ${places.join(', ')}.`;
    return [{ kind: 'pinned-twice', ids: [person, ...places], message }];
  });
  const conflicts = [...pinnedTwice, ...projects.flatMap((project) => overbooking(judge, project))];
  if (conflicts.length > 0) return conflicts;
  const free = {
    engineer: unpinned(judge, judge.market.engineers),
    manager: unpinned(judge, judge.market.managers),
  };
  const hopeless = [
    ...shortages(judge, projects, free),
    ...projects.flatMap((project) => unstaffable(judge, project, free)),
  ];
  return hopeless.length > 0 ? hopeless : rivalries(judge, projects, free);
}

/** The people who have no pin. */
type Free = Record<'engineer' | 'manager', string[]>;

function overbooking(judge: Judge, project: string): RuleConflict[] {
  const conflicts: RuleConflict[] = [];
  const managers = judge.pinnedTo(project, 'manager');
  const engineers = judge.pinnedTo(project, 'engineer');
  if (managers.length > 1) {
    const message = `${project} has more than one manager pinned to it: ${managers.join(', ')}.`;
    conflicts.push({ kind: 'two-managers', ids: [project, ...managers], message });
  }
  if (engineers.length > judge.seatsOf(project)) {
    const message = `${project} has room for ${judge.seatsOf(project)}, but ${engineers.length} engineers are pinned to it: ${firstFew(engineers)}.`;
    conflicts.push({ kind: 'too-many-pins', ids: [project, ...engineers], message });
  }
  return conflicts;
}

function unpinned(judge: Judge, agents: Agent[]): string[] {
  return agents.map(({ id }) => id).filter((id) => judge.projectsPinnedFor(id).length === 0);
}

function shortages(judge: Judge, projects: string[], free: Free): RuleConflict[] {
  return (['engineer', 'manager'] as const).flatMap((side): RuleConflict[] => {
    const needy = projects.filter((project) => judge.pinnedTo(project, side).length === 0);
    if (needy.length <= free[side].length) return [];
    const message = `The pins on ${firstFew(needy)} need one more ${side} for each project, and the number of unpinned ${side}s is ${free[side].length}.`;
    return [{ kind: 'too-few-people', ids: needy, message }];
  });
}

/** A pinned project needs one manager who is allowed with all its pinned engineers, or else with some free one. */
function unstaffable(judge: Judge, project: string, free: Free): RuleConflict[] {
  const pinnedManagers = judge.pinnedTo(project, 'manager');
  const pinnedEngineers = judge.pinnedTo(project, 'engineer');
  const managers = pinnedManagers.length > 0 ? pinnedManagers : free.manager;
  const engineers = pinnedEngineers.length > 0 ? pinnedEngineers : free.engineer;
  const obstacles = new Map<string, Objection>();
  const isAllowed = (engineer: string, manager: string) => {
    const objections = judge.objections({ engineer, manager, project });
    for (const objection of objections) obstacles.set(objection.message, objection);
    return objections.length === 0;
  };
  const canLead = (manager: string) =>
    pinnedEngineers.length > 0
      ? engineers.every((engineer) => isAllowed(engineer, manager))
      : engineers.some((engineer) => isAllowed(engineer, manager));
  if (managers.some(canLead) || obstacles.size === 0) return [];

  const pinned = [...pinnedManagers, ...pinnedEngineers];
  const shown = [...obstacles.values()].slice(0, 4);
  const more = obstacles.size > shown.length ? ` And ${obstacles.size - shown.length} more like these.` : '';
  return [
    {
      kind: shown[0].kind,
      ids: [...new Set([project, ...pinned, ...shown.flatMap(({ ids }) => ids)])],
      message: `The pin of ${firstFew(pinned)} to ${project} leaves no allowed team. ${shown.map(({ message }) => message).join(' ')}${more}`,
    },
  ];
}

/** Pinned projects that could each be staffed, but not all together. Each lacks one manager or one engineer. */
function rivalries(judge: Judge, projects: string[], free: Free): RuleConflict[] {
  const isAllowed = (engineer: string, manager: string, project: string) =>
    judge.objections({ engineer, manager, project }).length === 0;
  const accepts = {
    manager: (project: string, manager: string) =>
      judge.pinnedTo(project, 'engineer').every((engineer) => isAllowed(engineer, manager, project)),
    engineer: (project: string, engineer: string) =>
      isAllowed(engineer, judge.pinnedTo(project, 'manager')[0], project),
  };
  return (['engineer', 'manager'] as const).flatMap((side): RuleConflict[] => {
    const needy = projects.filter((project) => judge.pinnedTo(project, side).length === 0);
    const { rivals } = onePersonEach(needy, free[side], accepts[side]);
    if (!rivals) return [];
    const pins = judge.pins.filter(([, project]) => rivals.projects.includes(project));
    const named = firstFew(pins.map(([person, project]) => `${person} to ${project}`));
    const message = `The pins of ${named} cannot all hold: each project needs one more ${side}, and the vetoes, forbids and floor leave them only ${firstFew(rivals.people)}.`;
    return [{ kind: 'too-few-people', ids: [...new Set([...pins.flat(), ...rivals.people])], message }];
  });
}
