import { NOBODY, NOT_ALLOWED, type Instance } from '../model/instance';
import { HAS_EXCEPTION } from '../model/pair-table';
import type { TeamCuts } from '../team-cuts/team-cuts';
import { UNSET_FLOAT } from '../unset-float';
import { PRICING_COST } from '../work-costs';
import { seatPriceAt, type Prices } from './prices';
import type { Scope } from './scope';

/** Covers the rounding between an estimate and the value that it bounds. */
const ROUNDING = 1e-13;
/** The estimate for a pair with an exception to the formula: above any profit, yet finite. */
const EXCEPTIONAL = 1e300;
/** Tracking the engineers whom a pair shares pays only over many projects, and when a pair expects few. */
const SPARSE = { projectsAbove: 50, sharedEngineersBelow: 2 };

/**
 * Finds the unpinned engineers with the greatest profit (value less price) for a manager and a project.
 * A profit is at most a sum of pair terms, so three sorted walks can stop early: the engineers linked to the
 * manager, those linked to the project, and the rest.
 */
export class Shortlister {
  /** The last shortlist, best first. */
  readonly engineers: Int32Array;
  readonly profits: Float64Array;
  size = 0;
  work = 0;

  /** Each engineer's part of the profit, alone and with the current project. -Infinity outside the scope. */
  private readonly alone: Float64Array;
  private readonly withProject: Float64Array;
  private readonly byAlone: number[];
  /** Those of them whom the floor lets work with two partners that they did not list. */
  private readonly unchoosy: number[];
  private byProject: number[] = [];
  /** The greatest of `withProject`, best first, one for each open seat. */
  private topWithProject = new Float64Array(0);
  /** Whether most pairs of a manager and a project have no linked engineer in common. */
  private readonly isSparse: boolean;
  /** By manager: the most that the engineers linked to both it and the project add to a team by being so. */
  private readonly overlap: Float64Array;
  /** By manager, best first: its linked engineers' parts of the profit. */
  private readonly withManager: Float64Array[];
  private readonly seenIn: Int32Array;
  private readonly hasLists: boolean;
  private made = 0;
  private project = NOBODY;
  private manager = NOBODY;
  private group = NOBODY;
  private capacity = 0;
  private bar = UNSET_FLOAT;
  readonly bonus: number;

  constructor(
    private readonly instance: Instance,
    scope: Scope,
    private readonly prices: Prices,
    private readonly cuts?: TeamCuts,
  ) {
    const { count, base, pin, bonus, floor } = instance.engineers;
    this.bonus = scope.seatBonus + prices[seatPriceAt(instance)];
    this.byAlone = scope.engineers.filter((engineer) => pin[engineer] === NOBODY);
    const alone = (this.alone = new Float64Array(count).fill(-Infinity));
    for (const engineer of this.byAlone)
      alone[engineer] =
        instance.scoring.ofEngineer(Math.max(0, base[engineer])) +
        bonus[engineer] -
        prices[engineer] +
        (cuts?.mostToEngineer[engineer] ?? 0);
    this.byAlone.sort((left, right) => alone[right] - alone[left] || left - right);
    this.unchoosy = this.byAlone.filter((engineer) => Math.max(0, base[engineer]) > floor[engineer]);
    this.withProject = alone.slice();
    this.engineers = new Int32Array(this.byAlone.length + 1);
    this.profits = new Float64Array(this.byAlone.length + 1);
    const { engineerManager, engineerProject, managers } = instance;
    this.isSparse =
      scope.projects.length > SPARSE.projectsAbove &&
      engineerManager.density * engineerProject.density * count < SPARSE.sharedEngineersBelow;
    this.overlap = new Float64Array(managers.count);
    this.withManager = new Array<Float64Array>(managers.count);
    this.hasLists = instance.shapes.lists.length > 0;
    this.seenIn = new Int32Array(count);
    this.work += PRICING_COST.setUpPerEngineer * count + PRICING_COST.sortPerEngineer * this.byAlone.length;
  }

