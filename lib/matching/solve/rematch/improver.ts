import { leastImprovement } from '../facts';
import { isFullerOrHigher, type Candidate } from '../incumbent';
import type { Search } from '../search';
import { BranchAndBound } from '../tree/branch-and-bound';
import { WORK_PER_TREE, type Dissolver } from './dissolver';

/**
 * Large neighbourhood search: dissolves some teams, and rematches their people by branch and bound while all the
 * others stay. The neighbourhood grows while its trees finish within their work, and shrinks when they do not.
 */
export class Improver {
  private projectCount: number;

  constructor(
    private readonly search: Search,
    private readonly dissolver: Dissolver,
  ) {
    this.projectCount = search.instance.hasTeams ? 6 : 22;
  }

  improve(start: Candidate, work: number): Candidate {
    const { budget, instance, incumbent } = this.search;
    const end = budget.after(work);
    const step = leastImprovement(instance);
    let current = start;
    while (budget.spent < end) {
      const { core, prices, outside, worth } = this.dissolver.dissolve(current.matching, this.projectCount);
      const { level } = current;
      const tree = new BranchAndBound(this.search, core, prices, {
        level,
        outside,
        needed: worth + step,
        consider(matching, newWorth) {
          const candidate = incumbent.offer(matching, level);
          if (candidate && isFullerOrHigher(candidate, current)) current = candidate;
          return candidate && newWorth + step;
        },
      });
      const resized = this.projectCount * (tree.run(WORK_PER_TREE) ? 1.03 : 0.95);
      this.projectCount = Math.max(2, Math.min(instance.projects.count, resized));
    }
    return current;
  }
}
