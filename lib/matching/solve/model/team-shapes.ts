import type { Judge } from '../../check/judge';
import type { Quota } from '../../market/types';

/** A team has from `least` to `most` engineers of a group. */
export interface Limit {
  group: number;
  least: number;
  most: number;
}

const NO_GROUP = -1;

/** What quotas, `required` and `together` ask of each project's team, in numbers. */
export class TeamShapes {
  /** By project. A quota on all engineers is folded into these two. `leastSize` is above `seats` if none can run. */
  readonly seats: Int32Array;
  readonly leastSize: Int32Array;
  /** By project: required in the model's sense, or for `mustRun` also by the pin of a manager. */
  readonly isRequired: Uint8Array;
  readonly mustRun: Uint8Array;
  /** By project: its quotas on groups. A cap that holds for every project is in `caps` instead. */
  readonly limits: Limit[][];
  /** By project: 1 for each engineer of a group that it may have none of. Null when there is no such group. */
  readonly barred: (Uint8Array | null)[];
  /** By engineer: its whole `together` list, or none. */
  readonly listWith: number[][];
  readonly lists: number[][];
  /** Some project has a least size above 1, a quota on a group, or must run with nobody pinned to it. */
  readonly bindsEngineers: boolean;
  /** Of the team that `groupBreach` saw last: a group of which it has too many, and those of which it has too few. */
  overGroup = NO_GROUP;
  readonly shortGroups: Int32Array;
  shortCount = 0;

  private readonly groupsOf: number[][];
  private readonly caps: Int32Array;
  private readonly hasCaps: boolean;
  private readonly counts: Int32Array;
  private readonly kindsByProject: Int32Array[] = [];
  private readonly kindsByGroups = new Map<string, Int32Array>();
  private readonly hasPinnedEngineer: boolean[];

  constructor(judge: Judge, engineers: string[], projects: string[], lists = judge.teamRules.lists) {
    const { quotas } = judge.teamRules;
    const [engineerAt, projectAt] = [engineers, projects].map(
      (ids) => new Map(ids.map((id, at) => [id, at])),
    );
    const numbered = (ids: Iterable<string>) => [...ids].map((id) => engineerAt.get(id)!).sort(ascending);
    const groupNames = [...new Set(quotas.flatMap(({ group }) => group ?? []))].sort();
    const groupAt = new Map(groupNames.map((name, at) => [name, at]));
    const members = groupNames.map((name) => numbered(judge.teamRules.membersOf(name)));
    this.groupsOf = engineers.map(() => []);
    members.forEach((list, group) => list.forEach((engineer) => this.groupsOf[engineer].push(group)));
    this.shortGroups = new Int32Array(members.length);
    this.counts = new Int32Array(members.length);

    const common = new Map<number, Limit>();
    const own = projects.map(() => new Map<number, Limit>());
    for (const quota of quotas) {
      const into = quota.project === undefined ? common : own[projectAt.get(quota.project)!];
      tighten(into, quota.group === undefined ? NO_GROUP : groupAt.get(quota.group)!, quota);
    }
    this.caps = Int32Array.from(members, ({ length }, group) =>
      Math.min(length, common.get(group)?.most ?? length),
    );
    this.hasCaps = this.caps.some((cap, group) => cap < members[group].length);
    const everywhere = [...common.values()].filter(
      ({ group, least, most }) => group === NO_GROUP || least > 0 || most === 0,
    );
    for (const limits of own)
      for (const { group, least, most } of everywhere) tighten(limits, group, { min: least, max: most });

    const sizes = own.map((limits) => limits.get(NO_GROUP) ?? { least: 0, most: Infinity });
    this.seats = Int32Array.from(projects, (id, at) =>
      Math.max(1, Math.min(judge.seatsOf(id), sizes[at].most, engineers.length)),
    );
    this.leastSize = this.seats.map((seats, at) =>
      sizes[at].most === 0 ? seats + 1 : Math.max(1, Math.min(sizes[at].least, seats + 1)),
    );
    this.limits = own.map((limits) =>
      [...limits.values()]
        .filter(({ group, least, most }) => group !== NO_GROUP && (least > 0 || most < members[group].length))
        .map((limit) => ({ ...limit, least: Math.min(limit.least, engineers.length + 1) }))
        .sort((left, right) => left.group - right.group),
    );
    this.barred = barredBy(this.limits, this.groupsOf);
    this.hasPinnedEngineer = projects.map((id) => judge.pinnedTo(id, 'engineer').length > 0);
    this.isRequired = Uint8Array.from(projects, (id) => Number(judge.isRequired(id)));
    this.mustRun = this.isRequired.map((is, at) => is | judge.pinnedTo(projects[at], 'manager').length);
    this.lists = lists.map(numbered).sort(([left], [right]) => left - right);
    this.listWith = Array<number[]>(engineers.length).fill([]);
    for (const list of this.lists) for (const engineer of list) this.listWith[engineer] = list;
    this.bindsEngineers = projects.some(
      (_, project) => this.mayNeedAnyone(project) || this.hasQuotas(project),
    );
  }

  hasQuotas(project: number): boolean {
    return this.hasCaps || this.limits[project].length > 0;
  }

