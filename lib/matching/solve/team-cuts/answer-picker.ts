/**
 * Finds a pair's most profitable team when cuts pay for its manager's and its project's means, by a small branch and
 * bound. It adds candidates in order of profit, while the best of those left could still make a better team.
 *
 * Invariant: a candidate is dropped only if a whole team of others is as good in profit and in each mu that is paid for.
 */
import { UNSET_FLOAT } from '../unset-float';
import { PICKER_COST } from '../work-costs';
import type { TeamCuts } from './team-cuts';

/** Past this many the answer is only an upper bound. */
const MOST_BRANCHES = 2000;

export class AnswerPicker {
  /** The best team that `pick` found, as the tags that `add` was given. */
  readonly team: Int32Array;
  size = 0;
  /** What that team makes. */
  profit = UNSET_FLOAT;
  work = 0;

  /** By candidate who is not fixed. */
  private readonly tags: Int32Array;
  private readonly profits: Float64Array;
  private readonly managerMus: Float64Array;
  private readonly projectMus: Float64Array;
  /** The sum of the profits before a candidate, and the greatest mu from that candidate on. */
  private readonly profitBefore: Float64Array;
  private readonly managerMostFrom: Float64Array;
  private readonly projectMostFrom: Float64Array;
  /** The team being tried, whose fixed members come first, and its sums at each size. */
  private readonly trial: Int32Array;
  private readonly profitSums: Float64Array;
  private readonly managerSums: Float64Array;
  private readonly projectSums: Float64Array;
  private count = 0;
  private fixed = 0;
  private paying = 0;
  private least = 0;
  private seats = 0;
  private branches = 0;
  private managerMost = UNSET_FLOAT;
  private projectMost = UNSET_FLOAT;
  private unexplored = UNSET_FLOAT;

  constructor(
    private readonly cuts: TeamCuts,
    mostCandidates: number,
  ) {
    const floats = () => new Float64Array(mostCandidates + 1);
    this.team = new Int32Array(mostCandidates);
    this.tags = new Int32Array(mostCandidates);
    this.trial = new Int32Array(mostCandidates);
    this.profits = floats();
    this.managerMus = floats();
    this.projectMus = floats();
    this.profitBefore = floats();
    this.managerMostFrom = floats();
    this.projectMostFrom = floats();
    this.profitSums = floats();
    this.managerSums = floats();
    this.projectSums = floats();
  }

  clear(): void {
    this.count = this.fixed = this.managerMost = this.projectMost = 0;
  }

  /** Those who are not fixed must come in order of falling profit. */
  add(tag: number, profit: number, managerMu: number, projectMu: number, isFixed: boolean): void {
    this.managerMost = Math.max(this.managerMost, managerMu);
    this.projectMost = Math.max(this.projectMost, projectMu);
    const at = this.count;
    this.tags[at] = tag;
    this.profits[at] = profit;
    this.managerMus[at] = managerMu;
    this.projectMus[at] = projectMu;
    if (isFixed) this.take(at, this.fixed++);
    else this.count++;
  }

  /** No team of so many makes more than this, payments included. -Infinity if none makes more than `toBeat`. */
  pick(manager: number, project: number, least: number, seats: number, toBeat: number): number {
    const { cuts } = this;
    cuts.select(manager, project, this.managerMost, this.projectMost);
    this.least = least;
    this.seats = seats;
    this.profit = toBeat - cuts.sure;
    this.unexplored = -Infinity;
    this.size = this.branches = 0;
    this.work += PICKER_COST.candidate * this.count;
    this.dropOutclassed();
    if (this.fixed <= seats) this.explore(0, this.fixed);
    this.work += PICKER_COST.answerBranch * this.branches;
    this.profit = this.size > 0 ? this.profit + cuts.sure : -Infinity;
    return Math.max(this.profit, this.unexplored + cuts.sure);
  }

  private dropOutclassed(): void {
    const { cuts, tags, profits, managerMus, projectMus, profitBefore, managerMostFrom, projectMostFrom } =
      this;
    const open = this.seats - this.fixed;
    let managerLeast = Infinity;
    let projectLeast = Infinity;
    let kept = (this.paying = 0);
    for (let at = 0; at < this.count; at++) {
      if (at < open) {
        if (cuts.managerCount > 0) managerLeast = Math.min(managerLeast, managerMus[at]);
        if (cuts.openCount > cuts.managerCount) projectLeast = Math.min(projectLeast, projectMus[at]);
      } else if (managerMus[at] <= managerLeast && projectMus[at] <= projectLeast) continue;
      tags[kept] = tags[at];
      profits[kept] = profits[at];
      managerMus[kept] = managerMus[at];
      projectMus[kept] = projectMus[at];
      profitBefore[kept + 1] = profitBefore[kept] + profits[kept];
      if (profits[kept++] > 0) this.paying = kept;
    }
    this.count = kept;
    managerMostFrom[kept] = projectMostFrom[kept] = 0;
    for (let at = kept - 1; at >= 0; at--) {
      managerMostFrom[at] = Math.max(managerMostFrom[at + 1], managerMus[at]);
      projectMostFrom[at] = Math.max(projectMostFrom[at + 1], projectMus[at]);
    }
  }

  private take(candidate: number, size: number): void {
    this.trial[size] = this.tags[candidate];
    this.profitSums[size + 1] = this.profitSums[size] + this.profits[candidate];
    this.managerSums[size + 1] = this.managerSums[size] + this.managerMus[candidate];
    this.projectSums[size + 1] = this.projectSums[size] + this.projectMus[candidate];
  }

  private explore(from: number, size: number): void {
    const { cuts, profitBefore } = this;
    const profit = this.profitSums[size];
    const managerSum = this.managerSums[size];
    const projectSum = this.projectSums[size];
    if (size >= this.least) {
      const paid = profit + cuts.paidForMeans(managerSum / size, projectSum / size);
      if (paid > this.profit) {
        this.profit = paid;
        this.size = size;
        for (let place = 0; place < size; place++) this.team[place] = this.trial[place];
      }
    }
    const fewest = Math.max(1, this.least - size);
    for (let next = from; size < this.seats && next + fewest <= this.count; next++) {
      const most = Math.min(this.seats - size, this.count - next);
      const added = Math.min(most, Math.max(fewest, this.paying - next));
      const bound =
        profit +
        (profitBefore[next + added] - profitBefore[next]) +
        cuts.paidForMeans(
          highestMean(managerSum, size, this.managerMostFrom[next], fewest, most),
          highestMean(projectSum, size, this.projectMostFrom[next], fewest, most),
        );
      if (bound <= this.profit) return;
      if (this.branches++ >= MOST_BRANCHES) {
        this.unexplored = Math.max(this.unexplored, bound);
        return;
      }
      this.take(next, size);
      this.explore(next + 1, size + 1);
    }
  }
}

/** Of a team that gains from `fewest` to `most` members, none with a mu above `best`. */
function highestMean(sum: number, size: number, best: number, fewest: number, most: number): number {
  const added = best * size > sum ? most : fewest;
  return (sum + added * best) / (size + added);
}
