import type { Judge } from '@/lib/matching/check/judge';
import type { Quota } from '@/lib/matching/market/types';

/** A team that has to be brought up to its quotas. */
export interface Gap {
  project: string;
  manager: string;
  engineers: string[];
  quotas: Quota[];
}

/** Of one team's search. Past it, the need counts as one that cannot be kept. */
const MOST_STEPS = 5000;

/**
 * Shows that gaps can all be filled at once, by finding free engineers for each. A gap may take someone from an
 * earlier one that can make do with others, as in an augmenting path. The solver makes the real choice.
 */
export class Refills {
  private holders = new Map<string, Gap>();

  constructor(
    private readonly judge: Judge,
    readonly free: string[],
  ) {}

  /** Changes nothing if it fails. */
  fill(gap: Gap, tried = new Set<string>()): boolean {
    for (;;) {
      const before = this.holders;
      const isHeld = (id: string) => (before.get(id) ?? gap) !== gap;
      const open = this.free.filter((id) => !tried.has(id) && this.mayJoin(gap, id));
      const chosen =
        this.complete(
          gap,
          open.filter((id) => !isHeld(id)),
        ) ?? this.complete(gap, open);
      if (!chosen) return false;
      const taken = chosen.filter(isHeld);
      for (const id of taken) tried.add(id);
      this.holders = new Map([...before].filter(([, holder]) => holder !== gap));
      for (const id of chosen) this.holders.set(id, gap);
      if (taken.every((id) => this.fill(before.get(id)!, tried))) return true;
      this.holders = before;
    }
  }

  /** Someone who must stay with others is left to the solver. */
  private mayJoin({ project, manager }: Gap, engineer: string): boolean {
    const { judge } = this;
    return (
      !judge.teamRules.listWith(engineer) && judge.objections({ engineer, manager, project }).length === 0
    );
  }

  private complete({ project, engineers, quotas }: Gap, candidates: string[]): string[] | null {
    const count = (quota: Quota, ids: string[]) => this.judge.teamRules.countedBy(quota, ids).length;
    const seats = this.judge.seatsOf(project);
    // Needs of a group come before the size, which anyone helps to meet.
    const needs = [
      ...quotas.filter(({ group }) => group),
      ...quotas.filter(({ group }) => !group),
      { min: 1 },
    ];
    let steps = 0;
    const extend = (team: string[], left: string[]): string[] | null => {
      if (team.length > seats || quotas.some((quota) => count(quota, team) > (quota.max ?? seats)))
        return null;
      const need = needs.find((quota) => count(quota, team) < (quota.min ?? 0));
      if (!need) return team.slice(engineers.length);
      if (count(need, team) + count(need, left) < need.min! || ++steps > MOST_STEPS) return null;
      // Those whom the same quotas count are alike, so one of each sort is tried.
      const sorts = new Map<string, string>();
      for (const id of this.judge.teamRules.countedBy(need, left))
        sorts.set(quotas.map((quota) => count(quota, [id])).join(''), id);
      for (const id of sorts.values()) {
        const found = extend(
          [...team, id],
          left.filter((other) => other !== id),
        );
        if (found) return found;
      }
      return null;
    };
    return extend(engineers, candidates);
  }
}
