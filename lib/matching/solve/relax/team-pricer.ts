import { TOLERANCE } from '../../market/types';
import type { Instance } from '../model/instance';
import { BANNED, HAS_EXCEPTION, type Links } from '../model/pair-table';
import { TeamPicker } from '../model/team-picker';
import { AnswerPicker } from '../team-cuts/answer-picker';
import { NO_CUTS, TeamCuts } from '../team-cuts/team-cuts';
import { UNSET_FLOAT } from '../unset-float';
import { PRICING_COST } from '../work-costs';
import { moveLargestFirst } from './move-largest-first';
import { seatPriceAt, type Prices } from './prices';
import type { Scope } from './scope';
import { Shortlister } from './shortlister';

/** A team must beat the worst one kept by this much, so that mere ties are not priced in full. */
const TIE = 1e-12;
/** How many more of the manager's and the project's favourites are kept, in case a cut's price rises. */
const SPARE_FAVOURITES = 8;
/** A shortlist that is too short to settle a team under its quotas is made again, this many times as long. */
const WIDENING = 4;

export interface PricedTeam {
  manager: number;
  /** No team of this manager's that fits the project makes more. */
  profit: number;
  /** The same, heedless of groups and `together` lists. */
  freeProfit: number;
  /** The profit that an engineer must match to get into that free team at no loss. */
  entryBar: number;
  /** The best team, where a picker had to find it, with any who may yet help it to answer a cut. */
  picked: number[];
}

/** Prices teams over the whole cube, one project at a time. */
export class TeamPricer {
  readonly shortlister: Shortlister;
  /** Of the last project's best team, or of staying unstaffed where that is permitted. */
  bestProfit = UNSET_FLOAT;
  readonly cuts?: TeamCuts;
  private readonly answerPicker?: AnswerPicker;
  private readonly picker: TeamPicker;
  /** By place in a project's list of managers. */
  private readonly estimates: Float64Array;
  private readonly scratch: Float64Array;
  private readonly order: Int32Array;
  private project = 0;
  private leastSize = 0;

  constructor(
    private readonly instance: Instance,
    scope: Scope,
    private readonly prices: Prices,
  ) {
    if (scope.cuts?.length) {
      this.cuts = new TeamCuts(instance, scope.cuts).setPrices(prices, seatPriceAt(instance) + 1);
      this.answerPicker = new AnswerPicker(this.cuts, scope.engineers.length);
    }
    this.shortlister = new Shortlister(instance, scope, prices, this.cuts);
    this.picker = new TeamPicker(instance.shapes, scope.engineers.length);
    this.estimates = new Float64Array(instance.managers.count);
    this.scratch = new Float64Array(instance.managers.count);
    this.order = new Int32Array(instance.managers.count);
  }

  takeWork(): number {
    const work = this.shortlister.work + this.picker.work;
    this.shortlister.work = this.picker.work = 0;
    return work;
  }

  /** Best first. With a `leastTeam` of 0 the project may stay unstaffed. */
  bestTeams(
    project: number,
    leastTeam: number,
    managers: number[],
    { margin, managersPerProject }: { margin: number; managersPerProject: number },
  ): PricedTeam[] {
    this.project = project;
    this.leastSize = Math.max(leastTeam, this.instance.shapes.leastSize[project]);
    this.bestProfit = leastTeam > 0 ? -Infinity : 0;
    if (this.leastSize > this.instance.seats[project]) return [];
    this.shortlister.selectProject(project);
    const byProfit = (left: PricedTeam, right: PricedTeam) => right.profit - left.profit;
    let teams: PricedTeam[] = [];
    let worstKept = -Infinity;
    const order = this.likeliestFirst(managers, managersPerProject);
    for (let step = 0; step < order.length; step++) {
      const index = order[step];
      const bar = Math.max(worstKept, this.bestProfit - margin - TOLERANCE);
      if (this.estimates[index] <= bar) continue;
      const manager = managers[index];
      const answerable = this.answerableBy(manager);
      const mostPaid = answerable.reduce((sum, cut) => sum + this.cuts!.prices[cut], 0);
      if (this.estimates[index] - this.allPaid(manager) + mostPaid <= bar) continue;
      const team = this.freeTeamAbove(manager, bar - mostPaid);
      if (!team) continue;
      if (this.instance.shapes.isShaped(project)) this.shape(team, bar);
      else if (answerable.length > 0) this.answer(team, bar);
      if (team.profit <= bar) continue;
      this.bestProfit = Math.max(this.bestProfit, team.profit);
      if (teams.push(team) < (worstKept === -Infinity ? 1 : 2) * managersPerProject) continue;
      teams = teams.sort(byProfit).slice(0, managersPerProject);
      worstKept = teams[managersPerProject - 1].profit + TIE;
      this.shortlister.work += PRICING_COST.sortPerTeam * managersPerProject;
    }
    return teams.sort(byProfit).slice(0, managersPerProject);
  }

  /** Places in `managers`, whose `estimates` it sets. The best few come first, so that they set a high bar for the rest. */
  private likeliestFirst(managers: number[], count: number): Int32Array {
    const { estimates, scratch, order, project } = this;
    const { length } = managers;
    for (let index = 0; index < length; index++)
      estimates[index] = this.fixedProfit(managers[index]) + this.allPaid(managers[index]);
    this.shortlister.addEstimates(managers, this.leastUnpinned, estimates);
    scratch.set(estimates.subarray(0, length));
    const likely = count < length ? moveLargestFirst(scratch, length, count) : -Infinity;
    // Each project starts elsewhere in the list, so that ties do not all go to the same few.
    for (let step = 0, index = project % length, front = 0, back = length; step < length; step++) {
      order[estimates[index] >= likely ? front++ : --back] = index;
      if (++index === length) index = 0;
    }
    return order.subarray(0, length);
  }

