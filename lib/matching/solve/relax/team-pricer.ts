import { TOLERANCE } from '../../market/types';
import { NOT_ALLOWED, type Instance } from '../model/instance';
import { BANNED } from '../model/pair-table';
import { TeamPicker } from '../model/team-picker';
import { UNSET_FLOAT } from '../unset-float';
import { PRICING_COST } from '../work-costs';
import type { Prices } from './prices';
import type { Scope } from './scope';
import { Shortlister } from './shortlister';

/** A team must beat the worst one kept by this much, so that mere ties are not priced in full. */
const TIE = 1e-12;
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
  /** The best team, where the picker had to find it. */
  picked: number[];
}

/** Prices teams over the whole cube, one project at a time. */
export class TeamPricer {
  readonly shortlister: Shortlister;
  /** Of the last project's best team, or of staying unstaffed where that is permitted. */
  bestProfit = UNSET_FLOAT;
  private readonly picker: TeamPicker;
  private project = 0;
  private leastSize = 0;

  constructor(
    private readonly instance: Instance,
    scope: Scope,
    private readonly prices: Prices,
  ) {
    this.shortlister = new Shortlister(instance, scope, prices);
    this.picker = new TeamPicker(instance.shapes, scope.engineers.length);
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
    for (let index = 0; index < managers.length; index++) {
      // Each project starts elsewhere in the list, so that ties do not all go to the same few.
      const manager = managers[(index + project) % managers.length];
      const bar = Math.max(worstKept, this.bestProfit - margin - TOLERANCE);
      const team = this.freeTeamAbove(manager, bar);
      if (!team) continue;
      if (this.instance.shapes.isShaped(project)) this.shape(team, bar);
      if (team.profit <= bar) continue;
      this.bestProfit = Math.max(this.bestProfit, team.profit);
      if (teams.push(team) < 2 * managersPerProject) continue;
      teams = teams.sort(byProfit).slice(0, managersPerProject);
      worstKept = teams[managersPerProject - 1].profit + TIE;
      this.shortlister.work += PRICING_COST.sortPerTeam * managersPerProject;
    }
    return teams.sort(byProfit).slice(0, managersPerProject);
  }

  /** What a team makes before any unpinned engineer joins it. */
  private fixedProfit(manager: number): number {
    const { instance, shortlister, prices, project } = this;
    let profit = instance.teamBonus(manager, project) - prices[instance.engineers.count + manager];
    for (const engineer of instance.pinnedEngineers[project]) {
      shortlister.work += PRICING_COST.pinnedEngineer;
      const value = instance.evaluate(engineer, manager, project);
      if (value === NOT_ALLOWED) return -Infinity;
      profit += value + shortlister.bonus - prices[engineer];
    }
    return profit;
  }

  private freeTeamAbove(manager: number, bar: number): PricedTeam | null {
    const { instance, shortlister, project } = this;
    if (instance.managerProject.flags[instance.managerProject.slot(manager, project)] & BANNED) return null;
    const least = Math.max(0, this.leastSize - instance.pinnedEngineers[project].length);
    let profit = this.fixedProfit(manager);
    if (profit === -Infinity || profit + shortlister.mostProfit(manager, least) <= bar) return null;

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
}
