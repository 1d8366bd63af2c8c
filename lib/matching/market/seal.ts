import { createHash } from 'node:crypto';
import { compareText } from './json-values';
import { agentsOf, SIDES } from './sides';
import {
  LISTS_OF,
  type Market,
  type NoFields,
  type PreferenceList,
  type ProjectAgent,
  type Side,
} from './types';

/**
 * The SHA-256, in hex, of what the three sides said. The order of agents, keys, ties, combinations and vetoes
 * does not count, nor do names, settings and rules. Stored seals depend on this form: it must never change.
 */
export function sealOf(market: Market): string {
  const { format, settings, engineers, managers, projects, ...rules } = market;
  const { pins, forbids, loads, groups, quotas, required, together, bonuses, ...undecided } = rules;
  undecided satisfies NoFields;
  const hash = createHash('sha256');
  for (const side of SIDES) {
    const agents = agentsOf(market, side).toSorted((left, right) => compareText(left.id, right.id));
    for (const agent of agents) hash.update(`${JSON.stringify(canonicalAgent(agent, side))}\n`);
  }
  return hash.digest('hex');
}

function canonicalAgent(agent: ProjectAgent, side: Side): unknown[] {
  const { id, name, seats, gamma, engineers, managers, projects, combinations, vetoes, ...undecided } = agent;
  undecided satisfies NoFields;
  return [
    side,
    id,
    side === 'project' ? (seats ?? 1) : null,
    gamma ?? null,
    ...LISTS_OF[side].map((list) => canonicalList({ engineers, managers, projects }[list])),
    asSet((combinations ?? []).map((entry) => [...entry.with.toSorted(), entry.satisfaction])),
    asSet((vetoes ?? []).map((veto) => [veto].flat().sort())),
  ];
}

function canonicalList(list: PreferenceList | undefined): unknown {
  if (list == null) return null;
  if (Array.isArray(list)) {
    const ranked = list.map((tie) => (typeof tie === 'string' ? [tie] : tie.toSorted()));
    return ranked.some((tie) => tie.length > 0) ? { ranked } : null;
  }
  const scored = Object.keys(list)
    .sort()
    .map((id) => [id, list[id]]);
  return scored.length > 0 ? { scored } : null;
}

function asSet(entries: unknown[]): string[] {
  return [...new Set(entries.map((entry) => JSON.stringify(entry)))].sort();
}
