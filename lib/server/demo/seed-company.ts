import { SYSTEM, type Role } from '@/lib/domain/actor';
import { newId } from '@/lib/domain/ids';
import { asJson, db } from '../db';
import { createRound } from '../rounds/create-round';
import { openRound } from '../rounds/open-round';
import { addRule } from '../rules/change-rules';
import type { DemoCompany, DemoPerson, DemoRound } from './company';

const DAY_MS = 86_400_000;

export const DEMO_ZONE = 'Europe/London';

export const daysAfter = (time: Date, days: number) => new Date(time.getTime() + days * DAY_MS);

const ADMIN: DemoPerson = {
  id: 'HR1',
  name: 'Hannah Reyes',
  title: 'People operations',
  skills: [],
  about: '',
};

const addressOf = (name: string) =>
  `${name
    .normalize('NFD')
    .replace(/[^A-Za-z ]/g, '')
    .replaceAll(' ', '.')
    .toLowerCase()}@example.com`;

/** Adds the people and projects. Returns each roster id's opaque id. */
export async function seedRoster(company: DemoCompany): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  const opaque = (kind: 'person' | 'project', externalId: string) => {
    const id = newId(kind);
    ids.set(externalId, id);
    return { id, externalId };
  };
  const owners = new Set(company.projects.map(({ ownerId }) => ownerId));
  const as = (role: Role, people: DemoPerson[]) =>
    people.map((person) => ({
      ...person,
      ...opaque('person', person.id),
      email: addressOf(person.name),
      roles: role !== 'owner' && owners.has(person.id) ? [role, 'owner' as const] : [role],
    }));
  await db().person.createMany({
    data: [
      ...as('admin', [ADMIN]),
      ...as('engineer', company.engineers),
      ...as('manager', company.managers),
      ...as('owner', company.owners),
    ],
  });
  await db().project.createMany({
    data: company.projects.map((project) => ({
      ...project,
      ...opaque('project', project.id),
      ownerId: ids.get(project.ownerId),
      needs: asJson(project.needs ?? []),
    })),
  });
  return ids;
}

/** Opens a round for everyone, with its rules, and its answers already saved. */
export async function seedOpenRound(
  { settings, answers, rules = [] }: DemoRound,
  ids: Map<string, string>,
  { name, openedAt, closesAt }: { name: string; openedAt: Date; closesAt: Date | null },
): Promise<string> {
  const draft = { name, settings, closesAt: closesAt?.toISOString(), timeZone: DEMO_ZONE, everyone: true };
  const { id: roundId } = await createRound(SYSTEM, draft, openedAt);
  for (const [index, rule] of rules.entries()) {
    const agentIds = rule.agentIds.map((id) => ids.get(id)!);
    // A moment apart, so that they keep their order.
    await addRule(SYSTEM, { ...rule, roundId, agentIds }, new Date(openedAt.getTime() + index));
  }
  await openRound(SYSTEM, { roundId }, openedAt);
  const agents = [...answers.engineers, ...answers.managers, ...answers.projects];
  const withOpaqueIds = JSON.stringify(agents).replace(
    /"([A-Z]\d+)"/g,
    (_, id: string) => `"${ids.get(id)}"`,
  );
  await db().answer.createMany({
    data: (JSON.parse(withOpaqueIds) as typeof agents).map(({ id, ...preferences }) => ({
      roundId,
      agentId: id,
      preferences: asJson(preferences),
      updatedAt: daysAfter(openedAt, 1),
    })),
  });
  return roundId;
}
