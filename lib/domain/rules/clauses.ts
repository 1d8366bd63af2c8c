/** What holds in a round: the roster's standing needs, and the round's own rules, which override them. */
import { traitKey, type Need, type Priority } from '@/lib/sheets/needs';
import type { Terms } from '../api/rule-fields';

export interface Clause {
  terms: Terms;
  /** Null for a standing need. */
  ruleId: string | null;
}

export interface StandingNeeds {
  /** The organisation's default. */
  maxProjects: number;
  managers: { id: string; maxProjects: number | null }[];
  projects: { id: string; minTeam: number; priority: Priority; needs: Need[] }[];
}

export function standingClauses({ maxProjects, managers, projects }: StandingNeeds): Clause[] {
  const all: Terms[] = [
    ...(maxProjects > 1 ? [{ kind: 'load' as const, agentIds: [], max: maxProjects }] : []),
    ...managers.flatMap(({ id, maxProjects: max }): Terms[] =>
      max === null ? [] : [{ kind: 'load', agentIds: [id], max }],
    ),
    ...projects.flatMap(({ id, minTeam, priority, needs }): Terms[] => [
      ...(priority === 'normal' ? [] : [{ kind: 'priority' as const, agentIds: [id], priority }]),
      ...(minTeam > 1 ? [{ kind: 'size' as const, agentIds: [id], min: minTeam }] : []),
      ...needs.map((need) => ({ kind: 'need' as const, agentIds: [id], need })),
    ]),
  ];
  return all.map((terms) => ({ terms, ruleId: null }));
}

/** Two rules on one subject cannot both stand: the later replaces the earlier, and a round's a standing one. */
export function subjectOf(terms: Terms): string {
  const ids = terms.agentIds.toSorted().join();
  if ('need' in terms) return `need ${ids} ${terms.need.bound} ${traitKey(terms.need)}`;
  if (terms.kind !== 'size') return `${terms.kind} ${ids}`;
  return `size ${ids} ${terms.min === undefined ? 'max' : 'min'}`;
}

/** Equal for two rules that say the same, in whatever order their fields were stored. */
export function meaningOf(terms: Terms): string {
  const { min, max, priority, need } = { min: 0, max: 0, priority: '', need: undefined, ...terms };
  return [terms.kind, subjectOf(terms), min, max, priority, need?.count].join(' ');
}

/** A rule lapses with whoever it names, but a list of people holds for those of them who remain. */
export function amongPresent(terms: Terms, isPresent: (id: string) => boolean): Terms | null {
  const agentIds = terms.agentIds.filter(isPresent);
  const least = terms.kind === 'together' || terms.kind === 'apart' ? 2 : terms.agentIds.length;
  return agentIds.length >= least ? { ...terms, agentIds } : null;
}

export function clausesInForce(standing: Clause[], own: Clause[], isPresent: (id: string) => boolean) {
  const overridden = new Set(own.map(({ terms }) => subjectOf(terms)));
  return [...standing.filter(({ terms }) => !overridden.has(subjectOf(terms))), ...own].flatMap(
    ({ terms, ruleId }): Clause[] => {
      const left = amongPresent(terms, isPresent);
      return left && left.kind !== 'waiver' ? [{ terms: left, ruleId }] : [];
    },
  );
}

/** How many projects each manager may lead. Their own number comes before the one for everybody. */
export function loadsUnder(clauses: Clause[]): (managerId: string) => number {
  const loads = new Map<string | undefined, number>();
  for (const { terms } of clauses) if (terms.kind === 'load') loads.set(terms.agentIds[0], terms.max);
  return (managerId) => loads.get(managerId) ?? loads.get(undefined) ?? 1;
}
