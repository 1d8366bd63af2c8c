/**
 * Proves a conclusion of propagation the other way round: suppose the opposite, and find a contradiction that can
 * be read straight off the model. It spans the whole market, and uses only ids and the checker's mu.
 */
import { append } from '../../check/append';
import type { Judge } from '../../check/judge';
import { SIDES } from '../../market/sides';
import type { Side } from '../../market/types';
import type { RatedTriple } from './referee';

/** The matchings that use only these triples, and hold each agent in from `least` to `most` of them. */
export class PlainDomain {
  private readonly byAgent = new Map<string, RatedTriple[]>();
  private readonly highestOf = new Map<string, number>();

  constructor(
    readonly judge: Judge,
    private readonly triples: RatedTriple[],
    private readonly least: Map<string, number>,
    private readonly most = new Map<string, number>(),
  ) {
    for (const triple of triples) {
      for (const side of SIDES) append(this.byAgent, triple[side], triple);
    }
  }

  using(used: RatedTriple): PlainDomain {
    const led = new Set([used.project, ...this.sureProjectsOf(used.manager)]);
    const hasRoom = led.size < this.judge.teamRules.loadOf(used.manager);
    const isPastLoad = led.size > this.judge.teamRules.loadOf(used.manager);
    const fits = (other: RatedTriple) =>
      other.engineer !== used.engineer &&
      (other.project === used.project
        ? other.manager === used.manager && this.roomIn(used.project) > 1
        : other.manager !== used.manager || hasRoom || (!isPastLoad && led.has(other.project)));
    const least = new Map(this.least);
    for (const side of SIDES) least.set(used[side], least.get(used[side]) || 1);
    return new PlainDomain(this.judge, [used, ...this.triples.filter(fits)], least, this.most);
  }

  without(isGone: (triple: RatedTriple) => boolean): PlainDomain {
    const triples = this.triples.filter((triple) => !isGone(triple));
    return new PlainDomain(this.judge, triples, this.least, this.most);
  }

  withAtLeast(agent: string, count: number): PlainDomain {
    const least = new Map(this.least).set(agent, Math.max(count, this.least.get(agent) ?? 0));
    return new PlainDomain(this.judge, this.triples, least, this.most);
  }

  withAtMost(agent: string, count: number): PlainDomain {
    if (count === 0) return this.without((triple) => SIDES.some((side) => triple[side] === agent));
    return new PlainDomain(this.judge, this.triples, this.least, new Map(this.most).set(agent, count));
  }

  /** Someone cannot be placed, a team overflows, or a triple blocks whatever happens. */
  isContradictory(isBlocked: (domain: PlainDomain) => boolean): boolean {
    const isOverfull = (project: string) =>
      new Set(this.sureMembers(this.triplesOf(project)).map(({ engineer }) => engineer)).size >
      this.roomIn(project);
    return (
      [...this.least].some(([agent, count]) => this.triplesOf(agent).length < count) ||
      isBlocked(this) ||
      this.judge.market.projects.some(({ id }) => isOverfull(id))
    );
  }

  /** The same, or so for each triple of some agent who must be placed. */
  isEmpty(isBlocked: (domain: PlainDomain) => boolean): boolean {
    const isRefuted = (triple: RatedTriple) => this.using(triple).isContradictory(isBlocked);
    return (
      this.isContradictory(isBlocked) ||
      [...this.least].some(([agent, count]) => count > 0 && this.triplesOf(agent).every(isRefuted))
    );
  }

  mustPlace(agent: string): boolean {
    return Boolean(this.least.get(agent));
  }

  /** The most satisfaction that an engineer or a project can have. */
  highest(agent: string, side: 'engineer' | 'project'): number {
    let highest = this.highestOf.get(agent);
    if (highest !== undefined) return highest;
    const reachable =
      side === 'engineer'
        ? this.triplesOf(agent).map(({ mus }) => mus.engineer)
        : [...this.pairsOf(agent, 'manager').values()].map((pair) => this.highestMean(pair, side));
    this.highestOf.set(agent, (highest = Math.max(0, ...reachable)));
    return highest;
  }

  /** An agent's triples, by its partner on one side. */
  pairsOf(agent: string, side: Side): Map<string, RatedTriple[]> {
    const pairs = new Map<string, RatedTriple[]>();
    for (const triple of this.triplesOf(agent)) append(pairs, triple[side], triple);
    return pairs;
  }

  /** Over the teams of one manager and project: the sure members, and then the best others, at every size. */
  highestMean(pair: RatedTriple[], side: Side): number {
    const [{ project }] = pair;
    const sure = this.sureMembers(pair);
    const others = pair
      .filter((triple) => !sure.includes(triple))
      .sort((left, right) => right.mus[side] - left.mus[side]);
    const leastSize = Math.max(sure.length, this.least.get(project) ?? 0);
    let [sum, highest] = [0, 0];
    [...sure, ...others].slice(0, this.roomIn(project)).forEach(({ mus }, place) => {
      sum += mus[side];
      if (place + 1 >= leastSize) highest = Math.max(highest, sum / (place + 1));
    });
    return highest;
  }

  /** The triples whose engineer must be placed and has no other project. */
  sureMembers(triples: RatedTriple[]): RatedTriple[] {
    return triples.filter(
      ({ engineer, project }) =>
        this.least.get(engineer) && this.triplesOf(engineer).every((triple) => triple.project === project),
    );
  }

  /** The projects that must run and have no other manager. */
  sureProjectsOf(manager: string): string[] {
    return [...new Set(this.triplesOf(manager).map(({ project }) => project))].filter(
      (project) =>
        this.least.get(project) && this.triplesOf(project).every((triple) => triple.manager === manager),
    );
  }

  roomIn(project: string): number {
    return this.most.get(project) ?? this.seatsOf(project);
  }

  /** Within any cap on the whole team. */
  seatsOf(project: string): number {
    const caps = this.judge.teamRules.quotasOn(project, []).filter(({ group }) => group === undefined);
    return Math.min(this.judge.seatsOf(project), ...caps.map(({ max = Infinity }) => Math.max(1, max)));
  }

  triplesOf(agent: string): RatedTriple[] {
    return this.byAgent.get(agent) ?? [];
  }
}
