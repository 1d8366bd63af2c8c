import type { Terms } from '@/lib/domain/api/rule-fields';
import { clausesInForce, standingClauses, type Clause } from '@/lib/domain/rules/clauses';
import type { Need } from '@/lib/sheets/needs';
import { fromJson, type Transaction } from '../db';
import type { Rule } from '../generated/client';

export const termsOf = ({ kind, agentIds, terms }: Rule) =>
  ({ ...fromJson<object>(terms), kind, agentIds }) as Terms;

/** What the roster asks of these agents. Few rows ask anything, so those are read and the rest are not. */
export async function readStanding(tx: Transaction, isPresent: (id: string) => boolean): Promise<Clause[]> {
  const organisation = await tx.organisation.findFirst({ select: { maxProjects: true } });
  const managers = await tx.person.findMany({
    where: { maxProjects: { not: null }, roles: { has: 'manager' } },
    select: { id: true, maxProjects: true },
    orderBy: { id: 'asc' },
  });
  const projects = await tx.project.findMany({
    where: { OR: [{ minTeam: { gt: 1 } }, { priority: { not: 'normal' } }, { needs: { not: [] } }] },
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

/** What holds in the round today, among those who are present. */
export async function readClauses(tx: Transaction, roundId: string, isPresent: (id: string) => boolean) {
  const rules = await tx.rule.findMany({
    where: { roundId },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
  const own = rules.map((rule) => ({ terms: termsOf(rule), ruleId: rule.id }));
  return clausesInForce(await readStanding(tx, isPresent), own, isPresent);
}
