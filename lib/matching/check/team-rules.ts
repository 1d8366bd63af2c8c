import { quote } from '../market/json-values';
import { MarketError } from '../market/market-error';
import type { Quota, RuleSet } from '../market/types';
import { append } from './append';

/** With its place in `quotas`, counted from 0. */
export interface NumberedQuota extends Quota {
  index: number;
}

/** Loads, quotas and `together` lists, read by id. */
export class TeamRules {
  /** The `together` lists, with those that overlap made one. */
  readonly lists: string[][];
  readonly quotas: NumberedQuota[];
  private readonly loads: Map<string, number>;
  private readonly groups: Map<string, Set<string>>;
  private readonly listOf = new Map<string, string[]>();
  private readonly ofProject = new Map<string, NumberedQuota[]>();
  private readonly ofEveryProject: NumberedQuota[] = [];
  /** A cap on a group for every project is filed under its members: a firm may keep thousands of pairs apart. */
  private readonly capsOn = new Map<string, NumberedQuota[]>();

  constructor({ loads, groups, quotas, together }: RuleSet) {
    this.loads = new Map(Object.entries(loads));
    this.groups = new Map(Object.entries(groups).map(([name, members]) => [name, new Set(members)]));
    this.quotas = quotas.map((quota, index) => ({ ...quota, index }));
    for (const quota of this.quotas) {
      const members = quota.group === undefined ? null : this.membersOf(quota.group);
      if (quota.project !== undefined) append(this.ofProject, quota.project, quota);
      else if (!members || quota.min) this.ofEveryProject.push(quota);
      else for (const engineer of members) append(this.capsOn, engineer, quota);
    }
    for (const list of together) for (const engineer of list) this.join(list[0], engineer);
    this.lists = [...new Set(this.listOf.values())].map((list) => list.sort());
  }

  loadOf(manager: string): number {
    return this.loads.get(manager) ?? 1;
  }

  membersOf(group: string): ReadonlySet<string> {
    const members = this.groups.get(group);
    if (!members) throw new MarketError(`A quota has the "group" ${quote(group)}, which is not in "groups".`);
    return members;
  }

  /** The engineer's whole `together` list, if any. */
  listWith(engineer: string): string[] | undefined {
    return this.listOf.get(engineer);
  }

  /** The quotas that these engineers could break on this project. */
  quotasOn(project: string, engineers: readonly string[]): NumberedQuota[] {
    const caps = new Set(engineers.flatMap((engineer) => this.capsOn.get(engineer) ?? []));
    return [...(this.ofProject.get(project) ?? []), ...this.ofEveryProject, ...caps];
  }

  countedBy({ group }: Quota, engineers: readonly string[]): readonly string[] {
    if (group === undefined) return engineers;
    const members = this.membersOf(group);
    return engineers.filter((engineer) => members.has(engineer));
  }

  brokenQuotas(project: string, engineers: readonly string[]): NumberedQuota[] {
    return this.quotasOn(project, engineers).filter((quota) => {
      const { length } = this.countedBy(quota, engineers);
      return length < (quota.min ?? 0) || length > (quota.max ?? Infinity);
    });
  }

  private join(one: string, other: string): void {
    const [shorter, longer] = [one, other]
      .map((id) => this.listOf.get(id) ?? this.listOf.set(id, [id]).get(id)!)
      .sort((left, right) => left.length - right.length);
    if (shorter === longer) return;
    for (const engineer of shorter) {
      longer.push(engineer);
      this.listOf.set(engineer, longer);
    }
  }
}
