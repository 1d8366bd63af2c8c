import { expect, test } from 'vitest';
import { SYSTEM } from '@/lib/domain/actor';
import { getMeOp } from '@/lib/domain/api/accounts';
import {
  addChosenOp,
  changeParticipantsOp,
  listParticipantsOp,
  remindChosenOp,
} from '@/lib/domain/api/participants';
import {
  erasePersonOp,
  listPeopleOp,
  listTagsOp,
  setPeopleActiveOp,
  tagPeopleOp,
  updatePersonOp,
} from '@/lib/domain/api/people';
import { createProjectOp, listProjectsOp, setProjectsActiveOp } from '@/lib/domain/api/projects';
import { listAuditOp, listMailOp } from '@/lib/domain/api/records';
import { closeRoundOp, sendRemindersOp } from '@/lib/domain/api/rounds';
import { newId } from '@/lib/domain/ids';
import { db } from '@/lib/server/db';
import { setPeopleActive } from '@/lib/server/people/change-people';
import { MOST_TAGS } from '@/lib/sheets/needs';
import { addCompany, addPerson, storeAnswer } from '../../support/company';
import { mailed } from '../../support/staffed-round';

const addLeaver = (name, roles, tags = []) =>
  db().person.create({ data: { id: newId('person'), name, roles, tags, active: false } });
const idsOf = (rows) => rows.map(({ id }) => id);
const reasonsOf = ({ skipped }) => skipped.map(({ name, reason }) => `${name}: ${reason}`);
const editsOf = (person) =>
  db().auditEvent.count({ where: { subjectId: person.id, action: 'person.updated' } });

test('people sort and filter across pages, with blanks last either way', async () => {
  const admin = await addPerson('Ada Admin', ['admin']);
  const people = [
    await addPerson('Zoe Sorted', ['engineer'], { title: 'Analyst', tags: ['On Call'], passwordHash: 'x' }),
    await addLeaver('Émile Sorted', ['manager'], ['on  call']),
    await addPerson('de Vries Sorted', ['engineer'], { title: 'Builder', tags: ['On call, nights'] }),
  ];
  const names = async (input) =>
    (await admin.call(listPeopleOp, { search: 'sorted', ...input })).items
      .map(({ name }) => name[0])
      .join('');
  expect(await names({})).toBe('dÉZ');
  expect(await names({ sort: '-name', pageSize: 2, page: 2 })).toBe('d');
  expect([await names({ sort: 'title' }), await names({ sort: '-title' })]).toEqual(['ZdÉ', 'dZÉ']);
  expect([await names({ sort: 'roles' }), await names({ sort: '-status' })]).toEqual(['dZÉ', 'ÉZd']);
  expect([await names({ tag: 'ON CALL' }), await names({ status: 'none' })]).toEqual(['ÉZ', 'd']);
  expect((await admin.call(listTagsOp)).tags).toHaveLength(2);

  const request = { search: 'sorted', pageSize: 1 };
  expect((await admin.call(listPeopleOp, { ...request, withIds: true })).ids).toEqual(
    idsOf(people).reverse(),
  );
  expect(await admin.call(listPeopleOp, request)).not.toHaveProperty('ids');
  await expect(admin.call(listPeopleOp, { sort: 'passwordHash' })).rejects.toMatchObject({ status: 400 });
});

test('projects, participants, mail and the log sort and filter by their columns', async () => {
  const { admin, roundId, engineers, projects } = await addCompany({ seats: [2, 10] });
  const column = async (op, input, read) => (await admin.call(op, input)).items.map(read);
  await admin.call(createProjectOp, { name: 'Project 0', seats: 3, priority: 'must' });
  const seats = (input) => column(listProjectsOp, input, (project) => project.seats);
  expect(await seats({ sort: '-seats' })).toEqual([10, 3, 2]);
  expect(await seats({ sort: '-owner' })).toEqual([10, 2, 3]);
  expect([await seats({ hasOwner: false }), await seats({ priority: 'normal' })]).toEqual([[3], [2, 10]]);

  await storeAnswer(roundId, engineers[2].id, { projects: [projects[0].id] });
  const { ids } = await admin.call(listParticipantsOp, {
    roundId,
    sort: '-savedAt',
    side: 'engineer',
    withIds: true,
  });
  expect(ids).toEqual([2, 0, 1, 3].map((index) => engineers[index].id));

  await admin.call(sendRemindersOp, { roundId });
  const letter = ({ to, kind }) => `${to.name} ${kind}`;
  expect(await column(listMailOp, { sort: '-to', pageSize: 3 }, letter)).toEqual([
    'Owner 2 reminder',
    'Owner 2 opened',
    'Owner 1 reminder',
  ]);
  expect(await column(listMailOp, { sort: '-subject', search: 'owner 1' }, letter)).toEqual([
    'Owner 1 opened',
    'Owner 1 reminder',
  ]);

  const deeds = (input) => column(listAuditOp, { roundId, ...input }, ({ action }) => action.slice(6));
  expect(await deeds({ sort: 'at' })).toEqual(['created', 'opened', 'reminded']);
  expect(await deeds({ sort: '-action' })).toEqual(['reminded', 'opened', 'created']);
  expect(await deeds({ sort: 'actor', action: 'round.opened' })).toEqual(['opened']);
  expect((await column(listAuditOp, { sort: '-round' }, ({ round }) => round)).at(-1)).toBeNull();
});

