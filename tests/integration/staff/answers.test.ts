import { expect, test } from 'vitest';
import {
  confirmAnswerOp,
  getAnswerOp,
  getPreviousAnswerOp,
  listCandidatesOp,
  saveAnswerOp,
  viewAnswerOp,
} from '@/lib/domain/api/answers';
import { changeParticipantsOp } from '@/lib/domain/api/participants';
import { updateProfileOp } from '@/lib/domain/api/profile';
import { listMyRoundsOp } from '@/lib/domain/api/results';
import { closeRoundOp, createRoundOp, openRoundOp } from '@/lib/domain/api/rounds';
import { saveAnswer } from '@/lib/server/answers/save-answer';
import { db, transaction } from '@/lib/server/db';
import { lockRound } from '@/lib/server/rounds/lock-round';
import { latestSeal, sealedMarket } from '@/lib/server/rounds/seal-round';
import { addCompany, addPerson, storeAnswer } from '../../support/company';
import { eventually } from '../../support/eventually';

async function setUp(options = {}) {
  const company = await addCompany(options);
  const [me] = company.engineers;
  const mine = { roundId: company.roundId, agentId: me.id };
  const save = (preferences, version = 0) => me.call(saveAnswerOp, { ...mine, preferences, version });
  const [m1, m2] = company.managers.map(({ id }) => id);
  const [p1, p2] = company.projects.map(({ id }) => id);
  return { ...company, me, mine, save, m1, m2, p1, p2 };
}

const auditOf = async (roundId) =>
  (
    await db().auditEvent.findMany({
      where: { roundId, action: { startsWith: 'answer.' } },
      orderBy: { id: 'asc' },
    })
  ).map((row) => row.action);

test('a save counts unconfirmed, stores no balance of its own, and an edit voids the receipt', async () => {
  const { me, mine, save, m1, m2, p1, roundId } = await setUp();
  expect(await me.call(getAnswerOp, mine)).toMatchObject({
    version: 0,
    state: 'open',
    candidateCounts: [2, 2],
  });
  await save({ managers: [m1] });
  await save({ managers: [[m1, m2]], projects: [p1] }, 1);
  const answer = await me.call(getAnswerOp, mine);
  expect(answer.preferences).toEqual({ managers: [[m1, m2]], projects: [p1] });
  expect(answer.names).toEqual({ [m1]: 'Manager 1', [m2]: 'Manager 2', [p1]: 'Project 1' });

  await expect(me.call(confirmAnswerOp, { ...mine, version: 1 })).rejects.toMatchObject({ code: 'conflict' });
  const receipt = await me.call(confirmAnswerOp, { ...mine, version: 2 });
  expect(await me.call(confirmAnswerOp, { ...mine, version: 2 })).toEqual(receipt);
  expect((await me.call(listMyRoundsOp)).items).toMatchObject([
    { phase: 'open', status: 'confirmed', result: null },
  ]);
  await save({ managers: [m2] }, 2);
  expect((await me.call(getAnswerOp, mine)).confirmedAt).toBeNull();
  expect(await auditOf(roundId)).toEqual(['answer.saved', 'answer.confirmed', 'answer.saved']);
});

