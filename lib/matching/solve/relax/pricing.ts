/**
 * Searches the whole cube for the triples that pay best at given prices. For each project:
 * 1. Price each manager's best team, unless an estimate shows it to be out of the running.
 * 2. For the best managers, keep the engineers whose loss is within the margin.
 *
 * Invariant: no team of a project makes more than its part of the profit that is returned.
 */
import { TOLERANCE } from '../../market/types';
import { NOBODY } from '../model/instance';
import { tripleKey } from '../model/triple-key';
import type { Search } from '../search';
import type { Prices } from './prices';
import { loadsIn, type Demands, type Scope } from './scope';
import { TeamPricer } from './team-pricer';

/** Beyond what a quota needs of a group, so that a project has another to turn to when a price rises. */
const SPARE_MEMBERS = 3;

/** Which triples to keep, beyond each project's best team. */
export interface Breadth {
  /** Keep a triple if using it lowers the bound by no more than this. */
  margin: number;
  managersPerProject: number;
  spareEngineers: number;
  /** Give up past this many. */
  mostTriples: number;
}

export interface Priced {
  keys: number[];
  /** The sum of the projects' best profits, less the prices of the scope's cuts. */
  profit: number;
}

/** Null if there are too many triples. */
export function priceTriples(
  { instance, budget }: Search,
  scope: Scope,
  demands: Demands,
  prices: Prices,
  breadth: Breadth,
): Priced | null {
  const { shapes } = instance;
  const pricer = new TeamPricer(instance, scope, prices);
  const { shortlister } = pricer;
  const room = loadsIn(instance, scope).slice();
  for (const manager of scope.fixedLeads?.values() ?? []) room[manager]--;
  const freeManagers = scope.managers.filter(
    (manager) => instance.openLoads[manager] > 0 && room[manager] > 0,
  );
  const priced: Priced = { keys: [], profit: -(pricer.cuts?.total ?? 0) };
  const { keys } = priced;

  for (const project of scope.projects) {
    const lead = scope.fixedLeads?.get(project) ?? instance.projects.pin[project];
    const managers = lead === NOBODY ? freeManagers : [lead];
    const teams = pricer.bestTeams(project, demands.leastTeam(project), managers, breadth);
    priced.profit += pricer.bestProfit;

    for (const { manager, profit, freeProfit, entryBar, picked } of teams) {
      if (profit < pricer.bestProfit - breadth.margin) break;
      const bar = entryBar - (breadth.margin - (pricer.bestProfit - freeProfit)) - TOLERANCE;
      const keep = (engineer: number) => keys.push(tripleKey(instance, engineer, manager, project));
      const keepBest = (count: number, group?: number) => {
        shortlister.shortlist(manager, count, bar, group);
        for (let place = 0; place < shortlister.size; place++) {
          keep(shortlister.engineers[place]);
          shapes.listWith[shortlister.engineers[place]].forEach(keep);
        }
      };
      instance.pinnedEngineers[project].forEach(keep);
      picked.forEach(keep);
      keepBest(instance.openSeats[project] + breadth.spareEngineers);
      for (const { group, least } of shapes.limits[project]) {
        if (least > 0 && breadth.spareEngineers < Infinity) keepBest(least + SPARE_MEMBERS, group);
      }
      if (keys.length > breadth.mostTriples) break;
    }
    budget.spend(pricer.takeWork());
    if (keys.length > breadth.mostTriples) return null;
  }
  return priced;
}
