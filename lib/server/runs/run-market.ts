import type { Aims } from '@/lib/domain/api/rule-fields';
import { NO_AIMS } from '@/lib/domain/rules/aims';
import type { Brief, Ruling } from '@/lib/domain/rules/brief';
import { NO_RULES } from '@/lib/matching/market/rules';
import type { Agent, Forbid, Market, Pin, RuleSet, Settings } from '@/lib/matching/market/types';
import { sidesById } from '@/lib/matching/market/sides';
import { fromJson, type Transaction } from '../db';
import type { Run } from '../generated/client';
import { sealedMarket } from '../rounds/seal-round';
import { agentNames } from './agent-names';

type RunRules = Pick<Run, 'settings' | 'pins' | 'forbids' | 'teamRules' | 'brief' | 'aims'>;

const storedRules = (run: RunRules) => ({
  pins: fromJson<Pin[]>(run.pins),
  forbids: fromJson<Forbid[]>(run.forbids),
  ...fromJson<Partial<RuleSet>>(run.teamRules),
});

/** A run that has none stored had pins and forbids alone. */
export function briefOf(run: RunRules): Brief {
  if (run.brief) return fromJson<Brief>(run.brief);
  const { pins, forbids } = storedRules(run);
  const clauses = [
    ...pins.map((pin) => ({ terms: { kind: 'pin' as const, agentIds: pin }, pins: [pin] })),
    ...forbids.map((agentIds) => ({ terms: { kind: 'forbid' as const, agentIds }, pins: [] })),
  ];
  return {
    clauses: clauses.map((clause) => ({ ...clause, ruleId: null, quotas: [] })),
    present: [],
    leftOut: [],
  };
}

export const rulingOf = (run: RunRules): Ruling => ({
  settings: fromJson<Settings>(run.settings),
  aims: fromJson<Aims | null>(run.aims) ?? NO_AIMS,
  brief: briefOf(run),
  rules: { ...NO_RULES, ...storedRules(run) },
});

/** The sealed market with a run's settings and rules: exactly what the solver is given. */
export async function marketOfRun(tx: Transaction, run: RunRules & { sealId: string }) {
  const settings = fromJson<Settings>(run.settings);
  return { ...(await sealedMarket(tx, run.sealId)), settings, ...storedRules(run) };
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
