/** How many can be placed at most, by counting alone. A run may place fewer, and never more. */
import { append } from '@/lib/matching/check/append';
import type { Conflict } from '@/lib/matching/check/findings';
import type { Judge } from '@/lib/matching/check/judge';
import { conflictsOfRunning } from '@/lib/matching/check/team-conflicts';

/** Projects that together need more of a group, or more engineers, than there are. */
export interface Scarcity {
  group?: string;
  members: number;
  needed: number;
  projects: string[];
  /** So many of them at least must stay unstaffed. */
  unstaffed: number;
}

export interface Capacity {
  /** How many projects the managers may lead between them. */
  leads: number;
  /** Why a project could not run even if it had first pick. */
  unmeetable: Map<string, Conflict>;
  scarcities: Scarcity[];
  placeable: number;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
const descending = (numbers: number[]) => numbers.toSorted((one, other) => other - one);

export function capacityOf(judge: Judge): Capacity {
  const { market, teamRules } = judge;
  const everyone = market.engineers.length;
  const sizeOf = (group?: string) => (group === undefined ? everyone : teamRules.membersOf(group).size);
  const leads = sum(market.managers.map(({ id }) => teamRules.loadOf(id)));

  const unmeetable = new Map<string, Conflict>();
  const runnable = market.projects.flatMap(({ id, seats = 1 }) => {
    const [conflict] = conflictsOfRunning(judge, id);
    if (conflict) unmeetable.set(id, conflict);
    const quotas = teamRules.quotas.filter(({ project = id }) => project === id);
    const room = Math.min(seats, ...quotas.map(({ group, max = seats }) => max + everyone - sizeOf(group)));
    return conflict || room === 0 ? [] : [{ id, room, quotas }];
  });
  const sure = runnable.filter(({ id }) => judge.isRequired(id) || judge.pinnedTo(id, 'manager').length > 0);
  const optional = runnable.filter((project) => !sure.includes(project));
  /** The most that the projects which can be led could take between them. */
  const mostBy = (takes: (project: (typeof runnable)[number]) => number) =>
    sum(sure.map(takes)) + sum(descending(optional.map(takes)).slice(0, Math.max(0, leads - sure.length)));
  const limits = [everyone, mostBy(({ room }) => room)];

  for (const group of new Set(
    teamRules.quotas.flatMap(({ group, max }) => (max === undefined ? [] : (group ?? []))),
  )) {
    const taken = mostBy(({ room, quotas }) =>
      Math.min(room, ...quotas.map((quota) => (quota.group === group ? (quota.max ?? room) : room))),
    );
    limits.push(everyone - sizeOf(group) + taken);
  }

  const needsOf = new Map<string | undefined, { id: string; room: number; min: number }[]>();
  for (const { id, room, quotas } of runnable) {
    const greatest = new Map<string | undefined, number>();
    for (const { group, min } of quotas)
      if (min) greatest.set(group, Math.max(min, greatest.get(group) ?? 0));
    for (const [group, min] of greatest) append(needsOf, group, { id, room, min });
  }
  const scarcities = [...needsOf].flatMap(([group, needs]): Scarcity[] => {
    const [members, mins] = [sizeOf(group), descending(needs.map(({ min }) => min))];
    let unstaffed = 0;
    for (let left = sum(mins); left > members; unstaffed++) left -= mins[unstaffed];
    if (unstaffed === 0) return [];
    const lost = descending(needs.map(({ room }) => room)).slice(-unstaffed);
    limits.push(sum(runnable.map(({ room }) => room)) - sum(lost));
    return [{ group, members, needed: sum(mins), unstaffed, projects: needs.map(({ id }) => id) }];
  });
  return { leads, unmeetable, scarcities, placeable: Math.min(...limits) };
}
