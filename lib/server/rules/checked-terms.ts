import type { InputOf } from '@/lib/domain/api/operation';
import { terms as termsSchema, type RuleKind, type Terms } from '@/lib/domain/api/rule-fields';
import type { previewRuleOp } from '@/lib/domain/api/rules';
import { AppError } from '@/lib/domain/app-error';
import { SIDES } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { readOrganisation } from '../organisation/read-organisation';

const SIDE_NAMED: Partial<Record<RuleKind, Side>> = {
  ...{ together: 'engineer', apart: 'engineer', first: 'engineer', load: 'manager' },
  ...{ size: 'project', need: 'project', waiver: 'project', priority: 'project' },
};

const refusal = (message: string) => new AppError('invalid', message);

/** The terms of a rule that makes sense in this round. A pin's or a forbid's ids are put in the order of the sides. */
export async function checkedTerms(tx: Transaction, input: InputOf<typeof previewRuleOp>): Promise<Terms> {
  const { data: terms, error } = termsSchema.safeParse(input);
  if (!terms) {
    const [{ path, message }] = error.issues;
    throw refusal(`A rule of the kind “${input.kind}” needs a fitting “${path.join('.')}”. ${message}.`);
  }
  const rows = await tx.participant.findMany({
    where: { roundId: input.roundId, withdrawnAt: null, agentId: { in: terms.agentIds } },
  });
  const { sideNames } = await readOrganisation(tx);

  if (terms.kind === 'pin' || terms.kind === 'forbid') {
    const agentIds = SIDES.flatMap((side) => rows.find((row) => row.side === side)?.agentId ?? []);
    if (agentIds.length < terms.agentIds.length)
      throw refusal('A rule is about those who take part in the round, each from a different side.');
    if (terms.kind === 'pin' && (rows.length > 2 || !rows.some((row) => row.side === 'project')))
      throw refusal(`A pin joins one person to one ${sideNames.project.singular}.`);
    return { ...terms, agentIds };
  }
  const side = SIDE_NAMED[terms.kind];
  if (side && rows.filter((row) => row.side === side).length < terms.agentIds.length)
    throw refusal(
      `This rule is about ${sideNames[side].plural} who take part in the round, each named once.`,
    );
  if (terms.kind === 'size') {
    const { min, max } = terms;
    if (min === undefined && max === undefined) throw refusal('Give a smallest size, a largest, or both.');
    if (min && max && min > max) throw refusal(`The smallest size, ${min}, is above the largest, ${max}.`);
  }
  return terms;
}
