import { NOBODY } from '../model/instance';
import { TeamPicker } from '../model/team-picker';
import { UNSET_FLOAT } from '../unset-float';
import { DESCENT_COST } from '../work-costs';
import { ENGINEER, MANAGER, PROJECT, type Core } from './core';
import type { Domain } from './domain';
import { moveLargestFirst } from './move-largest-first';
import type { Prices } from './prices';

/**
 * The Lagrangian relaxation: people may be hired many times over, at a price, so each project just takes the most
 * profitable team that fits it. Those profits plus all the prices bound every matching in the domain, whatever the prices are.
 * Triples are named here by their place in the domain's live list.
 */
export class Relaxation {
  size = 0;
  readonly engineerAt: Int32Array;
  readonly managerAt: Int32Array;
  /** The triples' values, plus whatever `StabilityCuts` pays for them. */
  readonly valueAt: Float64Array;
  /** The triples that the last `evaluate` took. */
  readonly chosen: Int32Array;
  chosenCount = 0;
  /** The first place of each chosen team's pair, which names its manager and project. */
  readonly chosenPairs: Int32Array;
  chosenPairCount = 0;
  /** What the last `evaluate` cost. */
  work = 0;

  private domain!: Domain;
  private readonly projects: Int32Array;
  private readonly projectEnd: Int32Array;
  private readonly projectProfit: Float64Array;
  private projectCount = 0;
  /** By the place of a pair's first triple: the place after its last. */
  private readonly pairEnd: Int32Array;
  private readonly pairBonus: Float64Array;
  private readonly profits: Float64Array;
  private readonly picker: TeamPicker;
  /** Each pair's places, most profitable first when it was last sorted. Prices move little, so sorting again is quick. */
  private readonly order: Int32Array;
  private readonly orderProfits: Float64Array;
  /** By index of a project: the pair that won last time. Tried first, it spares most others the picker. */
  private readonly favourite: Int32Array;
  private plainWork = 0;
  /** Of the team that `teamProfit` saw last. */
  private teamSize = 0;
  private weakestProfit = UNSET_FLOAT;
  private entryBar = UNSET_FLOAT;

  constructor(readonly core: Core) {
    const projectCount = core.agentCount - core.firstProject;
    this.engineerAt = new Int32Array(core.size);
    this.managerAt = new Int32Array(core.size);
    this.valueAt = new Float64Array(core.size);
    this.pairEnd = new Int32Array(core.size);
    this.chosen = new Int32Array(core.size);
    this.profits = new Float64Array(core.firstManager);
    this.chosenPairs = new Int32Array(projectCount);
    this.pairBonus = new Float64Array(core.size);
    this.picker = new TeamPicker(core.instance.shapes, core.firstManager);
    this.order = new Int32Array(core.size);
    this.orderProfits = new Float64Array(core.firstManager);
    this.favourite = new Int32Array(projectCount);
    this.projects = new Int32Array(projectCount);
    this.projectEnd = new Int32Array(projectCount);
    this.projectProfit = new Float64Array(projectCount);
  }

  load(domain: Domain): void {
    const { members, value } = this.core;
    const { hasTeams } = this.core.instance;
    const { live } = (this.domain = domain);
    this.size = live.length;
    this.projectCount = 0;
    let pairStart = 0;
    for (let place = 0; place < live.length; place++) {
      const at = 3 * live[place];
      const project = members[at + PROJECT];
      this.engineerAt[place] = members[at + ENGINEER];
      this.managerAt[place] = members[at + MANAGER];
      this.valueAt[place] = value[live[place]];
      const isNewProject = place === 0 || project !== this.projects[this.projectCount - 1];
      if (isNewProject) {
        this.favourite[this.projectCount] = place;
        this.projects[this.projectCount++] = project;
      }
      if (isNewProject || this.managerAt[place] !== this.managerAt[place - 1]) {
        pairStart = place;
        this.pairBonus[place] = this.core.teamBonus(live[place]);
      }
      if (!hasTeams) this.valueAt[place] += this.pairBonus[pairStart];
      this.order[place] = place;
      this.projectEnd[this.projectCount - 1] = this.pairEnd[pairStart] = place + 1;
    }
    this.plainWork =
      (hasTeams ? DESCENT_COST.teamTriple : DESCENT_COST.singleSeatTriple) * live.length +
      DESCENT_COST.project * this.projectCount;
  }

