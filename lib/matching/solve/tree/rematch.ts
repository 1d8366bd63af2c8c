import { SEAT_WORTH } from '../anneal/move';
import { leastImprovement } from '../facts';
import { isFullerOrHigher, type Candidate } from '../incumbent';
import { Board } from '../model/board';
import { NOBODY } from '../model/instance';
import { Core } from '../relax/core';
import { makeValid } from '../relax/prices';
import { keysOf, priceTriples } from '../relax/pricing';
import type { Relaxed } from '../relax/relax-scope';
import { demandsOf, seatCapacity } from '../relax/scope';
import type { Search } from '../search';
import { BranchAndBound } from './branch-and-bound';
import { NeighbourhoodPicker } from './neighbourhood';

const WORK_PER_TREE = 1e7;
const MARGIN = 0.3;
const MANAGERS_PER_PROJECT = 12;
const SPARE_FOR_ONE_SEAT = 3;
const SPARE_FOR_TEAMS = 8;

/**
 * Large neighbourhood search: dissolves some teams, and rematches their people by branch and bound while all the
 * others stay. The neighbourhood grows while its trees finish within their work, and shrinks when they do not.
 */
export class Rematcher {
  private readonly picker: NeighbourhoodPicker;
  private readonly board: Board;
  private projectCount: number;

  constructor(
    private readonly search: Search,
    private readonly root: Relaxed,
  ) {
    this.picker = new NeighbourhoodPicker(root, search.random);
    this.board = new Board(search.instance);
    this.projectCount = search.instance.hasTeams ? 4 : 15;
    search.budget.spend(500 * root.core.size);
  }

  improve(start: Candidate, work: number): Candidate {
    const { budget, instance } = this.search;
    const end = budget.after(work);
    let current = start;
    while (budget.spent < end) {
      const { best, isSearched } = this.rematchOnce(current);
      current = best;
      this.projectCount = Math.max(
        2,
        Math.min(instance.projects.count, this.projectCount * (isSearched ? 1.03 : 0.95)),
      );
    }
    return current;
  }

  private rematchOnce(current: Candidate): { best: Candidate; isSearched: boolean } {
    const { search, board } = this;
    const { instance } = search;
    const people = this.picker.pick(board.load(current.matching), Math.round(this.projectCount));
    search.budget.spend(200_000 + 200 * instance.agentCount);
    const placed = people.engineers.filter((engineer) => board.projectOf[engineer] !== NOBODY);
    const scope = { ...people, atLeast: placed.length, seatBonus: 0 };
    if (seatCapacity(instance, scope) > placed.length) scope.seatBonus = SEAT_WORTH;
    const demands = demandsOf(instance, scope);
    const prices = this.root.prices.slice();
    makeValid(prices, instance, scope, demands);
    const breadth = {
      margin: MARGIN,
      managersPerProject: MANAGERS_PER_PROJECT,
      spareEngineers: instance.hasTeams ? SPARE_FOR_TEAMS : SPARE_FOR_ONE_SEAT,
      mostTriples: Infinity,
    };
    const core = new Core(instance, scope, demands, [
      ...priceTriples(search, scope, demands, prices, breadth)!,
      ...keysOf(instance, current.matching, placed),
    ]);

    let best = current;
    const step = leastImprovement(instance);
    const tree = new BranchAndBound(search, core, prices, {
      level: current.level,
      needed: placed.reduce((sum, engineer) => sum + board.tripleValue[engineer] + scope.seatBonus, step),
      outside: core.cleared(current.matching),
      onFound(candidate, worth) {
        if (isFullerOrHigher(candidate, best)) best = candidate;
        return worth + step;
      },
    });
    const isSearched = tree.run(WORK_PER_TREE);
    return { best, isSearched };
  }
}
