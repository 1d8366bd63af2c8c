/**
 * Finds a project's most profitable team under its quotas and the `together` lists, by a small branch and bound.
 * 1. Take the candidates who are forced in, and then the most profitable others. No team does better.
 * 2. If they break a rule, choose one candidate whom it turns on, and try the rest with and without them.
 *
 * Invariant: among candidates or lists of one kind, the more profitable are taken first. So forcing one in forces in
 * the better ones, and ruling one out rules out the worse. That keeps the tree small even for large teams.
 */
import { UNSET_FLOAT } from '../unset-float';
import { PICKER_COST } from '../work-costs';
import { NOBODY } from './instance';
import type { TeamShapes } from './team-shapes';

/** Past this many the answer is only an upper bound. */
const MOST_BRANCHES = 1000;
const [OPEN, IN, OUT] = [0, 1, 2];

export class TeamPicker {
  /** The best team that `pick` found, as the numbers that `add` was given as tags. */
  readonly team: Int32Array;
  size = 0;
  work = 0;

  private readonly engineers: Int32Array;
  private readonly profits: Float64Array;
  private readonly tags: Int32Array;
  private readonly states: Uint8Array;
  /** Candidates in the order that their state was set, and those among them who are in. */
  private readonly decided: Int32Array;
  private readonly forced: Int32Array;
  /** The team being tried, as candidates and as engineers. */
  private readonly trial: Int32Array;
  private readonly trialEngineers: Int32Array;
  /** By a list's first engineer, within `averageLists`. */
  private readonly listSums: Float64Array;
  private readonly listCounts: Int32Array;
  private readonly listStates: Uint8Array;
  private count = 0;
  private decidedCount = 0;
  private forcedCount = 0;
  private project = NOBODY;
  private least = 0;
  private branches = 0;
  /** The profit to beat, which is that of `team` once there is one. */
  private bar = UNSET_FLOAT;
  private unexplored = UNSET_FLOAT;

  constructor(
    private readonly shapes: TeamShapes,
    mostCandidates: number,
  ) {
    const integers = () => new Int32Array(mostCandidates);
    this.team = integers();
    this.engineers = integers();
    this.tags = integers();
    this.decided = integers();
    this.forced = integers();
    this.trial = integers();
    this.trialEngineers = integers();
    this.profits = new Float64Array(mostCandidates);
    this.states = new Uint8Array(mostCandidates);
    const listSpan = shapes.lists.length > 0 ? shapes.listWith.length : 0;
    this.listSums = new Float64Array(listSpan);
    this.listCounts = new Int32Array(listSpan);
    this.listStates = new Uint8Array(listSpan);
  }

  clear(): void {
    this.count = 0;
  }

  /** Those who are not fixed must come in order of falling profit. */
  add(engineer: number, profit: number, isFixed: boolean, tag = engineer): void {
    const candidate = this.count++;
    this.engineers[candidate] = engineer;
    this.profits[candidate] = profit;
    this.tags[candidate] = tag;
    this.states[candidate] = isFixed ? IN : OPEN;
  }

  /** No team of at least `least` makes more than this. -Infinity if none makes more than `toBeat`. */
  pick(project: number, least: number, toBeat: number): number {
    this.project = project;
    this.least = Math.max(least, this.shapes.leastSize[project]);
    this.bar = toBeat;
    this.unexplored = -Infinity;
    this.size = this.branches = 0;
    this.work += PICKER_COST.candidate * this.count;
    if (this.shapes.lists.length > 0 && !this.averageLists()) return -Infinity;
    this.decidedCount = this.forcedCount = 0;
    for (let candidate = 0; candidate < this.count; candidate++)
      if (this.states[candidate] === IN) this.forced[this.forcedCount++] = candidate;
    this.explore();
    return Math.max(this.size > 0 ? this.bar : -Infinity, this.unexplored);
  }

  /**
   * A `together` list is in or out as a whole, so its members may as well share their profit evenly. They then sort
   * next to each other, and a trial splits one list at most. A list with a member missing is out, and if it has to be
   * in, the answer is false.
   */
  private averageLists(): boolean {
    const { engineers, profits, states, listSums, listCounts, listStates, count } = this;
    const { listWith } = this.shapes;
    let members = 0;
    for (let candidate = 0; candidate < count; candidate++) {
      const list = listWith[engineers[candidate]];
      if (list.length === 0) continue;
      this.trial[members++] = list[0];
      listSums[list[0]] += profits[candidate];
      listCounts[list[0]]++;
      listStates[list[0]] |= states[candidate];
    }
    if (members === 0) return true;
    let isPossible = true;
    for (let candidate = 0; candidate < count; candidate++) {
      const list = listWith[engineers[candidate]];
      if (list.length === 0) continue;
      const isWhole = listCounts[list[0]] === list.length;
      if (!isWhole && listStates[list[0]] === IN) isPossible = false;
      profits[candidate] = listSums[list[0]] / list.length;
      states[candidate] = isWhole ? listStates[list[0]] : OUT;
    }
    for (let at = 0; at < members; at++) {
      const first = this.trial[at];
      listSums[first] = listCounts[first] = listStates[first] = 0;
    }
    this.sort();
    return isPossible;
  }