  selectProject(project: number): void {
    const { alone, withProject, overlap } = this;
    const { mutual, openSeats } = this.instance;
    for (const engineer of this.byProject) withProject[engineer] = alone[engineer];
    const { partners, gains } = mutual.engineersOfProject[project];
    this.project = project;
    this.byProject = [];
    for (let place = 0; place < partners.length; place++) {
      if (alone[partners[place]] === -Infinity) continue;
      withProject[partners[place]] += gains[place];
      this.byProject.push(partners[place]);
    }
    this.byProject.sort((left, right) => withProject[right] - withProject[left] || left - right);
    const open = openSeats[project];
    const best = [...new Set([...this.byProject.slice(0, open), ...this.byAlone.slice(0, open)])];
    this.topWithProject = new Float64Array(best.map((engineer) => withProject[engineer]))
      .sort()
      .reverse()
      .subarray(0, open);
    this.work +=
      PRICING_COST.project +
      PRICING_COST.projectPerLink * partners.length +
      PRICING_COST.projectSortPerLink * this.byProject.length;
    if (!this.isSparse || this.topWithProject.length === 0) return;

    overlap.fill(0);
    const weakest = this.topWithProject[this.topWithProject.length - 1];
    for (const engineer of this.byProject) {
      const { partners: managers, gains: added } = mutual.managersOfEngineer[engineer];
      const needed = weakest - withProject[engineer];
      for (let place = 0; place < managers.length && added[place] > needed; place++)
        overlap[managers[place]] += added[place] - needed;
    }
  }

  /** For each manager, adds a profit that no team of at least `least` unpinned engineers passes. */
  addEstimates(managers: number[], least: number, estimates: Float64Array): void {
    const { topWithProject, instance, project, isSparse } = this;
    const { managerProject, mutual } = instance;
    const open = topWithProject.length;
    for (let index = 0; index < managers.length; index++) {
      const manager = managers[index];
      const slot = managerProject.slot(manager, project);
      const shared = this.sharedProfit(manager, slot);
      let most = managerProject.flags[slot] & HAS_EXCEPTION ? EXCEPTIONAL : this.overlap[manager];
      // With the overlap counted apart, a team is the best of two separate lists. Otherwise the two may add up.
      const own = isSparse ? this.topWithManager(manager) : mutual.engineersOfManager[manager].gains;
      for (let place = 0, taken = 0; place < open; place++) {
        let profit = topWithProject[place - taken];
        if (!isSparse) profit += place < own.length ? own[place] : 0;
        else if (taken < own.length && own[taken] > profit) profit = own[taken++];
        if (shared + profit <= 0 && place >= least) break;
        most += shared + profit;
      }
      estimates[index] += most;
    }
    this.work += managers.length * (PRICING_COST.estimate + PRICING_COST.estimatePerSeat * open);
  }

  private topWithManager(manager: number): Float64Array {
    const { partners, gains } = this.instance.mutual.engineersOfManager[manager];
    return (this.withManager[manager] ??= gains
      .map((gain, place) => gain + this.alone[partners[place]])
      .sort()
      .reverse());
  }

  /** Fills the shortlist with the best engineers, up to `capacity`, whose profit is above `bar`, of one group if given. */
  shortlist(manager: number, capacity: number, bar: number, group = NOBODY): void {
    const { instance, withProject, project } = this;
    this.size = 0;
    if (capacity === 0 || this.topWithProject.length === 0) return;
    this.made++;
    this.manager = manager;
    this.capacity = Math.min(capacity, this.engineers.length);
    this.bar = bar;
    this.group = group;
    const slot = instance.managerProject.slot(manager, project);
    if (instance.managerProject.flags[slot] & HAS_EXCEPTION) {
      for (const engineer of instance.exceptionalEngineers(slot)) {
        if (withProject[engineer] > -Infinity) this.consider(engineer);
      }
    }
    // Ties at the bar need no look, so the estimates are taken a rounding too low.
    const shared = this.sharedProfit(manager, slot) - ROUNDING;
    const { partners, gains } = instance.mutual.engineersOfManager[manager];
    const top = this.topWithProject[0];
    let place = 0;
    for (; place < partners.length; place++) {
      const linked = shared + gains[place];
      if (linked + top <= this.bar) break;
      if (linked + withProject[partners[place]] > this.bar) this.consider(partners[place]);
    }
    this.work += PRICING_COST.shortlist + PRICING_COST.shortlistPerLink * place;
    if (
      instance.managers.base[manager] + instance.managerProject.rowGain[slot] <=
      instance.managers.floor[manager]
    ) {
      if (instance.managers.floor[manager] >= 0) return;
    }
    for (const engineer of this.byProject) {
      if (shared + withProject[engineer] <= this.bar) break;
      this.consider(engineer);
    }
    for (const engineer of this.unchoosy) {
      if (shared + this.alone[engineer] <= this.bar) break;
      this.consider(engineer);
    }
  }

