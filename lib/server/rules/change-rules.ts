import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { Terms } from '@/lib/domain/api/rule-fields';
import type { addRuleOp } from '@/lib/domain/api/rules';
import { AppError, found } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { requireState, type RoundState } from '@/lib/domain/round-state';
import { amongPresent, meaningOf, subjectOf } from '@/lib/domain/rules/clauses';
import { recordAudit } from '../audit/record-audit';
import { asJson, transaction, type Transaction } from '../db';
import type { Rule } from '../generated/client';
import { lockRound } from '../rounds/lock-round';
import { checkedTerms } from './checked-terms';
import { termsOf } from './read-clauses';

const BEFORE_PUBLISHING: RoundState[] = ['draft', 'open', 'closed'];

export const ruleRow = (
  roundId: string,
  { kind, agentIds, ...terms }: Terms,
  reason: string,
  createdAt: Date,
) => ({
  ...{ id: newId('rule'), roundId, kind, agentIds, reason, createdAt },
  terms: asJson(terms),
});

/** A tag is free text, which erasure could not reach in the log. */
function audit(tx: Transaction, actor: Actor, deed: 'added' | 'removed', rule: Rule, now: Date) {
  const { need, ...terms } = { need: undefined, ...termsOf(rule) };
  const counted = need && {
    bound: need.bound,
    count: need.count,
    [need.of]: need.of === 'tag' ? '…' : need.name,
  };
  const [subjectId] = rule.agentIds;
  const entry = { roundId: rule.roundId, subjectId, details: { ...terms, ...counted } };
  return recordAudit(tx, actor, subjectId ? `rule.${deed}` : `rule.${deed}-for-all`, entry, now);
}

export function addRule(actor: Actor, input: InputOf<typeof addRuleOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, kind, reason = '' } = input;
  return transaction(async (tx) => {
    requireState(await lockRound(tx, roundId), BEFORE_PUBLISHING, 'add a rule');
    const terms = await checkedTerms(tx, input);
    const earlier = (
      await tx.rule.findMany({ where: { roundId, agentIds: { hasEvery: terms.agentIds } } })
    ).find((rule) => subjectOf(termsOf(rule)) === subjectOf(terms));
    if (earlier?.kind === kind && meaningOf(termsOf(earlier)) === meaningOf(terms))
      throw new AppError('conflict', 'The round already has this rule.');
    if (earlier) await audit(tx, actor, 'removed', await tx.rule.delete({ where: { id: earlier.id } }), now);
    const rule = await tx.rule.create({ data: ruleRow(roundId, terms, reason, now) });
    await audit(tx, actor, 'added', rule, now);
    return { id: rule.id };
  });
}

export function removeRule(actor: Actor, { ruleId }: { ruleId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const rule = found(await tx.rule.findUnique({ where: { id: ruleId } }), 'rule');
    // Otherwise a pin would stand in the way of every correction.
    requireState(await lockRound(tx, rule.roundId), [...BEFORE_PUBLISHING, 'published'], 'change its rules');
    const { count } = await tx.rule.deleteMany({ where: { id: ruleId } });
    if (count > 0) await audit(tx, actor, 'removed', rule, now);
    return {};
  });
}

/** Those that still apply among the new round's members. Returns how many. */
export async function copyRules(tx: Transaction, from: string, to: string): Promise<number> {
  const members = await tx.participant.findMany({ where: { roundId: to }, select: { agentId: true } });
  const present = new Set(members.map(({ agentId }) => agentId));
  const data = (await tx.rule.findMany({ where: { roundId: from } })).flatMap((rule) => {
    const terms = amongPresent(termsOf(rule), (id) => present.has(id));
    // Under the old date, so that they keep their order.
    return terms ? [ruleRow(to, terms, rule.reason, rule.createdAt)] : [];
  });
  return (await tx.rule.createMany({ data })).count;
}
