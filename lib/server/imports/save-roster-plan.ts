import { newId } from '@/lib/domain/ids';
import type { Planned, RosterPerson, RosterPlan, RosterProject } from '@/lib/sheets/roster/plan-roster';
import { asJson, type Transaction } from '../db';
import { Prisma } from '../generated/client';
import { followChanges } from '../people/follow-changes';

/** Whether an import may change each field of a row that exists. A new field must be listed to compile. */
const UPDATED = {
  Person: {
    ...{ id: false, externalId: true, name: true, email: true, roles: true },
    ...{ title: true, skills: true, about: true, active: true },
    // A present project is written by itself, with its date.
    ...{ tags: true, maxProjects: true, presentProjectId: false },
  } satisfies Record<keyof RosterPerson, boolean>,
  Project: {
    ...{ id: false, externalId: true, name: true, description: true },
    ...{ skills: true, seats: true, active: true, ownerId: true },
    ...{ minTeam: true, priority: true, needs: true },
  } satisfies Record<keyof RosterProject, boolean>,
};

const added = <Row>(rows: Planned<Row>[]) => rows.filter(({ before }) => !before).map(({ after }) => after);
const edited = <Row>(rows: Planned<Row>[]) =>
  rows.flatMap(({ before, after, changed }) => (before && changed.length > 0 ? [{ before, after }] : []));

/** Writes a plan in a few statements, with the same consequences as edits by hand. Needs the roster's lock. */
export async function saveRosterPlan(tx: Transaction, { people, projects }: RosterPlan, now: Date) {
  const realIds = new Map([
    ...added(people).map(({ id }) => [id, newId('person')] as const),
    ...added(projects).map(({ id }) => [id, newId('project')] as const),
  ]);
  const realId = <Id extends string | null>(id: Id): string | Id => realIds.get(id ?? '') ?? id;
  const projectRow = (project: RosterProject) => ({
    ...project,
    id: realId(project.id),
    ownerId: realId(project.ownerId),
    needs: asJson(project.needs),
  });

  await tx.person.createMany({
    data: added(people).map((person) => ({ ...person, id: realId(person.id), createdAt: now })),
  });
  await updateAll(
    tx,
    'Person',
    edited(people).map(({ after }) => after),
  );
  await tx.project.createMany({
    data: added(projects).map((project) => ({ ...projectRow(project), createdAt: now })),
  });
  await updateAll(
    tx,
    'Project',
    edited(projects).map(({ after }) => projectRow(after)),
  );
  const moves = people
    .filter(({ changed }) => changed.includes('presentProjectId'))
    .map(({ after }) => ({
      id: realId(after.id),
      presentProjectId: realId(after.presentProjectId),
      presentSince: now,
    }));
  await updateAll(tx, 'Person', moves, { presentProjectId: true, presentSince: true });
  await followChanges(tx, edited(people), now);
}

async function updateAll(
  tx: Transaction,
  name: keyof typeof UPDATED,
  rows: object[],
  updated: Record<string, boolean> = UPDATED[name],
): Promise<void> {
  const table = Prisma.raw(`"${name}"`);
  const columns = Object.entries(updated).flatMap(([column, isUpdated]) =>
    isUpdated ? `"${column}" = n."${column}"` : [],
  );
  await tx.$executeRaw`
    UPDATE ${table} t SET ${Prisma.raw(columns.join(', '))}
    FROM jsonb_populate_recordset(NULL::${table}, ${JSON.stringify(rows)}::jsonb) n WHERE t.id = n.id`;
}