  /** The cuts that some team of this manager's might answer through its means. */
  private answerableBy(manager: number): number[] {
    const { cuts, instance, project } = this;
    if (!cuts?.namesHeadOf(manager, project)) return NO_CUTS;
    const { managers, projects, managerProject, wanted } = instance;
    const slot = managerProject.slot(manager, project);
    if (managerProject.flags[slot] & HAS_EXCEPTION) return cuts.answeredBy(manager, project, 1, 1);
    const highestMean = (unlisted: number, { gains }: Links) => {
      let sum = 0;
      for (let place = 0; place < this.leastSize; place++) sum += Math.max(0, unlisted + (gains[place] ?? 0));
      return sum / this.leastSize;
    };
    return cuts.answeredBy(
      manager,
      project,
      highestMean(managers.base[manager] + managerProject.rowGain[slot], wanted.byManager[manager]),
      highestMean(projects.base[project] + managerProject.columnGain[slot], wanted.byProject[project]),
    );
  }

  private allPaid(manager: number): number {
    return this.cuts ? this.cuts.mostToManager[manager] + this.cuts.mostToProject[this.project] : 0;
  }

  private get leastUnpinned(): number {
    return Math.max(0, this.leastSize - this.instance.pinnedEngineers[this.project].length);
  }

  /** What a team makes before any unpinned engineer joins it. */
  private fixedProfit(manager: number): number {
    const { instance, shortlister, prices, project } = this;
    let profit = instance.teamBonus(manager, project) - prices[instance.engineers.count + manager];
    const pinned = instance.pinnedEngineers[project];
    for (let place = 0; place < pinned.length; place++)
      profit += shortlister.profitOf(pinned[place], manager);
    return profit;
  }

  private freeTeamAbove(manager: number, bar: number): PricedTeam | null {
    const { instance, shortlister, project } = this;
    if (instance.managerProject.flags[instance.managerProject.slot(manager, project)] & BANNED) return null;
    const least = this.leastUnpinned;
    let profit = this.fixedProfit(manager);
    const open = instance.openSeats[project];
    const lowestUseful = least === 0 ? 0 : open === 1 ? bar - profit : -Infinity;
    shortlister.shortlist(manager, open, lowestUseful);
    if (shortlister.size < least) return null;
    let size = 0;
    for (; size < shortlister.size && (size < least || shortlister.profits[size] > 0); size++) {
      profit += shortlister.profits[size];
    }
    if (profit <= bar) return null;
    const weakest = size > 0 ? shortlister.profits[size - 1] : 0;
    const entryBar = size === open ? weakest : Math.min(0, weakest);
    return { manager, profit, freeProfit: profit, entryBar, picked: [] };
  }

  /**
   * Lowers a free team's profit to that of the best team that fits. A team makes at most the free profit less any
   * one member's shortfall from the entry bar, so the shortlist is widened until nobody beyond it could help.
   */
  private shape(team: PricedTeam, bar: number): void {
    const { instance, shortlister, picker, project } = this;
    const fixed = this.fixedProfit(team.manager);
    team.profit = -Infinity;
    let capacity = instance.openSeats[project];
    // The free team's own shortlist may have been cut off by a bar, so it never counts as complete.
    for (let isComplete = capacity === 0; ; isComplete = shortlister.size < capacity) {
      picker.clear();
      for (const engineer of instance.pinnedEngineers[project]) picker.add(engineer, 0, true);
      for (let place = 0; place < shortlister.size; place++)
        picker.add(shortlister.engineers[place], shortlister.profits[place], false);
      team.profit = Math.max(team.profit, fixed + picker.pick(project, this.leastSize, bar - fixed));
      const shortfall = team.freeProfit - Math.max(bar, team.profit);
      const lowestUseful = team.entryBar - shortfall - TOLERANCE;
      const isPastUseful = shortlister.size > 0 && shortlister.profits[shortlister.size - 1] <= lowestUseful;
      if (isComplete || isPastUseful || shortfall <= TIE) break;
      capacity *= WIDENING;
      shortlister.shortlist(team.manager, capacity, lowestUseful);
    }
    team.picked = [...picker.team.subarray(0, picker.size)];
  }

  /**
   * Raises a free team's profit to that of the best team with what cuts pay for its means.
   */
  private answer(team: PricedTeam, bar: number): void {
    const { instance, shortlister, project, prices } = this;
    const picker = this.answerPicker!;
    const { manager } = team;
    const pinned = instance.pinnedEngineers[project];
    const ofPair = instance.teamBonus(manager, project) - prices[instance.engineers.count + manager];
    const candidates = [...pinned, ...shortlister.withFavourites(manager)]
      .map((engineer) => {
        const profit = shortlister.profitOf(engineer, manager);
        return { engineer, profit, managerMu: instance.managerMu, projectMu: instance.projectMu };
      })
      .filter(({ profit }) => profit > -Infinity)
      .sort((left, right) => right.profit - left.profit);
    picker.clear();
    for (const { engineer, profit, managerMu, projectMu } of candidates)
      picker.add(engineer, profit, managerMu, projectMu, pinned.includes(engineer));
    team.profit =
      ofPair + picker.pick(manager, project, this.leastSize, instance.seats[project], bar - ofPair);
    const spare = candidates.slice(0, instance.seats[project] + SPARE_FAVOURITES);
    team.picked = [...picker.team.subarray(0, picker.size), ...spare.map(({ engineer }) => engineer)];
    shortlister.work += picker.work + PRICING_COST.sortPerEngineer * candidates.length;
    picker.work = 0;
  }
}
