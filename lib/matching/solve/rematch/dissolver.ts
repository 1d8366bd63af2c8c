import { TOLERANCE } from '../../market/types';
import { seatWorth } from '../anneal/move';
import { Board } from '../model/board';
import { NOBODY, NOT_ALLOWED, type Instance, type Matching } from '../model/instance';
import { keysOf, tripleKey } from '../model/triple-key';
import { Core } from '../relax/core';
import { makeValid, type Prices } from '../relax/prices';
import { priceTriples } from '../relax/pricing';
import type { Relaxed } from '../relax/relax-scope';
import { demandsOf, seatCapacity, type Scope } from '../relax/scope';
import type { Search } from '../search';
import { REMATCH_COST } from '../work-costs';
import { NeighbourhoodPicker } from './neighbourhood';

/** What branch and bound may spend on one neighbourhood. */
export const WORK_PER_TREE = 1e7;
/** Narrow enough for a tree to finish within that work. In teams the choice is more among engineers than managers. */
const BREADTH = { margin: 0.3, managersPerProject: 12, spareEngineers: 3, mostTriples: Infinity };
const TEAM_BREADTH = { ...BREADTH, managersPerProject: 6, spareEngineers: 8 };

export interface Dissolved {
  core: Core;
  prices: Prices;
  /** The matching without the dissolved teams. */
  outside: Matching;
  /** What those teams were worth. */
  worth: number;
}

/** A triple that blocks by more than the level. Its members are to be among those rematched. */
export interface Grievance {
  members: [engineer: number, manager: number, project: number];
  level: number;
}

/** Dissolves a few related teams of a matching into a small market of their own. */
export class Dissolver {
  private readonly picker: NeighbourhoodPicker;
  private readonly board: Board;

  constructor(
    private readonly search: Search,
    private readonly root: Relaxed,
  ) {
    this.picker = new NeighbourhoodPicker(root, search.random);
    this.board = new Board(search.instance);
    search.budget.spend(REMATCH_COST.indexPerTriple * root.core.size);
  }

  dissolve(matching: Matching, projectCount: number, around?: Grievance): Dissolved {
    const { search, board } = this;
    const { instance } = search;
    const people = this.picker.pick(board.load(matching), Math.round(projectCount), around?.members);
    search.budget.spend(REMATCH_COST.pick + REMATCH_COST.pickPerAgent * instance.agentCount);
    const placed = people.engineers.filter((engineer) => board.projectOf[engineer] !== NOBODY);
    const dissolved = people.projects.filter((project) => board.leadOf[project] !== NOBODY);
    const loads = instance.loads.map((load, manager) => load - board.led[manager].length);
    for (const project of dissolved) loads[board.leadOf[project]]++;
    const managers = people.managers.filter((manager) => loads[manager] > 0);
    const scope = { ...people, managers, loads, atLeast: placed.length, seatBonus: 0 };
    if (seatCapacity(instance, scope) > placed.length) scope.seatBonus = seatWorth(instance);
    const demands = demandsOf(instance, scope);
    const prices = this.root.prices.slice();
    makeValid(prices, instance, scope, demands);

    const breadth = instance.hasTeams
      ? { ...TEAM_BREADTH, margin: BREADTH.margin + scope.seatBonus }
      : BREADTH;
    const core = new Core(instance, scope, demands, [
      ...priceTriples(search, scope, demands, prices, breadth)!.keys,
      ...keysOf(instance, matching, placed),
      ...(around ? answersTo(instance, scope, around) : []),
    ]);
    const worth =
      placed.reduce((sum, engineer) => sum + board.tripleValue[engineer] + scope.seatBonus, 0) +
      dissolved.reduce((sum, project) => sum + instance.teamBonus(board.leadOf[project], project), 0);
    return { core, prices, outside: core.cleared(matching), worth };
  }
}

/** The triples that would content one of the members. They are often too costly for pricing to pick. */
function answersTo(instance: Instance, scope: Scope, { members, level }: Grievance): number[] {
  const musOf = (engineer: number, manager: number, project: number) =>
    instance.evaluate(engineer, manager, project) === NOT_ALLOWED
      ? null
      : [instance.engineerMu, instance.managerMu, instance.projectMu];
  const keys: number[] = [];
  musOf(...members)!.forEach((wanted, side) => {
    const [engineers, managers, projects] = [scope.engineers, scope.managers, scope.projects].with(side, [
      members[side],
    ]);
    for (const engineer of engineers) {
      for (const manager of managers) {
        for (const project of projects) {
          const mu = musOf(engineer, manager, project)?.[side] ?? -1;
          if (mu >= wanted - level - TOLERANCE) keys.push(tripleKey(instance, engineer, manager, project));
        }
      }
    }
  });
  return keys;
}