  /** It matters who is on the team, and not only how many. */
  isShaped(project: number): boolean {
    return this.hasQuotas(project) || this.lists.length > 0;
  }

  isIn(group: number, engineer: number): boolean {
    return this.groupsOf[engineer].includes(group);
  }

  /** Some team of this project would no longer fit it without this engineer. */
  mayNeed(project: number, engineer: number): boolean {
    return (
      this.mayNeedAnyone(project) ||
      this.limits[project].some(({ group, least }) => least > 0 && this.isIn(group, engineer))
    );
  }

  /** By how many engineers the first `size` of `team` miss the project's seats and quotas. 0 if they fit it. */
  misfit(project: number, team: ArrayLike<number>, size: number): number {
    if (size === 0 && this.isRequired[project] === 0) return 0;
    const bySize = Math.max(0, this.leastSize[project] - size) + Math.max(0, size - this.seats[project]);
    return this.hasQuotas(project) ? bySize + this.groupBreach(project, team, size) : bySize;
  }

  /** The same, plus the members who are parted from their list, and 1 for a pinned manager with no team. */
  breach(project: number, team: ArrayLike<number>, size: number): number {
    let breach = this.misfit(project, team, size);
    if (size === 0) return Math.max(breach, this.mustRun[project]);
    for (let place = 0; place < size && this.lists.length > 0; place++) {
      const list = this.listWith[team[place]];
      if (list.length === 0) continue;
      let present = 0;
      for (let other = 0; other < size; other++) if (this.listWith[team[other]] === list) present++;
      // Each part of a list counts once, however many it holds.
      if (present < list.length && firstOf(list, team, this.listWith) === place)
        breach += list.length - present;
    }
    return breach;
  }

  /** How many engineers too few or too many a team has, over the groups of the project's quotas. */
  groupBreach(project: number, team: ArrayLike<number>, size: number): number {
    const { counts, groupsOf, caps } = this;
    let breach = 0;
    this.shortCount = 0;
    for (let place = 0; place < size; place++) {
      const groups = groupsOf[team[place]];
      for (let at = 0; at < groups.length; at++) {
        if (++counts[groups[at]] <= caps[groups[at]]) continue;
        breach++;
        this.overGroup = groups[at];
      }
    }
    const limits = this.limits[project];
    for (let at = 0; at < limits.length; at++) {
      const { group, least, most } = limits[at];
      const count = counts[group];
      if (count >= least && count <= most) continue;
      breach += count < least ? least - count : count - most;
      if (count < least) this.shortGroups[this.shortCount++] = group;
      else this.overGroup = group;
    }
    for (let place = 0; place < size; place++) {
      const groups = groupsOf[team[place]];
      for (let at = 0; at < groups.length; at++) counts[groups[at]] = 0;
    }
    return breach;
  }

  /** By engineer: a number that two share if the project's rules cannot tell them, or their lists, apart. */
  kindsOn(project: number): Int32Array {
    return (this.kindsByProject[project] ??= this.kindsAmong(this.limits[project].map(({ group }) => group)));
  }

  private kindsAmong(groups: number[]): Int32Array {
    let kinds = this.kindsByGroups.get(groups.join());
    if (kinds) return kinds;
    const sizes = new Int32Array(this.caps.length);
    for (const own of this.groupsOf) for (const group of own) sizes[group]++;
    const firstOfKind = new Map<string, number>();
    const names = this.groupsOf.map((own) =>
      own.filter((group) => this.caps[group] < sizes[group] || groups.includes(group)).join(),
    );
    for (const list of this.lists) {
      const name = list
        .map((engineer) => names[engineer])
        .sort()
        .join(' & ');
      for (const engineer of list) names[engineer] = name;
    }
    kinds = Int32Array.from(
      names,
      (name, engineer) => firstOfKind.get(name) ?? firstOfKind.set(name, engineer).get(name)!,
    );
    this.kindsByGroups.set(groups.join(), kinds);
    return kinds;
  }

  private mayNeedAnyone(project: number): boolean {
    return (
      this.leastSize[project] > 1 || (this.isRequired[project] === 1 && !this.hasPinnedEngineer[project])
    );
  }
}

const ascending = (left: number, right: number) => left - right;

function tighten(limits: Map<number, Limit>, group: number, { min = 0, max = Infinity }: Quota): void {
  const { least = 0, most = Infinity } = limits.get(group) ?? {};
  limits.set(group, { group, least: Math.max(least, min), most: Math.min(most, max) });
}

function firstOf(list: number[], team: ArrayLike<number>, listWith: number[][]): number {
  let place = 0;
  while (listWith[team[place]] !== list) place++;
  return place;
}

/** Projects that bar the same groups share one table. */
function barredBy(limits: Limit[][], groupsOf: number[][]): (Uint8Array | null)[] {
  const tables = new Map<string, Uint8Array>();
  return limits.map((ofProject) => {
    const groups = ofProject.filter(({ most }) => most === 0).map(({ group }) => group);
    if (groups.length === 0) return null;
    const table =
      tables.get(groups.join()) ??
      Uint8Array.from(groupsOf, (own) => Number(own.some((group) => groups.includes(group))));
    tables.set(groups.join(), table);
    return table;
  });
}
