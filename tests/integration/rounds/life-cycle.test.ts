import { expect, test } from 'vitest';
import { changeParticipantsOp, getDashboardOp, listParticipantsOp } from '@/lib/domain/api/participants';
import { invitePersonOp, updatePersonOp } from '@/lib/domain/api/people';
import {
  closeRoundOp,
  createRoundOp,
  deleteRoundOp,
  openRoundOp,
  reopenRoundOp,
  updateRoundOp,
} from '@/lib/domain/api/rounds';
import { newId } from '@/lib/domain/ids';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { sealOf } from '@/lib/matching/market/seal';
import { db } from '@/lib/server/db';
import { addCompany, addPerson, answerAll, storeAnswer } from '../../support/company';

const sealsOf = (roundId) => db().seal.findMany({ where: { roundId }, orderBy: { number: 'asc' } });

test('closing seals a valid market of opaque ids, without the withdrawn', async () => {
  const company = await addCompany();
  const { admin, roundId, engineers } = company;
  await answerAll(company);
  await admin.call(changeParticipantsOp, { roundId, remove: [engineers[0].id] });
  const { seal } = await admin.call(closeRoundOp, { roundId });

  const [{ market }] = await sealsOf(roundId);
  expect(sealOf(parseMarket(market).market)).toBe(seal);
  expect(market.managers.map((manager) => manager.engineers.length)).toEqual([3, 3]);
  expect(JSON.stringify(market)).not.toMatch(new RegExp(`${engineers[0].id}|Engineer|@`));
});

test('two closes at once make one seal, and a close after reopening makes another', async () => {
  const { admin, roundId, engineers, projects } = await addCompany();
  const replies = await Promise.all([1, 2].map(() => admin.raw(closeRoundOp, { roundId })));
  expect(replies.map((reply) => reply.status).sort()).toEqual([200, 409]);
  await admin.call(reopenRoundOp, { roundId });
  await storeAnswer(roundId, engineers[0].id, { projects: [projects[0].id] });
  await admin.call(closeRoundOp, { roundId });
  expect(new Set((await sealsOf(roundId)).map((seal) => seal.hash)).size).toBe(2);
});

test('a step out of order is refused in words', async () => {
  const { admin, roundId } = await addCompany();
  await expect(admin.call(deleteRoundOp, { roundId })).rejects.toThrow(
    'open for answers, so you cannot delete it',
  );
  await expect(admin.call(updateRoundOp, { roundId, closesAt: '2020-01-01T00:00:00Z' })).rejects.toThrow(
    'already passed',
  );
  await admin.call(closeRoundOp, { roundId });
  await expect(admin.call(changeParticipantsOp, { roundId, addAll: ['engineer'] })).rejects.toThrow('closed');
  const empty = await admin.call(createRoundOp, { name: 'Empty' });
  await expect(admin.call(openRoundOp, { roundId: empty.id })).rejects.toThrow('at least one engineer');
});

test('a person stands on one side only, and only on a side whose role they hold', async () => {
  const { admin, roundId, owners } = await addCompany();
  const both = await addPerson('Both', ['engineer', 'manager']);
  const add = (person, side) =>
    admin.call(changeParticipantsOp, { roundId, add: [{ agentId: person.id, side }] });
  await add(both, 'engineer');
  await expect(add(both, 'manager')).rejects.toThrow('another side');
  await expect(add(owners[0], 'manager')).rejects.toThrow('does not have that role');
  expect(await db().mail.count({ where: { personId: both.id, kind: 'opened' } })).toBe(1);
});

test('a copy has the set-up and the people who are still here, but no answers', async () => {
  const company = await addCompany({
    round: { maxVetoes: 1, settings: { tau: 0.1 }, timeZone: 'Asia/Tokyo' },
  });
  const { admin, roundId, engineers } = company;
  await answerAll(company);
  await admin.call(closeRoundOp, { roundId });
  await admin.call(updatePersonOp, { personId: engineers[0].id, active: false });
  const copy = await admin.call(createRoundOp, { name: 'Autumn', copyOf: roundId });
  expect(copy).toMatchObject({
    state: 'draft',
    maxVetoes: 1,
    settings: { tau: 0.1 },
    timeZone: 'Asia/Tokyo',
  });
  const { items } = await admin.call(listParticipantsOp, { roundId: copy.id });
  expect(items.map((row) => row.status)).toEqual(Array(7).fill('silent'));
});

test('the dashboard counts demand and names what needs attention', async () => {
  const { admin, roundId, engineers, managers, projects } = await addCompany({
    managers: 2,
    seats: [1, 1, 1],
  });
  await storeAnswer(roundId, engineers[0].id, { projects: [[projects[0].id, projects[1].id]] });
  await storeAnswer(roundId, engineers[1].id, {
    projects: { [projects[0].id]: 5, [projects[1].id]: 1, [projects[2].id]: 0 },
  });
  await db().rule.createMany({
    data: managers.map(({ id }) => ({
      id: newId('rule'),
      roundId,
      kind: 'pin',
      agentIds: [id, projects[0].id],
      reason: '',
    })),
  });

  await admin.call(invitePersonOp, { personId: engineers[2].id });

  const { answers, demand, readiness } = await admin.call(getDashboardOp, { roundId });
  expect(answers.engineer).toEqual({ total: 4, answered: 2, confirmed: 0 });
  expect(demand.projects.map(({ firstChoice, topThree }) => [firstChoice, topThree])).toEqual([
    [2, 2],
    [1, 2],
    [0, 0],
  ]);
  expect(Object.fromEntries(readiness.map(({ kind, examples }) => [kind, examples]))).toEqual({
    'rules-clash': [expect.stringContaining('Manager 1')],
    'few-managers': [],
    uninvited: [
      'Engineer 1',
      'Engineer 2',
      'Engineer 4',
      'Manager 1',
      'Manager 2',
      'Owner 1',
      'Owner 2',
      'Owner 3',
    ],
    'silent-people': ['Engineer 3', 'Engineer 4', 'Manager 1', 'Manager 2'],
    'silent-projects': ['Project 1', 'Project 2', 'Project 3'],
    'unwanted-projects': ['Project 3'],
    'few-seats': [],
  });
});
