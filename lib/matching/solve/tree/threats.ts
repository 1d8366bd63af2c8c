import { TOLERANCE } from '../../market/types';
import { BlockingScan } from '../model/blocking-scan';
import { Board } from '../model/board';
import { NOBODY, type Matching } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import type { Budget } from '../budget';
import { TREE_COST } from '../work-costs';
import type { Census } from './census';

/** Past this many the rest are left out. That costs pruning only: every matching is checked in full anyway. */
const MOST_THREATS = 300_000;

export interface Surroundings {
  /** The blocking that is tolerated. */
  level: number;
  /** The matching of everyone outside the core. */
  outside: Matching;
  /** A triple that may go on blocking. */
  isExcused?: (engineer: number, manager: number, project: number) => boolean;
}

/**
 * The triples that could block some matching of a core. Each is answered by a member who is content enough. One
 * whose way in turns on who else is on a team under quotas is left out, for the check at the leaves.
 */
export class Threats {
  readonly count: number;
  /** Three to a threat, as agents of the core. NOBODY stands for an outsider, who is known to want the change. */
  readonly members: Int32Array;
  /** Three to a threat: the satisfaction at which that member no longer gains more than the level. */
  readonly needs: Float64Array;
  /** The threat's manager and project as a pair of the core, unless that pair means just one triple. Else NOBODY. */
  readonly teamPair: Int32Array;
  /** It is sure of a way in only if its manager leads its project: someone there may not be allowed with them. */
  readonly isOnlyWithinTeam: boolean[] = [];

  constructor(
    private readonly core: Core,
    census: Census,
    { outside, level, isExcused }: Surroundings,
    budget: Budget,
    listener?: { noteThreat: (engineer: number, manager: number, project: number) => void },
  ) {
    const { instance, local, agentCount } = core;
    const board = new Board(instance).load(outside);
    core.original.forEach((number, agent) => board.suppose(core.sideOf(agent), number, census.lowest[agent]));
    const teamPairs = new Map<number, number>();
    for (let triple = 0; triple < core.size; triple++) {
      const [manager, project] = [core.members[3 * triple + MANAGER], core.members[3 * triple + PROJECT]];
      if (core.seats[project] > 1 || instance.loads[core.original[manager]] > 1)
        teamPairs.set(manager * agentCount + project, census.pairOf[triple]);
    }
    const mayRefuse = refusals(core, budget);

    const limit = level + TOLERANCE;
    const members: number[] = [];
    const needs: number[] = [];
    const teamPair: number[] = [];
    const note = (engineer: number, manager: number, project: number) => {
      if (isExcused?.(engineer, manager, project)) return limit;
      const place = local[PROJECT][project];
      // A manager who leads this project outside the core cannot be contented by another.
      const lead = outside.leadOf[project] === manager ? NOBODY : local[MANAGER][manager];
      const pair =
        Math.min(lead, place) === NOBODY ? NOBODY : (teamPairs.get(lead * agentCount + place) ?? NOBODY);
      if (place !== NOBODY && instance.shapes.hasQuotas(project)) return limit;
      const isOnlyWithinTeam = place !== NOBODY && mayRefuse(manager, place);
      if (isOnlyWithinTeam && pair === NOBODY) return limit;
      listener?.noteThreat(engineer, manager, project);
      members.push(local[ENGINEER][engineer], lead, place);
      needs.push(instance.engineerMu - limit, instance.managerMu - limit, instance.projectMu - limit);
      teamPair.push(pair);
      this.isOnlyWithinTeam.push(isOnlyWithinTeam);
      return teamPair.length < MOST_THREATS ? limit : Infinity;
    };
    const scan = new BlockingScan(board);
    for (let manager = 0; manager < instance.managers.count && teamPair.length < MOST_THREATS; manager++) {
      scan.scanManager(manager, limit, note);
      budget.spend(scan.takeWork());
    }
    this.count = teamPair.length;
    this.members = new Int32Array(members);
    this.needs = new Float64Array(needs);
    this.teamPair = new Int32Array(teamPair);
    budget.spend(TREE_COST.findPerThreat * this.count + TREE_COST.findPerAgent * instance.agentCount);
  }

  /** Whether the manager and the project of a triple would both gain by taking the threat's engineer in its place. */
  wouldReplace(threat: number, triple: number): boolean {
    const { core, needs } = this;
    return (
      core.mu[3 * triple + MANAGER] < needs[3 * threat + MANAGER] &&
      core.contentment[3 * triple + PROJECT] < needs[3 * threat + PROJECT] &&
      core.instance.engineers.pin[core.originalMember(triple, ENGINEER)] === NOBODY
    );
  }

  /** Whether a triple holds one of the threat's members and gives it enough. A stable matching has such a triple. */
  isAnsweredBy(threat: number, triple: number): boolean {
    const { members, contentment } = this.core;
    for (let side = ENGINEER; side <= PROJECT; side++) {
      const isMember = members[3 * triple + side] === this.members[3 * threat + side];
      if (isMember && contentment[3 * triple + side] >= this.needs[3 * threat + side]) return true;
    }
    return false;
  }

  /** By how much a triple gives one of the threat's members more than it needs. 0 if it does not hold that member. */
  surplusFor(agent: number, threat: number, triple: number): number {
    const side = this.core.sideOf(agent);
    if (this.core.members[3 * triple + side] !== agent) return 0;
    return this.core.mu[3 * triple + side] - this.needs[3 * threat + side];
  }
}

/** Whether a team of several, on a project of the core, may hold someone who is not allowed with a manager. */
function refusals(core: Core, budget: Budget): (manager: number, place: number) => boolean {
  const { instance, members, original } = core;
  if (!instance.refusesSome || !instance.hasTeams) return () => false;
  const engineersOf = new Map<number, Set<number>>();
  for (let at = 0; at < 3 * core.size; at += 3) {
    const engineers = engineersOf.get(members[at + PROJECT]) ?? new Set<number>();
    engineersOf.set(members[at + PROJECT], engineers.add(original[members[at + ENGINEER]]));
  }
  const known = new Map<number, boolean>();
  return (manager, place) => {
    const key = manager * core.agentCount + place;
    if (!known.has(key)) {
      const engineers = core.seats[place] > 1 ? [...(engineersOf.get(place) ?? [])] : [];
      known.set(
        key,
        engineers.some((engineer) => !instance.isAllowed(engineer, manager, original[place])),
      );
      budget.spend(TREE_COST.findPerThreat * engineers.length);
    }
    return known.get(key)!;
  };
}
