import { NOBODY, NOT_ALLOWED, type Instance } from '../model/instance';
import { HAS_EXCEPTION } from '../model/pair-table';
import { UNSET_FLOAT } from '../unset-float';
import { PRICING_COST } from '../work-costs';
import type { Prices } from './prices';
import type { Scope } from './scope';

/** Covers the rounding between an estimate and the value that it bounds. */
const ROUNDING = 1e-13;
/** Tracking which pairs share a linked engineer pays only over many projects, and when a pair expects few. */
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
  private topWithProject: number[] = [];
  /** Whether most pairs of a manager and a project have no linked engineer in common. */
  private readonly isSparse: boolean;
  /** By manager: the last project with which it had one. */
  private readonly sharesEngineerWith: Int32Array;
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
  ) {
    const { count, base, pin, bonus, floor } = instance.engineers;
    this.bonus = scope.seatBonus + prices[prices.length - 1];
    this.byAlone = scope.engineers.filter((engineer) => pin[engineer] === NOBODY);
    const alone = (this.alone = new Float64Array(count).fill(-Infinity));
    for (const engineer of this.byAlone)
      alone[engineer] =
        instance.scoring.ofEngineer(Math.max(0, base[engineer])) + bonus[engineer] - prices[engineer];
    this.byAlone.sort((left, right) => alone[right] - alone[left] || left - right);
    this.unchoosy = this.byAlone.filter((engineer) => Math.max(0, base[engineer]) > floor[engineer]);
    this.withProject = alone.slice();
    this.engineers = new Int32Array(this.byAlone.length + 1);
    this.profits = new Float64Array(this.byAlone.length + 1);
    const { engineerManager, engineerProject, managers } = instance;
    this.isSparse =
      scope.projects.length > SPARSE.projectsAbove &&
      engineerManager.density * engineerProject.density * count < SPARSE.sharedEngineersBelow;
    this.sharesEngineerWith = new Int32Array(managers.count).fill(NOBODY);
    this.withManager = new Array<Float64Array>(managers.count);
    this.hasLists = instance.shapes.lists.length > 0;
    this.seenIn = new Int32Array(count);
    this.work += PRICING_COST.setUpPerEngineer * count + PRICING_COST.sortPerEngineer * this.byAlone.length;
  }

  selectProject(project: number): void {
    const { alone, withProject } = this;
    for (const engineer of this.byProject) withProject[engineer] = alone[engineer];
    const { partners, gains } = this.instance.mutual.engineersOfProject[project];
    this.project = project;
    this.byProject = [];
    partners.forEach((engineer, place) => {
      if (alone[engineer] === -Infinity) return;
      withProject[engineer] += gains[place];
      this.byProject.push(engineer);
      if (!this.isSparse) return;
      for (const manager of this.instance.mutual.managersOfEngineer[engineer].partners)
        this.sharesEngineerWith[manager] = project;
    });
    this.byProject.sort((left, right) => withProject[right] - withProject[left] || left - right);
    const open = this.instance.openSeats[project];
    this.topWithProject = [...new Set([...this.byProject.slice(0, open), ...this.byAlone.slice(0, open)])]
      .map((engineer) => withProject[engineer])
      .sort((left, right) => right - left)
      .slice(0, open);
    this.work +=
      PRICING_COST.project +
      PRICING_COST.projectPerLink * partners.length +
      PRICING_COST.projectSortPerLink * this.byProject.length;
  }

  /** No team of at least `least` unpinned engineers under this manager makes more than this. */
  mostProfit(manager: number, least: number): number {
    const { topWithProject } = this;
    const slot = this.instance.managerProject.slot(manager, this.project);
    if (this.instance.managerProject.flags[slot] & HAS_EXCEPTION) return Infinity;
    const shared = this.sharedProfit(manager, slot);
    const { gains } = this.instance.mutual.engineersOfManager[manager];
    // With no engineer linked to both, a team is the best of two separate lists. Otherwise the two may add up.
    const separate =
      this.isSparse && this.sharesEngineerWith[manager] !== this.project
        ? this.topWithManager(manager)
        : null;
    let most = 0;
    for (let place = 0, fromManager = 0; place < topWithProject.length; place++) {
      let profit = topWithProject[place - fromManager];
      if (!separate) profit += place < gains.length ? gains[place] : 0;
      else if (fromManager < separate.length && separate[fromManager] > profit)
        profit = separate[fromManager++];
      if (shared + profit <= 0 && place >= least) break;
      most += shared + profit;
    }
    this.work += PRICING_COST.estimate + PRICING_COST.estimatePerSeat * topWithProject.length;
    return most;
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
    this.capacity = capacity;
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
    const [top] = this.topWithProject;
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

  private profitOf(engineer: number): number {
    this.work += PRICING_COST.candidate;
    const value = this.instance.evaluate(engineer, this.manager, this.project);
    return value === NOT_ALLOWED ? -Infinity : value + this.bonus - this.prices[engineer];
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
