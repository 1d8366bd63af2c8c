import type { Agent, Forbid, Market, Pin, Settings } from '@/lib/matching/market/types';
import { sidesById } from '@/lib/matching/market/sides';
import { fromJson, type Transaction } from '../db';
import type { Run } from '../generated/client';
import { sealedMarket } from '../rounds/seal-round';
import { agentNames } from './agent-names';

type RunRules = Pick<Run, 'settings' | 'pins' | 'forbids'>;

export const rulesOfRun = (run: RunRules) => ({
  settings: fromJson<Settings>(run.settings),
  pins: fromJson<Pin[]>(run.pins),
  forbids: fromJson<Forbid[]>(run.forbids),
});

/** The sealed market with a run's settings and rules: exactly what the solver is given. */
export async function marketOfRun(tx: Transaction, run: RunRules & { sealId: string }) {
  return { ...(await sealedMarket(tx, run.sealId)), ...rulesOfRun(run) };
}

/** The three sides under today's names, which are no part of the seal. */
export async function namedSides(tx: Transaction, market: Market) {
  const { named } = await agentNames(tx, sidesById(market).keys());
  const withName = <Member extends Agent>(agent: Member) => ({ ...agent, ...named(agent.id) });
  return {
    engineers: market.engineers.map(withName),
    managers: market.managers.map(withName),
    projects: market.projects.map(withName),
  };
}
