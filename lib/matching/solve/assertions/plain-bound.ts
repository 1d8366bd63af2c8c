import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import type { Domain } from '../relax/domain';
import type { Prices } from '../relax/prices';
import type { Referee } from './referee';

export interface PlainCut {
  price: number;
  /** The weights of a matching's triples add up to the demand, or more. */
  weightOf: (triple: number) => number;
  demand: number;
}

/**
 * The relaxation as docs/solver.md states it, on the checker's values and with no shortcut. It is a true bound at
 * any prices, even those of the wrong sign, so a claim that is no lower than this one is proven.
 */
export class PlainBound {
  readonly bound: number;
  private readonly profits = new Map<number, number>();
  /** By project, then by manager: the live triples, most profitable first. */
  private readonly pairs = new Map<number, Map<number, number[]>>();
  /** By project: the engineers who must be placed and can go nowhere else. */
  private readonly tied: number[][];
  /** What each agent adds to the bound: a person's price, or a project's best profit. */
  private readonly terms: number[];

  constructor(
    private readonly referee: Referee,
    private readonly core: Core,
    private readonly domain: Domain,
    private readonly prices: Prices,
    cuts: PlainCut[] = [],
  ) {
    const { live, least } = domain;
    const seatPrice = Math.max(0, prices[core.firstProject]);
    const priced = cuts.filter(({ price }) => price > 0);
    const projectsOf = Array.from(least, () => new Set<number>());
    for (const triple of live) {
      const members = core.members.subarray(3 * triple, 3 * triple + 3);
      const paid = priced.reduce((sum, { price, weightOf }) => sum + price * weightOf(triple), 0);
      this.profits.set(
        triple,
        plainWorth(referee, core, triple) + seatPrice + paid - prices[members[ENGINEER]],
      );
      for (const agent of members) projectsOf[agent].add(members[PROJECT]);
    }
    for (const triple of live.toSorted((left, right) => this.profits.get(right)! - this.profits.get(left)!)) {
      this.pairOf(triple).push(triple);
    }
    this.tied = Array.from(least, () => []);
    projectsOf.slice(0, core.firstManager).forEach(([project, other], engineer) => {
      if (least[engineer] > 0 && project !== undefined && other === undefined)
        this.tied[project].push(engineer);
    });
    this.terms = projectsOf.map(({ size }, agent) => {
      const ifUnplaced = least[agent] > 0 ? -Infinity : 0;
      if (size === 0) return ifUnplaced;
      if (agent < core.firstProject)
        return Math.max(ifUnplaced, prices[agent], prices[agent] * core.loads[agent]);
      return Math.max(ifUnplaced, ...[...this.pairs.get(agent)!.values()].map((pair) => this.bestTeam(pair)));
    });
    const charged = priced.reduce(
      (sum, { price, demand }) => sum + price * demand,
      seatPrice * core.scope.atLeast,
    );
    this.bound = this.terms.reduce((sum, term) => sum + term, -charged);
  }

  /** The bound on the matchings that use this triple. */
  using(triple: number): number {
    const project = this.core.members[3 * triple + PROJECT];
    return this.without(project) + this.bestTeam(this.pairOf(triple), triple);
  }

  /** The bound on the matchings that leave this agent unplaced. */
  without(agent: number): number {
    return this.bound === -Infinity ? -Infinity : this.bound - this.terms[agent];
  }

  private pairOf(triple: number): number[] {
    const [, manager, project] = this.core.members.subarray(3 * triple, 3 * triple + 3);
    const byManager = this.pairs.get(project) ?? new Map<number, number[]>();
    const pair = byManager.get(manager) ?? [];
    this.pairs.set(project, byManager.set(manager, pair));
    return pair;
  }

  private bestTeam(pair: number[], forced?: number): number {
    const { members, seats } = this.core;
    const project = members[3 * pair[0] + PROJECT];
    const team = pair.filter((triple) => this.tied[project].includes(members[3 * triple + ENGINEER]));
    if (team.length < this.tied[project].length) return -Infinity;
    if (forced !== undefined && !team.includes(forced)) team.push(forced);
    const { judge } = this.referee;
    const [, lead, place] = membersOf(this.core, pair[0]);
    const nameOf = (triple: number) => this.referee.named(...membersOf(this.core, triple));
    const fits = (triples: number[]) => {
      const ids = triples.map((triple) => nameOf(triple).engineer);
      const isWhole = ids.every(
        (id) => judge.teamRules.listWith(id)?.every((mate) => ids.includes(mate)) ?? true,
      );
      return isWhole && judge.fits(nameOf(pair[0]).project, ids);
    };
    const least = Math.max(1, this.domain.least[project]);
    const others = pair.filter((triple) => !team.includes(triple));
    const sumOf = (triples: number[]) => triples.reduce((sum, triple) => sum + this.profits.get(triple)!, 0);

    // Every subset, but for those that even the most profitable of the rest could not make the best.
    let best = -Infinity;
    const extend = (chosen: number[], from: number) => {
      if (chosen.length >= least && sumOf(chosen) > best && fits(chosen)) best = sumOf(chosen);
      for (let next = from; next < others.length && chosen.length < seats[project]; next++) {
        const rest = others.slice(next, next + seats[project] - chosen.length);
        const hopeful = rest.filter(
          (triple, rank) => rank < Math.max(1, least - chosen.length) || this.profits.get(triple)! > 0,
        );
        if (sumOf(chosen) + sumOf(hopeful) <= best) return;
        extend([...chosen, others[next]], next + 1);
      }
    };
    if (team.length <= seats[project]) extend(team, 0);
    return best + this.referee.teamBonus(lead, place) - this.prices[members[3 * pair[0] + MANAGER]];
  }
}

export function membersOf(core: Core, triple: number): [engineer: number, manager: number, project: number] {
  const member = (side: number) => core.originalMember(triple, side);
  return [member(ENGINEER), member(MANAGER), member(PROJECT)];
}

/** The checker's value of a triple of the core, with the seat bonus. */
export function plainWorth(referee: Referee, core: Core, triple: number): number {
  return referee.value(...membersOf(core, triple)) + core.scope.seatBonus;
}
