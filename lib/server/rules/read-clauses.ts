import type { Terms } from '@/lib/domain/api/rule-fields';
import { clausesInForce, standingClauses, type Clause } from '@/lib/domain/rules/clauses';
import type { Need } from '@/lib/sheets/needs';
import { fromJson, type Transaction } from '../db';
import type { Prisma, Rule } from '../generated/client';

export const termsOf = ({ kind, agentIds, terms }: Rule) =>
  ({ ...fromJson<object>(terms), kind, agentIds }) as Terms;

/** What the roster asks of these agents. Few rows ask anything, so those are read and the rest are not. */
export async function readStanding(
  tx: Transaction,
  isPresent: (id: string) => boolean,
  among?: string[],
): Promise<Clause[]> {
  const id = among && { in: among };
  const organisation = await tx.organisation.findFirst({ select: { maxProjects: true } });
  const managers = await tx.person.findMany({
    where: { id, maxProjects: { not: null }, roles: { has: 'manager' } },
    select: { id: true, maxProjects: true },
    orderBy: { id: 'asc' },
  });
  const projects = await tx.project.findMany({
    where: { id, OR: [{ minTeam: { gt: 1 } }, { priority: { not: 'normal' } }, { needs: { not: [] } }] },
    select: { id: true, minTeam: true, priority: true, needs: true },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });
  return standingClauses({
    maxProjects: organisation?.maxProjects ?? 1,
    managers: managers.filter(({ id }) => isPresent(id)),
    projects: projects
      .filter(({ id }) => isPresent(id))
      .map((project) => ({ ...project, needs: fromJson<Need[]>(project.needs) })),
  });
}

async function readOwn(tx: Transaction, where: Prisma.RuleWhereInput): Promise<Clause[]> {
  const rules = await tx.rule.findMany({ where, orderBy: [{ createdAt: 'asc' }, { id: 'asc' }] });
  return rules.map((rule) => ({ terms: termsOf(rule), ruleId: rule.id }));
}

/** What holds in the round today, among those who are present. */
export async function readClauses(tx: Transaction, roundId: string, isPresent: (id: string) => boolean) {
  return clausesInForce(await readStanding(tx, isPresent), await readOwn(tx, { roundId }), isPresent);
}

/** The same for a few cards: what holds for them or for all. Far cheaper in a large round. */
export async function readClausesAbout(tx: Transaction, roundId: string, ids: string[]) {
  if (ids.length === 0) return [];
  const isPresent = (id: string) => ids.includes(id);
  const where = { roundId, OR: [{ agentIds: { hasSome: ids } }, { agentIds: { isEmpty: true } }] };
  return clausesInForce(await readStanding(tx, isPresent, ids), await readOwn(tx, where), isPresent);
}
