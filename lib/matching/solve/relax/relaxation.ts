import { NOBODY } from '../model/instance';
import { TeamPicker } from '../model/team-picker';
import { CoreCuts } from '../team-cuts/core-cuts';
import { UNSET_FLOAT } from '../unset-float';
import { DESCENT_COST } from '../work-costs';
import { ENGINEER, MANAGER, PROJECT, type Core } from './core';
import type { Domain } from './domain';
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
  readonly teamCuts: CoreCuts | null;

  private domain!: Domain;
  private readonly projects: Int32Array;
  private readonly projectEnd: Int32Array;
  private readonly projectProfit: Float64Array;
  private projectCount = 0;
  /** By the place of a pair's first triple: the place after its last. */
  private readonly pairEnd: Int32Array;
  private readonly pairBonus: Float64Array;
  /** By the same: the profit that it took to get into the pair's team when that was last sorted. */
  private readonly entryBars: Float64Array;
  private readonly picker: TeamPicker;
  /** Each pair's places, most profitable first when it was last sorted. Prices move little, so sorting again is quick. */
  private readonly order: Int32Array;
  private readonly orderProfits: Float64Array;
  /** By index of a project: the pair that won last time. Tried first, it spares most others a closer look. */
  private readonly favourite: Int32Array;
  private plainWork = 0;
  /** Of the pair that `freeProfit` saw last. */
  private readonly free: { team: Int32Array; size: number };
  private ofPair = UNSET_FLOAT;
  private entryBar = UNSET_FLOAT;

  constructor(readonly core: Core) {
    const projectCount = core.agentCount - core.firstProject;
    this.engineerAt = new Int32Array(core.size);
    this.managerAt = new Int32Array(core.size);
    this.valueAt = new Float64Array(core.size);
    this.pairEnd = new Int32Array(core.size);
    this.chosen = new Int32Array(core.size);
    this.entryBars = new Float64Array(core.size);
    this.free = { team: new Int32Array(core.firstManager), size: 0 };
    this.chosenPairs = new Int32Array(projectCount);
    this.pairBonus = new Float64Array(core.size);
    this.picker = new TeamPicker(core.instance.shapes, core.firstManager);
    this.order = new Int32Array(core.size);
    this.orderProfits = new Float64Array(core.firstManager);
    this.favourite = new Int32Array(projectCount);
    this.projects = new Int32Array(projectCount);
    this.projectEnd = new Int32Array(projectCount);
    this.projectProfit = new Float64Array(projectCount);
    this.teamCuts = core.scope.cuts?.length ? new CoreCuts(core, core.scope.cuts) : null;
  }

  private layOut(live: Int32Array): void {
    const { members, value } = this.core;
    const { hasTeams } = this.core.instance;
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
  }

  load(domain: Domain): void {
    const { members } = this.core;
    const { live } = (this.domain = domain);
    this.layOut(live);
    this.teamCuts?.load(live);
    for (let place = 0; this.teamCuts && place < live.length; place = this.pairEnd[place])
      this.teamCuts.addPair(place, this.pairEnd[place], this.leastSize(members[3 * live[place] + PROJECT]));
    this.plainWork =
      (this.teamCuts?.work ?? 0) +
      DESCENT_COST.triple * live.length +
      DESCENT_COST.project * this.projectCount;
  }

  /** The sum of the projects' best profits, less the team cuts' prices. -Infinity if a project that must be staffed cannot be. */
  evaluate(prices: Prices): number {
    const { core, engineerAt, managerAt, valueAt } = this;
    const seatPrice = prices[core.firstProject];
    let sum = -(this.teamCuts?.pay(prices, valueAt) ?? 0);
    let start = 0;
    this.chosenCount = this.chosenPairCount = this.picker.work = 0;
    this.work = this.plainWork;
    for (let index = 0; index < this.projectCount; index++) {
      const project = this.projects[index];
      const end = this.projectEnd[index];
      let best = this.domain.least[project] > 0 ? -Infinity : 0;
      if (!core.instance.hasTeams) {
        let bestPlace = NOBODY;
        for (let place = start; place < end; place++) {
          const profit = valueAt[place] + seatPrice - prices[engineerAt[place]] - prices[managerAt[place]];
          if (profit > best) {
            best = profit;
            bestPlace = place;
          }
        }
        if (bestPlace !== NOBODY) this.chosen[this.chosenCount++] = bestPlace;
        if (bestPlace !== NOBODY) this.chosenPairs[this.chosenPairCount++] = bestPlace;
      } else best = this.chooseTeam(index, start, prices, best);
      sum += this.projectProfit[index] = best;
      start = end;
    }
    this.work += this.picker.work;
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
        const pairLoss = best - this.freeProfit(place, project, prices);
        const shapedLoss = isShaped ? best - this.shapedProfit(place, project, -Infinity) : 0;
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

  /** The best profit of a project with teams, whose best team it adds to the chosen. */
  private chooseTeam(index: number, start: number, prices: Prices, ifUnstaffed: number): number {
    const { picker, chosenCount, chosenPairCount, pairEnd, core } = this;
    const project = this.projects[index];
    const isShaped = core.instance.shapes.isShaped(core.original[project]);
    const first = this.favourite[index];
    let best = ifUnstaffed;
    for (let place = first, isFirst = true; isFirst || place !== first; isFirst = false) {
      const mostPaid = this.teamCuts ? this.teamCuts.mostPaidAt[place] : 0;
      if (isFirst || this.mostProfit(place, project, prices) + mostPaid > best) {
        let profit = this.freeProfit(place, project, prices);
        if (isShaped && profit > best) profit = this.shapedProfit(place, project, best);
        else if (mostPaid > 0 && profit + mostPaid > best)
          profit = this.paidProfit(place, project, best, profit + mostPaid - best);
        if (profit > best) {
          best = profit;
          const { team, size } = isShaped ? picker : mostPaid > 0 ? this.teamCuts!.picker : this.free;
          for (let rank = 0; rank < size; rank++) this.chosen[chosenCount + rank] = team[rank];
          this.chosenCount = chosenCount + size;
          this.chosenPairs[chosenPairCount] = this.favourite[index] = place;
          this.chosenPairCount = chosenPairCount + 1;
        }
      }
      place = pairEnd[place] === this.projectEnd[index] ? start : pairEnd[place];
    }
    return best;
  }

  private leastSize(project: number): number {
    return Math.max(
      this.core.instance.shapes.leastSize[this.core.original[project]],
      this.domain.least[project],
    );
  }

  /**
   * No team of a pair makes more than this. For any bar, a member makes at most the bar plus its excess over it. The
   * pair's last entry bar makes that nearly exact, which spares most pairs the sorting.
   */
  private mostProfit(start: number, project: number, prices: Prices): number {
    const { valueAt, engineerAt, core } = this;
    const bar = this.entryBars[start];
    const aboveBar = prices[core.firstProject] - bar;
    // Twice the sum, which can be added up without a branch.
    let twiceExcess = 0;
    for (let place = start, end = this.pairEnd[start]; place < end; place++) {
      const excess = valueAt[place] + aboveBar - prices[engineerAt[place]];
      twiceExcess += excess + Math.abs(excess);
    }
    const size = bar > 0 ? core.seats[project] : this.leastSize(project);
    return this.pairBonus[start] - prices[this.managerAt[start]] + size * bar + twiceExcess / 2;
  }

  /**
   * Heedless of groups: settled engineers, then the most profitable others: all who pay, within the least and greatest
   * size. -Infinity if there is no such team. It leaves the pair's places in `order`, and the team in `free`.
   */
  private freeProfit(start: number, project: number, prices: Prices): number {
    const { order, orderProfits, valueAt, engineerAt, core } = this;
    const isSettled = this.domain.settled;
    const { team } = this.free;
    const seatPrice = prices[core.firstProject];
    const end = this.pairEnd[start];
    let sum = (this.ofPair = this.pairBonus[start] - prices[this.managerAt[start]]);
    let size = 0;
    for (let next = start; next < end; next++) {
      const place = order[next];
      const profit = valueAt[place] + seatPrice - prices[engineerAt[place]];
      if (isSettled[engineerAt[place]] === 1) {
        sum += profit;
        team[size++] = place;
      }
      let at = next;
      for (; at > start && orderProfits[at - 1 - start] < profit; at--) {
        order[at] = order[at - 1];
        orderProfits[at - start] = orderProfits[at - 1 - start];
      }
      order[at] = place;
      orderProfits[at - start] = profit;
    }
    this.work += DESCENT_COST.sortPerTriple * (end - start);
    const seats = core.seats[project];
    const least = this.leastSize(project);
    let weakest = Infinity;
    for (let at = start; at < end && size < seats; at++) {
      if (isSettled[engineerAt[order[at]]] === 1) continue;
      if (size >= least && orderProfits[at - start] <= 0) break;
      sum += weakest = orderProfits[at - start];
      team[size++] = order[at];
    }
    this.free.size = size;
    this.entryBar = size === seats ? weakest : Math.min(0, weakest);
    this.entryBars[start] = this.entryBar === Infinity ? 0 : this.entryBar;
    return size < least || size > seats ? -Infinity : sum;
  }

  /** After `freeProfit`: the same with what the team cuts pay. A member may cost at most `slack` more than the weakest. */
  private paidProfit(start: number, project: number, toBeat: number, slack: number): number {
    const { order, orderProfits, core, ofPair } = this;
    const { picker } = this.teamCuts!;
    const lowest = this.entryBar - slack;
    picker.clear();
    for (let at = start, end = this.pairEnd[start]; at < end; at++) {
      const place = order[at];
      const mus = 3 * this.domain.live[place];
      const isFixed = this.isSettled(place);
      if (isFixed || orderProfits[at - start] >= lowest)
        picker.add(place, orderProfits[at - start], core.mu[mus + MANAGER], core.mu[mus + PROJECT], isFixed);
    }
    const { original, seats } = core;
    picker.pick(
      original[this.managerAt[start]],
      original[project],
      this.leastSize(project),
      seats[project],
      toBeat - ofPair,
    );
    this.work += picker.work;
    picker.work = 0;
    return ofPair + picker.profit;
  }

  /** After `freeProfit`: the same among the teams that fit. The picker holds the team afterwards. */
  private shapedProfit(start: number, project: number, toBeat: number): number {
    const { picker, order, orderProfits, engineerAt, ofPair } = this;
    const { original } = this.core;
    picker.clear();
    for (let at = start, end = this.pairEnd[start]; at < end; at++)
      picker.add(
        original[engineerAt[order[at]]],
        orderProfits[at - start],
        this.isSettled(order[at]),
        order[at],
      );
    return ofPair + picker.pick(original[project], this.domain.least[project], toBeat - ofPair);
  }
}
