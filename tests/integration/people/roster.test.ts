import { expect, test } from 'vitest';
import { listParticipantsOp } from '@/lib/domain/api/participants';
import { createPersonOp, listPeopleOp, updatePersonOp } from '@/lib/domain/api/people';
import { createProjectOp, updateProjectOp } from '@/lib/domain/api/projects';
import { listAuditOp } from '@/lib/domain/api/records';
import { db } from '@/lib/server/db';
import { addCompany, addPerson } from '../../support/company';

test('the last admin stays, even when two remove each other at once', async () => {
  const [one, other] = [await addPerson('One', ['admin']), await addPerson('Other', ['admin'])];
  await Promise.all([
    one.raw(updatePersonOp, { personId: other.id, roles: [] }),
    other.raw(updatePersonOp, { personId: one.id, active: false }),
  ]);
  const left = await db().person.findMany({ where: { active: true, roles: { has: 'admin' } } });
  expect(left).toHaveLength(1);
  const last = left[0].id === one.id ? one : other;
  for (const change of [{ roles: [] }, { active: false }, { email: null }]) {
    await expect(last.call(updatePersonOp, { personId: last.id, ...change })).rejects.toThrow('last admin');
  }
});

test('an address belongs to one person, whatever its case', async () => {
  const { admin } = await addCompany();
  await admin.call(createPersonOp, { name: 'Zoë', email: 'Zoe@Example.com', roles: ['engineer'] });
  await expect(
    admin.call(createPersonOp, { name: 'Twin', email: ' zoe@example.COM', roles: [] }),
  ).rejects.toThrow('Zoë already has that address');
});

test('search text is text, not a pattern', async () => {
  const { admin } = await addCompany();
  await admin.call(createPersonOp, { name: "100% O'Neill", roles: [] });
  expect((await admin.call(listPeopleOp, { search: '%' })).items.map((person) => person.name)).toEqual([
    "100% O'Neill",
  ]);
  await expect(admin.call(listPeopleOp, { search: 'a\0' })).rejects.toMatchObject({ status: 400 });
});

test('people are listed alphabetically across pages, whatever their accents and capitals', async () => {
  const { admin } = await addCompany();
  const names = ['Adam', 'de Vries', 'Émile', 'Eva', 'Zoe'];
  for (const name of names.toReversed())
    await admin.call(createPersonOp, { name, title: 'Sorter', roles: [] });
  const pages = await Promise.all(
    [1, 2].map((page) => admin.call(listPeopleOp, { search: 'Sorter', page, pageSize: 3 })),
  );
  expect(pages.flatMap(({ items }) => items.map(({ name }) => name))).toEqual(names);
  expect(pages[1].total).toBe(5);
});

test('an open round follows the roster: leavers, owners and seats', async () => {
  const { admin, roundId, engineers, managers, projects } = await addCompany();
  await admin.call(updatePersonOp, { personId: engineers[0].id, active: false });
  await admin.call(updateProjectOp, { projectId: projects[0].id, ownerId: managers[0].id, seats: 5 });
  await admin.call(updateProjectOp, { projectId: projects[1].id, active: false });
  const { items } = await admin.call(listParticipantsOp, { roundId });
  expect(items.filter((row) => row.status === 'withdrawn').map((row) => row.name)).toEqual([
    'Engineer 1',
    'Project 2',
  ]);
  expect(items.find((row) => row.agentId === projects[0].id)).toMatchObject({
    personName: 'Manager 1',
    seats: 5,
  });
  expect((await db().person.findUnique({ where: { id: managers[0].id } })).roles).toEqual([
    'manager',
    'owner',
  ]);
});

test('the audit log is searched by name and deed together', async () => {
  const { admin } = await addCompany();
  const { id: projectId } = await admin.call(createProjectOp, { name: 'Zeppelin' });
  await admin.call(updateProjectOp, { projectId, seats: 2 });
  expect((await admin.call(listAuditOp, { search: 'zeppelin' })).total).toBe(2);
  expect((await admin.call(listAuditOp, { search: 'zeppelin edited' })).items).toMatchObject([
    { actor: { id: admin.id }, action: 'project.updated', subject: { name: 'Zeppelin' } },
  ]);
});