  private sharedProfit(manager: number, slot: number): number {
    const { managers, projects, managerProject } = this.instance;
    const managerPart = Math.max(0, managers.base[manager] + managerProject.rowGain[slot]);
    const projectPart = Math.max(0, projects.base[this.project] + managerProject.columnGain[slot]);
    return this.bonus + this.instance.scoring.ofHead(managerPart + projectPart);
  }

  private consider(engineer: number): void {
    if (this.seenIn[engineer] === this.made) return;
    this.seenIn[engineer] = this.made;
    if (this.group === NOBODY && !this.hasLists) this.insert(engineer, this.profitOf(engineer));
    else this.considerUnderRules(engineer);
  }

  private considerUnderRules(engineer: number): void {
    const { shapes, engineers } = this.instance;
    this.work += PRICING_COST.shortlistPerLink;
    if (this.group !== NOBODY && !shapes.isIn(this.group, engineer)) return;
    const list = shapes.listWith[engineer];
    if (list.length === 0 || list.some((mate) => engineers.pin[mate] !== NOBODY))
      return this.insert(engineer, this.profitOf(engineer));
    if (list.some((mate) => this.alone[mate] === -Infinity)) return;
    // A `together` list shares its profit evenly, which no team notices. The mean is no more than its best member's.
    const mean = list.reduce((sum, mate) => sum + this.profitOf(mate), 0) / list.length;
    for (const mate of list) {
      this.seenIn[mate] = this.made;
      this.insert(mate, mean);
    }
  }

  /**
   * The last shortlist, and all who could give the manager or the project more than its members do. Anyone whom
   * neither named gives them the least, unless an exception gives less still.
   */
  withFavourites(manager: number): number[] {
    const { wanted, managerProject } = this.instance;
    if (managerProject.flags[managerProject.slot(manager, this.project)] & HAS_EXCEPTION) return this.byAlone;
    const found = Array.from(this.engineers.subarray(0, this.size));
    this.made++;
    for (const engineer of found) this.seenIn[engineer] = this.made;
    for (const { partners } of [wanted.byManager[manager], wanted.byProject[this.project]]) {
      for (const engineer of partners) {
        if (this.seenIn[engineer] !== this.made && this.alone[engineer] > -Infinity) found.push(engineer);
        this.seenIn[engineer] = this.made;
      }
    }
    return found;
  }

  /** On the selected project. It leaves the triple's mu in the instance. */
  profitOf(engineer: number, manager = this.manager): number {
    const { instance, project, cuts } = this;
    this.work += PRICING_COST.candidate;
    const value = instance.evaluate(engineer, manager, project);
    if (value === NOT_ALLOWED) return -Infinity;
    const paid = cuts ? cuts.paidForEngineer(engineer, manager, project, instance.engineerMu) : 0;
    return value + paid + this.bonus - this.prices[engineer];
  }

  private insert(engineer: number, profit: number): void {
    if (profit <= this.bar) return;
    const { engineers, profits } = this;
    let place = this.size < this.capacity ? this.size++ : this.size - 1;
    for (; place > 0 && profits[place - 1] < profit; place--) {
      engineers[place] = engineers[place - 1];
      profits[place] = profits[place - 1];
    }
    this.work += PRICING_COST.shift * (this.size - place);
    engineers[place] = engineer;
    profits[place] = profit;
    if (this.size === this.capacity) this.bar = profits[this.size - 1];
  }
}