  /** The sum of the projects' best profits. -Infinity if a project that must be staffed cannot be. */
  evaluate(prices: Prices): number {
    const { core, engineerAt, managerAt, valueAt, pairEnd } = this;
    const seatPrice = prices[core.firstProject];
    let sum = 0;
    let start = 0;
    this.chosenCount = this.chosenPairCount = this.picker.work = 0;
    for (let index = 0; index < this.projectCount; index++) {
      const project = this.projects[index];
      const end = this.projectEnd[index];
      let best = this.domain.least[project] > 0 ? -Infinity : 0;
      let bestPlace = NOBODY;
      if (!core.instance.hasTeams) {
        for (let place = start; place < end; place++) {
          const profit = valueAt[place] + seatPrice - prices[engineerAt[place]] - prices[managerAt[place]];
          if (profit > best) {
            best = profit;
            bestPlace = place;
          }
        }
        if (bestPlace !== NOBODY) this.chosen[this.chosenCount++] = bestPlace;
      } else if (core.instance.shapes.isShaped(core.original[project])) {
        best = this.chooseShapedTeam(index, start, prices, best);
      } else {
        for (let place = start; place < end; place = pairEnd[place]) {
          const profit = this.teamProfit(place, project, prices, best);
          if (profit > best) {
            best = profit;
            bestPlace = place;
          }
        }
        if (bestPlace !== NOBODY) this.chooseTeam(bestPlace, project, prices);
      }
      if (bestPlace !== NOBODY) this.chosenPairs[this.chosenPairCount++] = bestPlace;
      sum += this.projectProfit[index] = best;
      start = end;
    }
    this.work = this.plainWork + this.picker.work;
    return sum;
  }

  /** After `evaluate`: by how much the bound falls if a triple is used, and if a project is left unstaffed. */
  losses(prices: Prices, ofTriple: Float64Array, ofProject: Float64Array): void {
    const { hasTeams, shapes } = this.core.instance;
    let place = 0;
    for (let index = 0; index < this.projectCount; index++) {
      const project = this.projects[index];
      const best = (ofProject[project] = this.projectProfit[index]);
      while (place < this.projectEnd[index]) {
        const end = this.pairEnd[place];
        if (!hasTeams) {
          for (; place < end; place++)
            ofTriple[place] = best - this.profitAt(place, prices) + prices[this.managerAt[place]];
          continue;
        }
        const isShaped = shapes.isShaped(this.core.original[project]);
        const shapedLoss = isShaped ? best - this.shapedProfit(place, project, prices, -Infinity) : 0;
        const pairLoss = best - this.teamProfit(place, project, prices);
        for (; place < end; place++) {
          const shortfall = this.isSettled(place) ? 0 : this.entryBar - this.profitAt(place, prices);
          ofTriple[place] = Math.max(shapedLoss, pairLoss + Math.max(0, shortfall));
        }
      }
    }
  }

  private isSettled(place: number): boolean {
    return this.domain.settled[this.engineerAt[place]] === 1;
  }

  private profitAt(place: number, prices: Prices): number {
    return this.valueAt[place] + prices[this.core.firstProject] - prices[this.engineerAt[place]];
  }

