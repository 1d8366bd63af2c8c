import type { Need } from '@/lib/sheets/needs';
import type { Clause } from './clauses';

/** All that staff may know of the rules about a project: its size, and the skills that it needs. */
export function shownNeeds(clauses: Clause[], projectId: string, seats: number) {
  const shown = { minTeam: 1, maxTeam: seats, needs: [] as Need[] };
  for (const { terms } of clauses) {
    if ((terms.agentIds[0] ?? projectId) !== projectId) continue;
    if (terms.kind === 'need' && terms.need.of === 'skill') shown.needs.push(terms.need);
    if (terms.kind !== 'size') continue;
    shown.minTeam = Math.max(shown.minTeam, terms.min ?? 1);
    shown.maxTeam = Math.min(shown.maxTeam, terms.max ?? seats);
  }
  return shown;
}
