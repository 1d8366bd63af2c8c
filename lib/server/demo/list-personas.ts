import type { Role } from '@/lib/domain/actor';
import { db } from '../db';
import { serverSettings } from '../settings';

/** Roster ids in the small company and the others. A3 and B1 are placed in both of the small one's rounds. */
const PERSONAS: [Role, string[]][] = [
  ['admin', ['HR1']],
  ['engineer', ['A3', 'E1']],
  ['manager', ['B1', 'M1']],
  ['owner', ['O1']],
];

/** Someone to "continue as" for each role. Empty outside the demo. */
export async function listPersonas() {
  if (!serverSettings().TERCET_DEMO) return [];
  const personas = [];
  for (const [role, externalIds] of PERSONAS) {
    const where = { active: true, roles: { has: role } };
    const select = { id: true, name: true };
    const person =
      (await db().person.findFirst({ where: { ...where, externalId: { in: externalIds } }, select })) ??
      (await db().person.findFirst({ where, select }));
    if (person) personas.push({ ...person, role });
  }
  return personas;
}
