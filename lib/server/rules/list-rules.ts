import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import { slicePage } from '@/lib/domain/api/paging';
import type { Round } from '@/lib/domain/api/rounds';
import type { listRulesOp } from '@/lib/domain/api/rules';
import { ruleConflicts } from '@/lib/matching/check/rule-conflicts';
import { db } from '../db';
import { buildMarket, rulesFor } from '../rounds/build-market';
import { readRound } from '../rounds/round-view';
import { agentNames, plainMessages } from '../runs/agent-names';
import { auditContradictions } from './contradictions';

async function conflictsIn({ id, settings }: Round) {
  const market = await buildMarket(db(), id);
  return ruleConflicts(market, { settings, ...(await rulesFor(db(), id, market)) });
}

export async function listRules(actor: Actor, input: InputOf<typeof listRulesOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId } = input;
  const round = await readRound(db(), roundId);
  const rules = await db().rule.findMany({
    where: { roundId },
    orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
  });
  const page = slicePage(rules, input);
  const ids = page.items.flatMap((rule) => rule.agentIds);
  const [{ named }, participants, conflicts] = await Promise.all([
    agentNames(db(), ids),
    db().participant.findMany({ where: { roundId, agentId: { in: ids } } }),
    // Only a pin can make a round impossible.
    rules.some((rule) => rule.kind === 'pin') ? conflictsIn(round) : [],
  ]);
  const rowOf = new Map(participants.map((row) => [row.agentId, row]));
  if (conflicts.length > 0) await auditContradictions(actor, roundId, now);
  return {
    ...page,
    items: page.items.map(({ id, kind, agentIds, reason, createdAt }) => ({
      ...{ id, kind, reason, createdAt: createdAt.toISOString() },
      agents: agentIds.map(named),
      lapsed: agentIds.some((agentId) => rowOf.get(agentId)?.withdrawnAt !== null),
      clashes: conflicts.some((conflict) => agentIds.every((agentId) => conflict.ids.includes(agentId))),
    })),
    contradictions: await plainMessages(
      db(),
      conflicts.map(({ message }) => message),
    ),
  };
}
