import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { InputOf } from '@/lib/domain/api/operation';
import type { addRuleOp } from '@/lib/domain/api/rules';
import { AppError, found } from '@/lib/domain/app-error';
import { newId } from '@/lib/domain/ids';
import { requireState } from '@/lib/domain/round-state';
import { SIDES } from '@/lib/domain/side-names';
import { recordAudit } from '../audit/record-audit';
import { transaction, type Transaction } from '../db';
import type { Rule } from '../generated/client';
import { readOrganisation } from '../organisation/read-organisation';
import { lockRound } from '../rounds/lock-round';

async function lockRules(tx: Transaction, roundId: string) {
  requireState(await lockRound(tx, roundId), ['draft', 'open', 'closed'], 'change its rules');
}

const auditEntry = ({ roundId, kind, agentIds }: Rule) => ({
  roundId,
  subjectId: agentIds[0],
  details: { kind, agentIds },
});

export function addRule(actor: Actor, input: InputOf<typeof addRuleOp>, now = new Date()) {
  requireAccess(actor, 'admin');
  const { roundId, kind, reason } = input;
  return transaction(async (tx) => {
    await lockRules(tx, roundId);
    const rows = await tx.participant.findMany({
      where: { roundId, withdrawnAt: null, agentId: { in: input.agentIds } },
    });
    const agentIds = SIDES.flatMap((side) => rows.find((row) => row.side === side)?.agentId ?? []);
    if (agentIds.length < input.agentIds.length) {
      throw new AppError(
        'invalid',
        'A rule is about those who take part in the round, each from a different side.',
      );
    }
    if (kind === 'pin' && (rows.length > 2 || !rows.some((row) => row.side === 'project'))) {
      const { project } = (await readOrganisation(tx)).sideNames;
      throw new AppError('invalid', `A pin joins one person to one ${project.singular}.`);
    }
    if (await tx.rule.count({ where: { roundId, kind, agentIds: { equals: agentIds } } })) {
      throw new AppError('conflict', 'The round already has this rule.');
    }
    const rule = await tx.rule.create({
      data: { id: newId('rule'), roundId, kind, agentIds, reason, createdAt: now },
    });
    await recordAudit(tx, actor, 'rule.added', auditEntry(rule), now);
    return { id: rule.id };
  });
}

export function removeRule(actor: Actor, { ruleId }: { ruleId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  return transaction(async (tx) => {
    const rule = found(await tx.rule.findUnique({ where: { id: ruleId } }), 'rule');
    await lockRules(tx, rule.roundId);
    const { count } = await tx.rule.deleteMany({ where: { id: ruleId } });
    if (count > 0) await recordAudit(tx, actor, 'rule.removed', auditEntry(rule), now);
    return {};
  });
}
