import type { Need } from '@/lib/sheets/needs';
import type { Clause } from './clauses';

/** All that staff may know of the rules: a project's size, and the skills that it needs. */
export const isShownToStaff = ({ terms }: Clause) =>
  terms.kind === 'size' || (terms.kind === 'need' && terms.need.of === 'skill');

export function shownNeeds(clauses: Clause[], projectId: string, seats: number) {
  const shown = { minTeam: 1, maxTeam: seats, needs: [] as Need[] };
  for (const { terms } of clauses.filter(isShownToStaff)) {
    if ((terms.agentIds[0] ?? projectId) !== projectId) continue;
    if (terms.kind === 'need') shown.needs.push(terms.need);
    if (terms.kind !== 'size') continue;
    shown.minTeam = Math.max(shown.minTeam, terms.min ?? 1);
    shown.maxTeam = Math.min(shown.maxTeam, terms.max ?? seats);
  }
  return shown;
}
