/** Upper limits on mu, which let the search for blocking triples pass over most of them unseen. */
import type { AgentSatisfaction } from '../market/agent-satisfaction';

/** No project gives an engineer more than this under the manager. */
export function engineersBestWith(engineer: AgentSatisfaction, manager: string): number {
  let best = engineer.muOfRanks(engineer.rank(0, manager), 0);
  for (const byManager of engineer.combinations.values()) best = Math.max(best, byManager.get(manager) ?? 0);
  return best;
}

/** For a manager, the most that any engineer gives each of these projects under them. */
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
  return (manager) => {
    const all = withStranger.slice();
    const { projects = [], limits = [] } = raises.get(manager) ?? {};
    projects.forEach((project, place) => (all[project] = Math.max(all[project], limits[place])));
    return all;
  };
}