  private sort(): void {
    const { engineers, profits, states, tags } = this;
    for (let next = 1; next < this.count; next++) {
      if (profits[next - 1] > profits[next]) continue;
      const engineer = engineers[next];
      const profit = profits[next];
      const state = states[next];
      const tag = tags[next];
      const list = this.listOf(next);
      let at = next;
      for (
        ;
        at > 0 && (profits[at - 1] < profit || (profits[at - 1] === profit && this.listOf(at - 1) > list));
        at--
      ) {
        engineers[at] = engineers[at - 1];
        profits[at] = profits[at - 1];
        states[at] = states[at - 1];
        tags[at] = tags[at - 1];
      }
      engineers[at] = engineer;
      profits[at] = profit;
      states[at] = state;
      tags[at] = tag;
      this.work += PICKER_COST.pass * (next - at);
    }
  }

  /** The first engineer of a candidate's `together` list, or NOBODY. */
  private listOf(candidate: number): number {
    const list = this.shapes.listWith[this.engineers[candidate]];
    return list.length > 0 ? list[0] : NOBODY;
  }

  private explore(): void {
    const { trial, trialEngineers, profits, states, least, shapes } = this;
    const seats = shapes.seats[this.project];
    let size = this.forcedCount;
    if (size > seats) return;
    for (let place = 0; place < size; place++) trial[place] = this.forced[place];
    let next = 0;
    for (; next < this.count && size < seats; next++) {
      if (states[next] !== OPEN) continue;
      if (size >= least && profits[next] <= 0) break;
      trial[size++] = next;
    }
    let profit = 0;
    for (let place = 0; place < size; place++) {
      profit += profits[trial[place]];
      trialEngineers[place] = this.engineers[trial[place]];
    }
    this.work += PICKER_COST.trial + PICKER_COST.trialPerSeat * next;
    if (size < least || profit <= this.bar) return;

    if (shapes.groupBreach(this.project, trialEngineers, size) > 0) {
      if (shapes.shortCount === 0)
        return this.branch(this.firstOpenIn(shapes.overGroup, next - 1, -1), OUT, profit);
      const newcomer = this.dearestNewcomer(next);
      if (newcomer === NOBODY || this.forcedCount === seats) return;
      // Someone no better than the newcomer must join, at best in place of the weakest.
      const weakest = size > this.forcedCount ? profits[trial[size - 1]] : 0;
      const entryBar = size === seats ? weakest : Math.min(0, weakest);
      return this.branch(newcomer, IN, profit + profits[newcomer] - entryBar);
    }
    // Only the last one taken can have left part of a list behind.
    if (size > this.forcedCount && next < this.count) {
      const last = trial[size - 1];
      const list = this.listOf(last);
      if (list !== NOBODY && this.listOf(last + 1) === list) return this.branch(last, OUT, profit);
    }
    this.bar = profit;
    this.size = size;
    for (let place = 0; place < size; place++) this.team[place] = this.tags[trial[place]];
  }

  /** With no candidate to turn on, the rule cannot be kept. */
  private branch(candidate: number, firstState: number, bound: number): void {
    if (candidate === NOBODY || bound <= this.bar) return;
    if (this.branches++ >= MOST_BRANCHES) {
      this.unexplored = Math.max(this.unexplored, bound);
      return;
    }
    this.tryAs(candidate, firstState);
    if (bound > this.bar) this.tryAs(candidate, firstState === IN ? OUT : IN);
  }

  private tryAs(candidate: number, state: number): void {
    const { engineers, states, decidedCount, forcedCount } = this;
    const kinds = this.shapes.kindsOn(this.project);
    const kind = kinds[engineers[candidate]];
    const step = state === IN ? -1 : 1;
    let other = candidate;
    const list = this.listOf(candidate);
    while (
      list !== NOBODY &&
      other - step >= 0 &&
      other - step < this.count &&
      this.listOf(other - step) === list
    )
      other -= step;
    for (; other >= 0 && other < this.count; other += step) {
      if (states[other] === OPEN && kinds[engineers[other]] === kind) this.decide(other, state);
    }
    this.work += PICKER_COST.pass * Math.abs(other - candidate);
    this.explore();
    while (this.decidedCount > decidedCount) states[this.decided[--this.decidedCount]] = OPEN;
    this.forcedCount = forcedCount;
  }

  private decide(candidate: number, state: number): void {
    this.states[candidate] = state;
    this.decided[this.decidedCount++] = candidate;
    if (state === IN) this.forced[this.forcedCount++] = candidate;
  }

  /** The best candidate left of the needed group that costs most to supply. Settling that first prunes most. */
  private dearestNewcomer(from: number): number {
    const { shortGroups, shortCount } = this.shapes;
    let dearest = NOBODY;
    for (let at = 0; at < shortCount; at++) {
      const newcomer = this.firstOpenIn(shortGroups[at], from, 1);
      if (newcomer === NOBODY) return NOBODY;
      dearest = Math.max(dearest, newcomer);
    }
    return dearest;
  }

  private firstOpenIn(group: number, from: number, step: number): number {
    for (let candidate = from; candidate >= 0 && candidate < this.count; candidate += step) {
      this.work += PICKER_COST.pass;
      if (this.states[candidate] === OPEN && this.shapes.isIn(group, this.engineers[candidate]))
        return candidate;
    }
    return NOBODY;
  }
}
