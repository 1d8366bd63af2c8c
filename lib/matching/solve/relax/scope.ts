import { indicesBelow, NOBODY, type Instance } from '../model/instance';
import type { TeamCut } from '../team-cuts/team-cuts';

/** The part of a market to be matched, and what to ask of it. It holds all who are pinned to its projects. */
export interface Scope {
  engineers: number[];
  managers: number[];
  projects: number[];
  /** Only matchings that fill this many seats count. */
  atLeast: number;
  /** Added to the value of every triple. */
  seatBonus: number;
  /** Managers who are already chosen, by project. */
  fixedLeads?: Map<number, number>;
  /** By manager: the load that their teams outside the scope leave. The whole load, if absent. */
  loads?: Int32Array;
  /** If present, only stable matchings count, and a relaxation adds to these the cuts that it finds. */
  cuts?: TeamCut[];
}

export const loadsIn = (instance: Instance, scope: Scope) => scope.loads ?? instance.loads;

/** How many teams the scope's managers can lead. */
function leadCount(instance: Instance, scope: Scope): number {
  const loads = loadsIn(instance, scope);
  return scope.managers.reduce((sum, manager) => sum + loads[manager], 0);
}

export function wholeMarket(
  { engineers, managers, projects }: Instance,
  atLeast: number,
  seatBonus = 0,
): Scope {
  return {
    engineers: indicesBelow(engineers.count),
    managers: indicesBelow(managers.count),
    projects: indicesBelow(projects.count),
    atLeast,
    seatBonus,
  };
}

/** The seats of so many of the largest projects. */
function seatsUnder(instance: Instance, projects: number[], count: number): number {
  return Int32Array.from(projects, (project) => usableSeats(instance, project))
    .sort()
    .subarray(Math.max(0, projects.length - count))
    .reduce((sum, seats) => sum + seats, 0);
}

const usableSeats = ({ seats, shapes }: Instance, project: number) =>
  shapes.leastSize[project] > seats[project] ? 0 : seats[project];

/** The most seats that could be filled if every triple were allowed. */
export function seatCapacity(instance: Instance, scope: Scope): number {
  return Math.min(scope.engineers.length, seatsUnder(instance, scope.projects, leadCount(instance, scope)));
}

/** Whether the seats sought can still be filled if these projects are among those that get a manager. */
export function leavesEnoughSeats(
  instance: Instance,
  scope: Scope,
  isLed: (project: number) => boolean,
): boolean {
  const leads = leadCount(instance, scope);
  if (leads >= scope.projects.length) return true;
  const [led, others] = [true, false].map((wanted) =>
    scope.projects.filter((project) => isLed(project) === wanted),
  );
  return (
    seatsUnder(instance, led, led.length) + seatsUnder(instance, others, leads - led.length) >= scope.atLeast
  );
}

/** What the rules and `atLeast` imply for single agents. */
export interface Demands {
  needsEngineer: (engineer: number) => boolean;
  /** Only ever true at a load of 1, where being placed means being used to the full. */
  needsManager: (manager: number) => boolean;
  leastTeam: (project: number) => number;
  /** Meeting these demands fills `atLeast` seats, so that constraint needs no price of its own. */
  implyAtLeast: boolean;
}

export function demandsOf(instance: Instance, scope: Scope): Demands {
  const { engineers, managers, projects, atLeast, fixedLeads } = scope;
  const spareSeats = seatsUnder(instance, projects, projects.length) - atLeast;
  const needsAllEngineers = atLeast >= engineers.length;
  const needsAllManagers =
    leadCount(instance, scope) === managers.length &&
    seatsUnder(instance, projects, managers.length - 1) < atLeast;
  const { shapes, loads, openLoads } = instance;
  const leastTeam = (project: number) =>
    Math.max(
      instance.pinnedEngineers[project].length,
      shapes.mustRun[project],
      Number(shapes.bindsEngineers && fixedLeads?.has(project) === true),
      usableSeats(instance, project) - Math.max(0, spareSeats),
    );
  return {
    needsEngineer: (engineer) => needsAllEngineers || instance.engineers.pin[engineer] !== NOBODY,
    needsManager: (manager) => needsAllManagers || (loads[manager] === 1 && openLoads[manager] === 0),
    leastTeam,
    implyAtLeast:
      (needsAllEngineers && atLeast === engineers.length) ||
      (needsAllManagers && managers.length >= atLeast) ||
      projects.reduce((sum, project) => sum + leastTeam(project), 0) >= atLeast,
  };
}
