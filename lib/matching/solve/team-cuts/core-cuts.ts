import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import { moveLargestFirst } from '../relax/move-largest-first';
import { DESCENT_COST } from '../work-costs';
import { AnswerPicker } from './answer-picker';
import { TeamCuts, type TeamCut } from './team-cuts';

/** A scope's team cuts as the relaxation of a core sees them. Their prices follow that of a seat. */
export class CoreCuts {
  readonly cuts: TeamCuts;
  readonly picker: AnswerPicker;
  private readonly first: number;
  private live: Int32Array = new Int32Array(0);
  /** By the place of a pair's first triple: the most that a team of theirs could be paid for its means. */
  readonly mostPaidAt: Float64Array;
  /** Each place whose triple answers a cut through its engineer, and then that cut. */
  private readonly byEngineer: number[] = [];
  /** The same for each pair that might answer one through its means. */
  private readonly byMeans: number[] = [];
  private readonly mus: Float64Array;

  constructor(
    private readonly core: Core,
    list: TeamCut[],
  ) {
    this.cuts = new TeamCuts(core.instance, list);
    this.picker = new AnswerPicker(this.cuts, core.firstManager);
    this.first = core.firstProject + 1;
    this.mostPaidAt = new Float64Array(core.size);
    this.mus = new Float64Array(core.firstManager);
  }

  /** What one evaluation costs, beyond the picker's work. */
  get work(): number {
    const rows = this.byEngineer.length + this.byMeans.length;
    return DESCENT_COST.cutTriple * rows + DESCENT_COST.teamCut * this.cuts.list.length;
  }

  load(live: Int32Array): void {
    this.live = live;
    this.byEngineer.length = this.byMeans.length = 0;
    this.mostPaidAt.fill(0);
  }

  /** After `load`: notes what the pair at these places could answer, with a team of at least `least`. */
  addPair(start: number, end: number, least: number): void {
    const { core, live, cuts } = this;
    const manager = core.originalMember(live[start], MANAGER);
    const project = core.originalMember(live[start], PROJECT);
    for (let place = start; place < end; place++) {
      for (const cut of cuts.ofEngineer[core.originalMember(live[place], ENGINEER)])
        if (cuts.isAnsweredByEngineer(cut, manager, project, core.mu[3 * live[place]]))
          this.byEngineer.push(place, cut);
    }
    if (end - start < least || !cuts.namesHeadOf(manager, project)) return;
    const highestMean = (side: number) => {
      for (let place = start; place < end; place++) this.mus[place - start] = core.mu[3 * live[place] + side];
      moveLargestFirst(this.mus, end - start, least);
      let sum = 0;
      for (let rank = 0; rank < least; rank++) sum += this.mus[rank];
      return sum / least;
    };
    for (const cut of cuts.answeredBy(manager, project, highestMean(MANAGER), highestMean(PROJECT)))
      this.byMeans.push(start, cut);
  }

  /** Adds to the triples' values what their engineers are paid. Returns the sum of the cuts' prices. */
  pay(allPrices: Float64Array, valueAt: Float64Array): number {
    const { byEngineer, byMeans, live, mostPaidAt } = this;
    const { prices, total } = this.cuts.setPrices(allPrices, this.first);
    for (let at = 0; at < byEngineer.length; at += 2)
      valueAt[byEngineer[at]] = this.core.value[live[byEngineer[at]]];
    for (let at = 0; at < byEngineer.length; at += 2) valueAt[byEngineer[at]] += prices[byEngineer[at + 1]];
    for (let at = 0; at < byMeans.length; at += 2) mostPaidAt[byMeans[at]] = 0;
    for (let at = 0; at < byMeans.length; at += 2) mostPaidAt[byMeans[at]] += prices[byMeans[at + 1]];
    return total;
  }

  /** For each cut, how many more answers the chosen teams give than the one it needs. */
  surpluses({ chosen, chosenCount }: { chosen: Int32Array; chosenCount: number }, into: Float64Array): void {
    const { core, live, cuts, first } = this;
    into.fill(-1, first, first + cuts.list.length);
    for (let start = 0, end = 0; start < chosenCount; start = end) {
      const triple = live[chosen[start]];
      const manager = core.originalMember(triple, MANAGER);
      const project = core.originalMember(triple, PROJECT);
      let managerSum = 0;
      let projectSum = 0;
      for (; end < chosenCount && core.areOnePair(triple, live[chosen[end]]); end++) {
        const member = live[chosen[end]];
        managerSum += core.mu[3 * member + MANAGER];
        projectSum += core.mu[3 * member + PROJECT];
        for (const cut of cuts.ofEngineer[core.originalMember(member, ENGINEER)])
          if (cuts.isAnsweredByEngineer(cut, manager, project, core.mu[3 * member])) into[first + cut]++;
      }
      if (!cuts.namesHeadOf(manager, project)) continue;
      const size = end - start;
      for (const cut of cuts.answeredBy(manager, project, managerSum / size, projectSum / size))
        into[first + cut]++;
    }
  }
}
