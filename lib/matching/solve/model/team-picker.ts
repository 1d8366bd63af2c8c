/**
 * Finds a project's most profitable team under its quotas and the `together` lists, by a small branch and bound.
 * 1. Take the candidates who are forced in, and then the most profitable others. No team does better.
 * 2. If they break a rule, choose one candidate whom it turns on, and try the rest with and without them.
 *
 * Invariant: among candidates of one kind, the more profitable are taken first. So forcing one in forces in the
 * better ones, and ruling one out rules out the worse. That keeps the tree small even for large teams.
 */
import { UNSET_FLOAT } from '../unset-float';
import { PICKER_COST } from '../work-costs';
import { NOBODY } from './instance';
import type { TeamShapes } from './team-shapes';

/** Past this many the answer is only an upper bound. Everyday quotas take about ten. */
const MOST_BRANCHES = 300;
const [OPEN, IN, OUT] = [0, 1, 2];

export class TeamPicker {
  /** The best team that `pick` found, as the numbers that `add` was given as tags. */
  readonly team: Int32Array;
  size = 0;
  /** Its profit, or -Infinity if there is none above `toBeat`. */
  found = UNSET_FLOAT;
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
  private count = 0;
  private decidedCount = 0;
  private forcedCount = 0;
  private project = NOBODY;
  private least = 0;
  private keepsLists = false;
  private branches = 0;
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
  }

  clear(): void {
    this.count = this.decidedCount = this.forcedCount = 0;
  }

  /** Those who are not fixed must come in order of falling profit. */
  add(engineer: number, profit: number, isFixed: boolean, tag = engineer): void {
    const candidate = this.count++;
    this.engineers[candidate] = engineer;
    this.profits[candidate] = profit;
    this.tags[candidate] = tag;
    this.states[candidate] = OPEN;
    if (isFixed) this.decide(candidate, IN);
  }

  /** No team of at least `least` makes more than this. -Infinity if none makes more than `toBeat`. */
  pick(project: number, least: number, toBeat: number, keepsLists = true): number {
    this.project = project;
    this.keepsLists = keepsLists && this.shapes.lists.length > 0;
    this.least = Math.max(least, this.shapes.leastSize[project]);
    this.bar = toBeat;
    this.found = this.unexplored = -Infinity;
    this.size = this.branches = 0;
    this.work += PICKER_COST.candidate * this.count;
    this.explore();
    return Math.max(this.found, this.unexplored);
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
      const { faultyGroup, hasTooFew } = shapes;
      if (hasTooFew) this.branch(this.firstOpenIn(faultyGroup, next, 1), IN, profit);
      else this.branch(this.firstOpenIn(faultyGroup, next - 1, -1), OUT, profit);
      return;
    }
    for (let place = 0; place < size && this.keepsLists; place++) {
      const mate = this.missingMateOf(trialEngineers[place], size);
      if (mate === NOBODY) continue;
      if (place >= this.forcedCount) this.branch(trial[place], OUT, profit);
      else this.branch(this.openCandidate(mate), IN, profit);
      return;
    }
    this.bar = this.found = profit;
    this.size = size;
    for (let place = 0; place < size; place++) this.team[place] = this.tags[trial[place]];
  }

  /** With no candidate to turn on, the rule cannot be kept. */
  private branch(candidate: number, firstState: number, bound: number): void {
    if (candidate === NOBODY) return;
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

  private firstOpenIn(group: number, from: number, step: number): number {
    for (let candidate = from; candidate >= 0 && candidate < this.count; candidate += step) {
      this.work += PICKER_COST.pass;
      if (this.states[candidate] === OPEN && this.shapes.isIn(group, this.engineers[candidate]))
        return candidate;
    }
    return NOBODY;
  }

  private openCandidate(engineer: number): number {
    for (let candidate = 0; candidate < this.count; candidate++) {
      if (this.engineers[candidate] === engineer && this.states[candidate] === OPEN) return candidate;
    }
    return NOBODY;
  }

  private missingMateOf(engineer: number, size: number): number {
    const list = this.shapes.listWith[engineer];
    for (let at = 0; at < list.length; at++) {
      let place = 0;
      while (place < size && this.trialEngineers[place] !== list[at]) place++;
      if (place === size) return list[at];
    }
    return NOBODY;
  }
}
