/**
 * Proves a conclusion of propagation the other way round: suppose the opposite, and find a contradiction that can
 * be read straight off the model. It spans the whole market, and uses only ids and the checker's mu.
 */
import { append } from '../../check/append';
import type { Judge } from '../../check/judge';
import { SIDES } from '../../market/sides';
import type { Side } from '../../market/types';
import type { RatedTriple } from './referee';

/** What a domain's matchings must keep to. */
interface Limits {
  /** By agent: in how many triples it must be, and may be. */
  least: Map<string, number>;
  most?: Map<string, number>;
  /** How many triples there must be in all. */
  filled: number;
  /** One project's team gives its manager, or the project, no more than this. */
  cap?: { project: string; side: Side; mean: number };
}

/** The matchings that use only these triples, and keep to these limits. */
export class PlainDomain {
  private readonly byAgent = new Map<string, RatedTriple[]>();
  private readonly highestOf = new Map<string, number>();
  private readonly fewestOf = new Map<string, number>();
  private readonly least: Map<string, number>;
  private capacity?: { leads: number; rooms: [project: string, room: number][] };

  constructor(
    readonly judge: Judge,
    private readonly triples: RatedTriple[],
    private readonly limits: Limits,
  ) {
    this.least = limits.least;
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
    return new PlainDomain(this.judge, [used, ...this.triples.filter(fits)], { ...this.limits, least });
  }

  without(isGone: (triple: RatedTriple) => boolean): PlainDomain {
    const triples = this.triples.filter((triple) => !isGone(triple));
    return new PlainDomain(this.judge, triples, this.limits);
  }

  withAtLeast(agent: string, count: number): PlainDomain {
    const least = new Map(this.least).set(agent, Math.max(count, this.least.get(agent) ?? 0));
    return new PlainDomain(this.judge, this.triples, { ...this.limits, least });
  }

  withAtMost(agent: string, count: number): PlainDomain {
    if (count === 0) return this.without((triple) => SIDES.some((side) => triple[side] === agent));
    const most = new Map(this.limits.most).set(agent, count);
    return new PlainDomain(this.judge, this.triples, { ...this.limits, most });
  }

  /** The manager leads the project, and the team gives the one on `side` no more than `mean`. */
  withPoorTeam({ manager, project }: RatedTriple, side: Side, mean: number): PlainDomain {
    const { triples, limits } = this.without(
      (triple) => triple.project === project && triple.manager !== manager,
    ).withAtLeast(project, 1);
    return new PlainDomain(this.judge, triples, { ...limits, cap: { project, side, mean } });
  }

  /** Someone cannot be placed, too few seats can be filled, a team overflows, or a triple blocks whatever happens. */
  isContradictory(isBlocked: (domain: PlainDomain) => boolean): boolean {
    const isOverfull = (project: string) =>
      new Set(this.sureMembers(this.triplesOf(project)).map(({ engineer }) => engineer)).size >
      this.roomIn(project);
    return (
      [...this.least].some(([agent, count]) => this.triplesOf(agent).length < count) ||
      this.mostSeats() < this.limits.filled ||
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
    const leastSize = Math.max(sure.length, this.least.get(project) ?? 0, this.fewestOn(project));
    let [sum, highest] = [0, 0];
    [...sure, ...others].slice(0, this.roomIn(project)).forEach(({ mus }, place) => {
      sum += mus[side];
      if (place + 1 >= leastSize) highest = Math.max(highest, sum / (place + 1));
    });
    const { cap } = this.limits;
    return cap?.project === project && cap.side === side ? Math.min(highest, cap.mean) : highest;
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
    return this.limits.most?.get(project) ?? this.seatsOf(project);
  }

  /** Within any cap on the whole team. */
  seatsOf(project: string): number {
    const caps = this.judge.teamRules.quotasOn(project, []).filter(({ group }) => group === undefined);
    return Math.min(this.judge.seatsOf(project), ...caps.map(({ max = Infinity }) => Math.max(1, max)));
  }

  triplesOf(agent: string): RatedTriple[] {
    return this.byAgent.get(agent) ?? [];
  }

  /** The seats that a project has to fill if it runs, since the others cannot. */
  private fewestOn(project: string): number {
    if (!this.fewestOf.has(project)) this.fewestOf.set(project, this.limits.filled - this.mostSeats(project));
    return this.fewestOf.get(project)!;
  }

  /** Of the projects that must run, and of the roomiest others that a manager is left for. `besides` runs, uncounted. */
  private mostSeats(besides?: string): number {
    const { managers, projects } = this.judge.market;
    const largestTeam = (id: string) =>
      Math.min(
        this.roomIn(id),
        Math.max(0, ...[...this.pairsOf(id, 'manager').values()].map((pair) => pair.length)),
      );
    this.capacity ??= {
      leads: managers.reduce(
        (sum, { id }) => sum + Math.min(this.judge.teamRules.loadOf(id), this.pairsOf(id, 'project').size),
        0,
      ),
      rooms: projects
        .map(({ id }): [string, number] => [id, largestTeam(id)])
        .sort((left, right) => right[1] - left[1]),
    };
    const { leads, rooms } = this.capacity;
    const runs = (project: string) => project === besides || this.mustPlace(project);
    const sure = rooms.filter(([project]) => runs(project));
    if (sure.length > leads) return -Infinity;
    const others = rooms.filter(([project]) => !runs(project)).slice(0, leads - sure.length);
    return [...sure, ...others].reduce((sum, [project, room]) => (project === besides ? sum : sum + room), 0);
  }
}
