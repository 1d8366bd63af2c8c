/** Upper limits on mu, which let the search for blocking triples pass over most of them unseen. */
import type { AgentSatisfaction } from '../market/agent-satisfaction';
import { append } from './append';

/** No project gives an engineer more than this under the manager. */
export function engineersBestWith(engineer: AgentSatisfaction, manager: string): number {
  let best = engineer.muOfRanks(engineer.rank(0, manager), 0);
  for (const byManager of engineer.combinations.values()) best = Math.max(best, byManager.get(manager) ?? 0);
  return best;
}

/** For a manager, the most that any engineer gives each of these projects under them. Each call rewrites the last one's. */
export function projectLimits(owners: AgentSatisfaction[]): (manager: string) => Float64Array {
  const withStranger = Float64Array.from(owners, (owner) => owner.muOfRanks(0, owner.lists[1].unlisted));
  const raises = new Map<string, { projects: number[]; limits: number[] }>();
  owners.forEach((owner, project) => {
    const raise = (manager: string, limit: number) => {
      const ofManager = raises.get(manager) ?? { projects: [], limits: [] };
      if (ofManager.projects.length === 0) raises.set(manager, ofManager);
      ofManager.projects.push(project);
      ofManager.limits.push(limit);
    };
    owner.lists[1].listed.forEach((rank, manager) => raise(manager, owner.muOfRanks(0, rank)));
    for (const [manager, byEngineer] of owner.combinations)
      for (const satisfaction of byEngineer.values()) raise(manager, satisfaction);
  });
  const all = withStranger.slice();
  let raised: number[] = [];
  return (manager) => {
    for (const project of raised) all[project] = withStranger[project];
    const { projects = [], limits = [] } = raises.get(manager) ?? {};
    projects.forEach((project, place) => (all[project] = Math.max(all[project], limits[place])));
    raised = projects;
    return all;
  };
}

/**
 * For some people, the places of the projects that could gain more than `least` from a pair of them: those that name
 * one, and those that anyone suits. Null when that would be no quicker than to look at all.
 */
export function projectsOpenTo(
  owners: AgentSatisfaction[],
  least: number,
): (people: string[]) => number[] | null {
  const namers = new Map<string, number[]>();
  const easy: number[] = [];
  owners.forEach(({ lists, combinations, muOfRanks }, project) => {
    if (muOfRanks(lists[0].unlisted, lists[1].unlisted) > least) easy.push(project);
    for (const named of [lists[0].listed, lists[1].listed, combinations])
      for (const id of named.keys()) append(namers, id, project);
  });
  return (people) => {
    const groups = [easy, ...people.map((id) => namers.get(id) ?? [])];
    return groups.reduce((sum, { length }) => sum + length, 0) < owners.length ? groups.flat() : null;
  };
}