  /**
   * Heedless of groups: settled engineers, then the most profitable others: all who pay, within the least and greatest size.
   * -Infinity if there is no such team, and perhaps also if it makes no more than `toBeat`.
   */
  private teamProfit(start: number, project: number, prices: Prices, toBeat = -Infinity): number {
    const { profits, valueAt, engineerAt } = this;
    const isSettled = this.domain.settled;
    const seatPrice = prices[this.core.firstProject];
    let sum = this.pairBonus[start] - prices[this.managerAt[start]];
    let settled = 0;
    let others = 0;
    // Twice the sum of the positive profits, which can be added up without a branch.
    let twicePaid = 0;
    for (let place = start, end = this.pairEnd[start]; place < end; place++) {
      const profit = valueAt[place] + seatPrice - prices[engineerAt[place]];
      if (isSettled[engineerAt[place]] === 1) {
        sum += profit;
        settled++;
      } else {
        profits[others++] = profit;
        twicePaid += profit + Math.abs(profit);
      }
    }
    if (sum + twicePaid / 2 <= toBeat) return -Infinity;
    let paying = 0;
    for (let index = 0; index < others; index++) paying += Number(profits[index] > 0);
    const open = this.core.seats[project] - settled;
    const least = Math.max(
      this.core.instance.shapes.leastSize[this.core.original[project]],
      this.domain.least[project],
    );
    const size = Math.min(open, Math.max(paying, least - settled));
    if (size < 0 || size > others || size + settled < least) return -Infinity;
    this.teamSize = size;
    this.weakestProfit = size > 0 ? moveLargestFirst(profits, others, size) : Infinity;
    this.entryBar = size === open ? this.weakestProfit : Math.min(0, this.weakestProfit);
    for (let rank = 0; rank < size; rank++) sum += profits[rank];
    return sum;
  }

  /** The best profit of a project whose quotas or `together` lists call for the picker. */
  private chooseShapedTeam(index: number, start: number, prices: Prices, ifUnstaffed: number): number {
    const { picker, chosenCount, chosenPairCount, pairEnd } = this;
    const project = this.projects[index];
    const first = this.favourite[index];
    let best = ifUnstaffed;
    for (let place = first, isFirst = true; isFirst || place !== first; isFirst = false) {
      const profit = this.shapedProfit(place, project, prices, best);
      if (profit > best) {
        best = profit;
        for (let rank = 0; rank < picker.size; rank++) this.chosen[chosenCount + rank] = picker.team[rank];
        this.chosenCount = chosenCount + picker.size;
        this.chosenPairs[chosenPairCount] = this.favourite[index] = place;
        this.chosenPairCount = chosenPairCount + 1;
      }
      place = pairEnd[place] === this.projectEnd[index] ? start : pairEnd[place];
    }
    return best;
  }

  /** As `teamProfit`, but among the teams that fit. The picker holds the team afterwards. */
  private shapedProfit(start: number, project: number, prices: Prices, toBeat: number): number {
    const { picker, order, orderProfits, engineerAt, valueAt } = this;
    const { original, firstProject } = this.core;
    const end = this.pairEnd[start];
    const seatPrice = prices[firstProject];
    const ofPair = this.pairBonus[start] - prices[this.managerAt[start]];
    let twicePaid = 0;
    for (let place = start; place < end; place++) {
      const profit = valueAt[place] + seatPrice - prices[engineerAt[place]];
      twicePaid += profit + Math.abs(profit);
    }
    if (ofPair + twicePaid / 2 <= toBeat) return -Infinity;

    for (let next = start; next < end; next++) {
      const place = order[next];
      const profit = valueAt[place] + seatPrice - prices[engineerAt[place]];
      let at = next;
      for (; at > start && orderProfits[at - 1 - start] < profit; at--) {
        order[at] = order[at - 1];
        orderProfits[at - start] = orderProfits[at - 1 - start];
      }
      order[at] = place;
      orderProfits[at - start] = profit;
    }
    picker.clear();
    for (let at = start; at < end; at++)
      picker.add(
        original[engineerAt[order[at]]],
        orderProfits[at - start],
        this.isSettled(order[at]),
        order[at],
      );
    return ofPair + picker.pick(original[project], this.domain.least[project], toBeat - ofPair);
  }

  private chooseTeam(start: number, project: number, prices: Prices): void {
    this.teamProfit(start, project, prices);
    let tiesLeft = 0;
    for (let rank = 0; rank < this.teamSize; rank++)
      if (this.profits[rank] === this.weakestProfit) tiesLeft++;
    for (let place = start; place < this.pairEnd[start]; place++) {
      const profit = this.profitAt(place, prices);
      const isTaken =
        this.isSettled(place) ||
        profit > this.weakestProfit ||
        (profit === this.weakestProfit && tiesLeft-- > 0);
      if (isTaken) this.chosen[this.chosenCount++] = place;
    }
  }
}