test('a stale version is refused, but the repeat of a save is not, even after the close', async () => {
  const { admin, save, m1, m2, p1, roundId } = await setUp();
  const preferences = { projects: { [p1]: 2 }, managers: [m1], vetoes: [[p1, m2]], combinations: [] };
  const replies = await Promise.all([save(preferences), save(preferences), save(preferences)]);
  expect(replies.map(({ version }) => version)).toEqual([1, 1, 1]);
  await expect(save({ managers: [m2] })).rejects.toMatchObject({ code: 'conflict' });

  const rivals = await Promise.allSettled([save({ managers: [m2] }, 1), save({ managers: [m1] }, 1)]);
  expect(rivals.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

  const last = await save(preferences, 2);
  await admin.call(closeRoundOp, { roundId });
  expect(await save(preferences, 2)).toEqual(last);
  await expect(save(preferences, 3)).rejects.toMatchObject({ code: 'wrong-state' });
});

test('a bad answer is refused with its cause, and nothing is stored', async () => {
  const { me, mine, engineers, save, m1, m2, p1, p2 } = await setUp({ round: { maxVetoes: 1 } });
  const pair = { with: [m1, p1], satisfaction: 1 };
  for (const [preferences, cause] of [
    [{ managers: [m1, [m2, m1]] }, /twice/],
    [{ managers: ['per_nobody'] }, /not an id/],
    [{ managers: [p1] }, /not one of the managers/],
    [{ engineers: [engineers[1].id] }, /cannot rank them/],
    [{ combinations: [pair, { ...pair, with: [p1, m1] }] }, /twice/],
    [{ vetoes: [[m1, m2]] }, /must pair/],
    [
      {
        vetoes: [
          [m1, p1],
          [p1, m1],
        ],
      },
      /same veto twice/,
    ],
    [{ vetoes: [[m1, p1], p2] }, /at most 1/],
  ]) {
    await expect(save(preferences)).rejects.toMatchObject({
      code: 'invalid',
      message: expect.stringMatching(cause),
    });
  }
  expect((await me.call(getAnswerOp, mine)).version).toBe(0);
});

test('vetoes over a lowered limit may stay, but not grow', async () => {
  const { me, save, m1, m2, p1, roundId } = await setUp({ round: { maxVetoes: 1 } });
  await storeAnswer(roundId, me.id, { vetoes: [m1, m2] });
  await save({ projects: [p1], vetoes: [m1, m2] }, 1);
  await expect(save({ vetoes: [m1, p1] }, 2)).rejects.toMatchObject({ code: 'invalid' });
});

test('a withdrawn candidate leaves the list valid, and the person is told', async () => {
  const { admin, me, mine, save, m1, m2, p1, roundId } = await setUp();
  await save({ managers: [m1, m2] });
  await admin.call(changeParticipantsOp, { roundId, remove: [m1] });
  expect((await save({ managers: [m1, m2], projects: [p1] }, 1)).withdrawn).toEqual([m1]);
  expect(await me.call(getAnswerOp, mine)).toMatchObject({
    preferences: { managers: [m2] },
    withdrawn: [{ name: 'Manager 1' }],
    candidateCounts: [1, 2],
  });
  expect((await me.call(listMyRoundsOp)).items[0].withdrawn).toEqual(['Manager 1']);

  await admin.call(changeParticipantsOp, { roundId, remove: [me.id] });
  await expect(save({}, 2)).rejects.toMatchObject({ code: 'wrong-state' });
});

test('each save that races the close is either sealed or refused', async () => {
  const { admin, engineers, m1, roundId } = await setUp({ engineers: 24 });
  const save = (person) =>
    person.raw(saveAnswerOp, { roundId, agentId: person.id, preferences: { managers: [m1] }, version: 0 });
  const early = engineers.slice(0, 12).map(save);
  await Promise.race(early);
  const closing = admin.call(closeRoundOp, { roundId });
  const racing = engineers.slice(12, -1).map(save);
  await closing;
  const statuses = (await Promise.all([...early, ...racing, save(engineers.at(-1))])).map(
    ({ status }) => status,
  );

  const market = await sealedMarket(db(), (await latestSeal(db(), roundId)).id);
  const isSealed = ({ id }) => Boolean(market.engineers.find((agent) => agent.id === id).managers);
  expect(statuses).toEqual(engineers.map((person) => (isSealed(person) ? 200 : 409)));
  expect(new Set(statuses)).toEqual(new Set([200, 409]));
});

test('a save that has read the round as open waits for a close in progress, and is then refused', async () => {
  const { save, m1, roundId } = await setUp();
  let outcome;
  await transaction(async (tx) => {
    await lockRound(tx, roundId);
    outcome = save({ managers: [m1] }).catch((error) => error.code);
    await eventually(
      () => db().$queryRaw`
      SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`,
    ).toHaveLength(1);
    await tx.round.update({ where: { id: roundId }, data: { state: 'closed' } });
  });
  expect(await outcome).toBe('wrong-state');
  expect(await db().answer.count({ where: { roundId } })).toBe(0);
});

test('the deadline holds before the worker closes the round', async () => {
  const closesAt = new Date(Date.now() + 3_600_000);
  const { me, mine, m1 } = await setUp({ round: { closesAt: closesAt.toISOString() } });
  const input = { ...mine, preferences: { managers: [m1] }, version: 0 };
  await expect(saveAnswer(me, input, closesAt)).rejects.toMatchObject({ code: 'wrong-state' });
  expect((await saveAnswer(me, input, new Date(closesAt.getTime() - 1))).version).toBe(1);
});

test('only the person or the owner reaches an answer; an admin’s view is audited; a draft is unseen', async () => {
  const { admin, engineers, owners, mine, save, m1, p1, roundId } = await setUp();
  await save({ managers: [m1] });
  const project = { roundId, agentId: p1 };
  const rest = { side: 'manager', preferences: {}, version: 1 };
  for (const [caller, target] of [
    [engineers[1], mine],
    [admin, mine],
    [owners[1], project],
  ]) {
    for (const op of [getAnswerOp, saveAnswerOp, confirmAnswerOp, listCandidatesOp, getPreviousAnswerOp]) {
      expect(
        (await caller.raw(op, op.method === 'GET' ? { ...target, side: 'manager' } : { ...target, ...rest }))
          .status,
      ).toBe(404);
    }
    await expect(caller.call(confirmAnswerOp, { ...target, version: 1 })).rejects.toThrow(
      'That round was not found.',
    );
  }
  await owners[0].call(saveAnswerOp, { ...project, preferences: { managers: [m1] }, version: 0 });
  expect((await admin.call(viewAnswerOp, mine)).preferences).toEqual({ managers: [m1] });
  expect(await auditOf(roundId)).toContain('answer.viewed');

  const draft = await setUp({ open: false });
  expect((await draft.me.raw(getAnswerOp, draft.mine)).status).toBe(404);
  expect((await draft.me.call(listMyRoundsOp)).items).toEqual([]);
});

test('the next round starts from the last, with newcomers marked and leavers dropped', async () => {
  const { admin, me, save, m1, m2, p1, p2, roundId: first } = await setUp();
  await save({ managers: [m1, m2], projects: [p2], gamma: 'first', vetoes: [[m1, p1], [m2, p1], p1] });
  await admin.call(closeRoundOp, { roundId: first });
  const zoe = await addPerson('Zoë Newcomer', ['manager']);
  await zoe.call(updateProfileOp, { title: 'Coach', skills: ['go', 'Go', '100%'] });
  const { id: roundId } = await admin.call(createRoundOp, { name: 'Autumn', maxVetoes: 1 });
  const on = (side, ids) => ids.map((agentId) => ({ agentId, side }));
  const add = [...on('engineer', [me.id]), ...on('manager', [m2, zoe.id]), ...on('project', [p1, p2])];
  await admin.call(changeParticipantsOp, { roundId, add });
  await admin.call(openRoundOp, { roundId });

  const mine = { roundId, agentId: me.id };
  expect((await me.call(getAnswerOp, mine)).previousRound).toEqual({ id: first, name: 'Spring' });
  const previous = await me.call(getPreviousAnswerOp, mine);
  expect(previous).toMatchObject({ leavers: [{ name: 'Manager 1' }], droppedVetoes: 1 });
  expect(previous.preferences).toEqual({
    managers: [m2],
    projects: [p2],
    gamma: 'first',
    vetoes: [[m2, p1]],
  });
  await me.call(saveAnswerOp, { ...mine, preferences: previous.preferences, version: 0 });

  const search = (filters) => me.call(listCandidatesOp, { ...mine, side: 'manager', ...filters });
  expect(await search({})).toMatchObject({ total: 2, newcomers: 1, skills: ['100%', 'Go'] });
  for (const filters of [
    { search: 'coach ZOE' },
    { skill: 'go' },
    { onlyNew: true },
    { page: 2, pageSize: 1 },
  ]) {
    expect((await search(filters)).items).toMatchObject([{ id: zoe.id, isNew: true, seats: null }]);
  }
  expect((await search({ side: 'project' })).items.map(({ seats }) => seats)).toEqual([2, 1]);
});
