import type { Aims } from '@/lib/domain/api/rule-fields';
import { bonusesFor, type Past } from '@/lib/domain/rules/aims';
import type { Ruling } from '@/lib/domain/rules/brief';
import { amongPresent, type Clause } from '@/lib/domain/rules/clauses';
import { compileRules } from '@/lib/domain/rules/compile-rules';
import { sidesById } from '@/lib/matching/market/sides';
import type { Market, Settings } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { readClauses } from './read-clauses';

/** Counts people by the skills and tags that they have at this moment. */
export async function compileClauses(tx: Transaction, market: Market, clauses: Clause[]) {
  const sideOf = sidesById(market);
  const has = (kind: string) => clauses.some(({ terms }) => terms.kind === kind);
  const orderBy = { id: 'asc' } as const;
  const [people, projects] = [
    has('need')
      ? await tx.person.findMany({ select: { id: true, skills: true, tags: true, title: true }, orderBy })
      : [],
    has('owners') ? await tx.project.findMany({ select: { id: true, ownerId: true }, orderBy }) : [],
  ];
  return compileRules(market, clauses, {
    engineers: people.filter(({ id }) => sideOf.get(id) === 'engineer'),
    projects: projects.filter(({ id }) => sideOf.has(id)),
  });
}

/** Today's rules for a round, among those who are in this market. */
export async function readRules(tx: Transaction, roundId: string, market: Market) {
  const sideOf = sidesById(market);
  // An amendment may bring someone back on the other side. Their rules go once it is published.
  const withdrawn = await tx.participant.findMany({
    where: { roundId, withdrawnAt: { not: null } },
    select: { agentId: true, side: true },
  });
  const switched = new Set(
    withdrawn.filter(({ agentId, side }) => sideOf.get(agentId) !== side).map(({ agentId }) => agentId),
  );
  const clauses = (await readClauses(tx, roundId, (id) => sideOf.has(id))).flatMap(({ terms, ruleId }) => {
    const left = ruleId ? amongPresent(terms, (id) => !switched.has(id)) : terms;
    return left ? [{ terms: left, ruleId }] : [];
  });
  return compileClauses(tx, market, clauses);
}

/** What a run started now would be solved under. */
export async function readRuling(
  tx: Transaction,
  roundId: string,
  market: Market,
  given: Settings,
  aims: Aims,
): Promise<Ruling> {
  const { rules, clauses } = await readRules(tx, roundId, market);
  const past = await readPast(tx, roundId, market);
  const { fairness, ...settings } = given;
  return {
    aims,
    settings: aims.fairness > 0 ? { ...settings, fairness: aims.fairness } : settings,
    brief: { clauses, ...past },
    rules: { ...rules, bonuses: [...rules.bonuses, ...bonusesFor(aims, market, past)] },
  };
}

/** From the round that closed last, or from the roster where HR has named a present team since. */
async function readPast(tx: Transaction, roundId: string, market: Market): Promise<Past> {
  const sideOf = sidesById(market);
  const last = await tx.publication.findFirst({
    where: { state: 'current', roundId: { not: roundId } },
    orderBy: { round: { closedAt: 'desc' } },
    include: { placements: { omit: { name: true, satisfaction: true }, orderBy: { agentId: 'asc' } } },
  });
  const placements = last?.placements ?? [];
  const tookPart = new Set(placements.map(({ agentId }) => agentId));
  const stated = (
    await tx.person.findMany({
      where: { presentProjectId: { not: null } },
      select: { id: true, presentProjectId: true, presentSince: true },
      orderBy: { id: 'asc' },
    })
  ).filter(({ id, presentSince }) => !tookPart.has(id) || (presentSince ?? 0) > last!.publishedAt);
  const isStated = new Set(stated.map(({ id }) => id));

  const published = placements.flatMap(({ agentId, side, projectId, managerId }): Past['present'] => {
    const person = side === 'engineer' ? agentId : managerId;
    return person && projectId && !isStated.has(person) ? [[person, projectId]] : [];
  });
  return {
    present: [
      ...published,
      ...stated.map(({ id, presentProjectId }): [string, string] => [id, presentProjectId!]),
    ].filter((pair) => pair.every((id) => sideOf.has(id))),
    leftOut: placements
      .filter(({ agentId, projectId }) => projectId === null && sideOf.get(agentId) === 'engineer')
      .map(({ agentId }) => agentId),
  };
}
