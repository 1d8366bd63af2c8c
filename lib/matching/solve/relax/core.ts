import { copyMatching, NOBODY, NOT_ALLOWED, type Instance, type Matching } from '../model/instance';
import { CORE_COST } from '../work-costs';
import type { Prices } from './prices';
import { loadsIn, type Demands, type Scope } from './scope';

export const ENGINEER = 0;
export const MANAGER = 1;
export const PROJECT = 2;
/** So far above any mu that even a large team's mean is too. */
const SHIELDED = 1e6;

/**
 * A short explicit list of triples, sorted by project and then by manager. Its agents are numbered afresh in one
 * range: the scope's engineers, then its managers, then its projects.
 */
export class Core {
  readonly size: number;
  readonly keys: Float64Array;
  /** Three to a triple: at 3 * triple + side. */
  readonly members: Int32Array;
  readonly mu: Float64Array;
  /** As `mu`, but SHIELDED where using the triple may keep that member from blocking, however unsatisfied. */
  readonly contentment: Float64Array;
  /** With the scope's seat bonus. */
  readonly value: Float64Array;
  /** Each agent's number in the instance. */
  readonly original: Int32Array;
  /** The reverse, by side. NOBODY outside the scope. */
  readonly local: Int32Array[];
  readonly firstManager: number;
  readonly firstProject: number;
  readonly agentCount: number;
  /** The scope's own, copied since scopes come in many shapes, which would slow the loops that read these. */
  readonly atLeast: number;
  readonly seatBonus: number;
  /** By agent; set for projects only. */
  readonly seats: Int32Array;
  /** By agent: how many teams they can be in. */
  readonly loads: Int32Array;

  constructor(
    readonly instance: Instance,
    readonly scope: Scope,
    readonly demands: Demands,
    keys: number[],
  ) {
    const { engineers, managers, projects } = instance;
    this.original = Int32Array.from([...scope.engineers, ...scope.managers, ...scope.projects]);
    this.atLeast = scope.atLeast;
    this.seatBonus = scope.seatBonus;
    this.firstManager = scope.engineers.length;
    this.firstProject = this.firstManager + scope.managers.length;
    this.agentCount = this.original.length;
    this.seats = this.original.map((project, agent) =>
      agent < this.firstProject ? 0 : instance.seats[project],
    );
    const loads = loadsIn(instance, scope);
    this.loads = this.original.map((manager, agent) =>
      this.sideOf(agent) === MANAGER ? Math.min(loads[manager], scope.projects.length) : 1,
    );
    this.local = [engineers, managers, projects].map(({ count }) => new Int32Array(count).fill(NOBODY));
    this.original.forEach((number, agent) => (this.local[this.sideOf(agent)][number] = agent));

    this.keys = Float64Array.from(keys).sort();
    this.members = new Int32Array(3 * keys.length);
    this.mu = new Float64Array(3 * keys.length);
    this.contentment = new Float64Array(3 * keys.length);
    this.value = new Float64Array(keys.length);
    let size = 0;
    for (const key of this.keys) {
      if (size > 0 && key === this.keys[size - 1]) continue;
      const pair = Math.floor(key / engineers.count);
      if (
        this.put(size, key - pair * engineers.count, pair % managers.count, Math.floor(pair / managers.count))
      ) {
        this.keys[size++] = key;
      }
    }
    this.size = size;
  }

  /** What it cost to build. */
  get work(): number {
    return (
      CORE_COST.setUp +
      CORE_COST.perTriple * this.size +
      CORE_COST.perAgent * this.agentCount +
      CORE_COST.perMarketAgent * this.instance.agentCount
    );
  }

  get priceCount(): number {
    return this.firstProject + 1 + (this.scope.cuts?.length ?? 0);
  }

  sideOf(agent: number): number {
    return agent < this.firstManager ? ENGINEER : agent < this.firstProject ? MANAGER : PROJECT;
  }

  /** The prices of this core's people, then the price of a seat, and then those of the scope's cuts. */
  localPrices(prices: Prices): Prices {
    return new Float64Array(this.priceCount).map((_, agent) => prices[this.priceIndex(agent)] ?? 0);
  }

  storePrices(localPrices: Prices, prices: Prices): void {
    for (let agent = 0; agent < this.priceCount; agent++) prices[this.priceIndex(agent)] = localPrices[agent];
  }

  /** `others` with the scope's agents taken out. */
  cleared(others: Matching): Matching {
    const matching = copyMatching(others);
    for (const engineer of this.scope.engineers) matching.projectOf[engineer] = NOBODY;
    for (const project of this.scope.projects) matching.leadOf[project] = NOBODY;
    return matching;
  }

  place(triple: number, matching: Matching): void {
    const project = this.originalMember(triple, PROJECT);
    matching.projectOf[this.originalMember(triple, ENGINEER)] = project;
    matching.leadOf[project] = this.originalMember(triple, MANAGER);
  }

  areOnePair(triple: number, other: number): boolean {
    const { members } = this;
    return (
      members[3 * triple + MANAGER] === members[3 * other + MANAGER] &&
      members[3 * triple + PROJECT] === members[3 * other + PROJECT]
    );
  }

  /** Of the team that a triple is in. */
  teamBonus(triple: number): number {
    if (!this.instance.hasTeamBonuses) return 0;
    return this.instance.teamBonus(
      this.originalMember(triple, MANAGER),
      this.originalMember(triple, PROJECT),
    );
  }

  /** Of a matching, whose triples come team by team. */
  worthOf(triples: Int32Array): number {
    let worth = 0;
    for (let place = 0; place < triples.length; place++) {
      const triple = triples[place];
      const opensTeam =
        place === 0 || this.members[3 * triple + PROJECT] !== this.members[3 * triples[place - 1] + PROJECT];
      worth += this.value[triple] + (opensTeam ? this.teamBonus(triple) : 0);
    }
    return worth;
  }

  originalMember(triple: number, side: number): number {
    return this.original[this.members[3 * triple + side]];
  }

  private priceIndex(agent: number): number {
    const { engineers, managers } = this.instance;
    if (agent >= this.firstProject) return engineers.count + managers.count + agent - this.firstProject;
    return this.original[agent] + (agent < this.firstManager ? 0 : engineers.count);
  }

  /** False for a triple that is not allowed or lies outside the scope. */
  private put(triple: number, engineer: number, manager: number, project: number): boolean {
    const { instance, local, members, mu, contentment } = this;
    const at = 3 * triple;
    members[at + ENGINEER] = local[ENGINEER][engineer];
    members[at + MANAGER] = local[MANAGER][manager];
    members[at + PROJECT] = local[PROJECT][project];
    if (Math.min(members[at], members[at + 1], members[at + 2]) === NOBODY) return false;
    const value = instance.evaluate(engineer, manager, project);
    mu[at + ENGINEER] = instance.engineerMu;
    mu[at + MANAGER] = instance.managerMu;
    mu[at + PROJECT] = instance.projectMu;
    // The engineer may be unable to leave, the manager to give the project up, or the project to replace the engineer.
    const { shapes, openLoads } = instance;
    contentment[at + ENGINEER] = shapes.mayNeed(project, engineer) ? SHIELDED : instance.engineerMu;
    contentment[at + MANAGER] =
      shapes.mustRun[project] && openLoads[manager] > 0 ? SHIELDED : instance.managerMu;
    contentment[at + PROJECT] = shapes.listWith[engineer].length > 0 ? SHIELDED : instance.projectMu;
    this.value[triple] = value + this.seatBonus;
    return value !== NOT_ALLOWED;
  }
}