test('a tag is given and taken in any spelling, and those who cannot have it are named', async () => {
  const admin = await addPerson('Ada Admin', ['admin']);
  const plain = await addPerson('Plain', [], { tags: ['Kept'] });
  const holder = await addPerson('Holder', [], { tags: ['REMOTE', 'Kept'] });
  const full = await addPerson('Full', [], { tags: Array.from({ length: MOST_TAGS }, (_, n) => `t${n}`) });
  const erased = await addLeaver('Gone', []);
  await admin.call(erasePersonOp, { personId: erased.id });
  const personIds = [...idsOf([plain, plain, holder, full, erased]), 'nobody'];
  const tagsOf = async ({ id }) => (await db().person.findUniqueOrThrow({ where: { id } })).tags;

  const added = await admin.call(tagPeopleOp, { personIds, tag: ' Remote ' });
  expect([added.changed, ...reasonsOf(added)]).toEqual([
    1,
    'Holder: already-so',
    'Full: too-many-tags',
    'Former colleague: erased',
    'nobody: unknown',
  ]);
  expect(await tagsOf(plain)).toEqual(['Kept', 'Remote']);
  expect(await admin.call(tagPeopleOp, { personIds, tag: 'remote', remove: true })).toMatchObject({
    changed: 2,
  });
  expect([await tagsOf(plain), await tagsOf(holder)]).toEqual([['Kept'], ['Kept']]);
  expect([await editsOf(plain), await editsOf(holder), await editsOf(full)]).toEqual([2, 1, 0]);
  for (const bad of [{ tag: ' ' }, { tag: 'a; b' }, { tag: 'a', personIds: [] }])
    await expect(admin.call(tagPeopleOp, { personIds, ...bad })).rejects.toMatchObject({ status: 400 });
});

test('deactivating many signs them out and withdraws them, but spares the caller', async () => {
  const { admin, roundId, engineers, projects } = await addCompany();
  const personIds = idsOf([admin, engineers[0], engineers[1]]);
  const outcome = await admin.call(setPeopleActiveOp, { personIds, active: false });
  expect([outcome.changed, ...reasonsOf(outcome)]).toEqual([2, 'Ada Admin: yourself']);
  await admin.call(setProjectsActiveOp, { projectIds: [projects[0].id], active: false });
  const { ids } = await admin.call(listParticipantsOp, { roundId, status: 'withdrawn', withIds: true });
  expect(ids).toEqual(idsOf([engineers[0], engineers[1], projects[0]]));

  expect(await admin.call(setPeopleActiveOp, { personIds, active: true })).toMatchObject({ changed: 2 });
  await expect(engineers[0].call(getMeOp)).rejects.toMatchObject({ status: 401 });
  expect(await editsOf(engineers[1])).toBe(2);
});

test('a change that would leave no admin changes nobody', async () => {
  const everyone = await db().person.findMany({ where: { active: true } });
  await expect(setPeopleActive(SYSTEM, { personIds: idsOf(everyone), active: false })).rejects.toThrow(
    'last admin',
  );
  expect(await db().person.count({ where: { active: true } })).toBe(everyone.length);
});

test('the chosen join a round on one side each, and are told if it is open', async () => {
  const { admin, roundId, engineers, owners } = await addCompany();
  const [stays, returns, promoted] = engineers;
  await admin.call(changeParticipantsOp, { roundId, remove: idsOf([returns, promoted]) });
  await admin.call(updatePersonOp, { personId: returns.id, roles: ['engineer', 'manager'] });
  await admin.call(updatePersonOp, { personId: promoted.id, roles: ['manager'] });
  const both = await addPerson('Both', ['engineer', 'manager']);
  const left = await addLeaver('Left', ['engineer']);
  const project = await admin.call(createProjectOp, { name: 'New', ownerId: owners[1].id });
  await db().mail.deleteMany({ where: { roundId } });

  const agentIds = idsOf([stays, returns, promoted, both, left, owners[0], project]);
  const outcome = await admin.call(addChosenOp, { roundId, agentIds });
  expect(reasonsOf(outcome)).toEqual(['Engineer 1: already-in', 'Left: inactive', 'Owner 1: no-side']);
  const { items } = await admin.call(listParticipantsOp, { roundId, status: 'silent' });
  const sideOf = ({ id }) => items.find(({ agentId }) => agentId === id)?.side;
  expect([returns, both, project, promoted].map(sideOf)).toEqual([
    'engineer',
    'manager',
    'project',
    'manager',
  ]);
  expect(await mailed(roundId, 'opened')).toEqual(idsOf([returns, promoted, both, owners[1]]).sort());

  await admin.call(closeRoundOp, { roundId });
  await expect(admin.call(addChosenOp, { roundId, agentIds })).rejects.toThrow('This round is closed');
});

test('reminding the chosen mails only those who owe an answer, and leaves the schedule alone', async () => {
  const { admin, roundId, engineers, projects, owners } = await addCompany();
  const due = new Date(Date.now() - 1000);
  await db().round.update({ where: { id: roundId }, data: { remindAt: [due] } });
  await storeAnswer(roundId, engineers[1].id, { projects: [projects[0].id] });
  await admin.call(changeParticipantsOp, { roundId, remove: [engineers[2].id] });
  await admin.call(updatePersonOp, { personId: engineers[3].id, email: null });
  await admin.call(updatePersonOp, { personId: owners[1].id, active: false });

  const outcome = await admin.call(remindChosenOp, { roundId, agentIds: idsOf([...engineers, ...projects]) });
  expect([outcome.reminded, ...reasonsOf(outcome)]).toEqual([
    2,
    'Engineer 2: answered',
    'Engineer 3: withdrawn',
    'Engineer 4: no-address',
    'Project 2: no-owner',
  ]);
  expect(await mailed(roundId, 'reminder')).toEqual(idsOf([engineers[0], owners[0]]).sort());
  expect(await db().round.findUnique({ where: { id: roundId } })).toMatchObject({
    remindAt: [due],
    remindedAt: null,
  });
});
