import { beforeAll, expect, test } from 'vitest';
import { getPastRoundOp, listHistoryOp, listMovesOp, listPastTeamsOp } from '@/lib/domain/api/history';
import { changeParticipantsOp } from '@/lib/domain/api/participants';
import { updatePersonOp } from '@/lib/domain/api/people';
import { publishRunOp } from '@/lib/domain/api/publications';
import { getMyResultOp, listMyRoundsOp } from '@/lib/domain/api/results';
import { closeRoundOp, createRoundOp, openRoundOp } from '@/lib/domain/api/rounds';
import { startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { addCompany, answerAll, finishRun, storeAnswer } from '../../support/company';

let company, spring, autumn, springResult;

async function solve(roundId, settings) {
  await company.admin.call(closeRoundOp, { roundId });
  const { id } = await company.admin.call(startRunOp, { roundId, effort: 0.05, settings });
  await finishRun(id);
  return db().run.findUniqueOrThrow({ where: { id } });
}

const resultOf = (caller, roundId, agentId = caller.id) => caller.call(getMyResultOp, { roundId, agentId });

beforeAll(async () => {
  company = await addCompany({ engineers: 7, managers: 2, seats: [3, 3] });
  const { admin, engineers, managers, projects } = company;
  spring = company.roundId;
  await admin.call(updatePersonOp, { personId: managers[1].id, name: 'Zoë Ångström' });
  await answerAll(company);
  const run = await solve(spring, { tau: 1, gamma: 0.8 });
  springResult = run.result;

  expect((await engineers[0].raw(getMyResultOp, { roundId: spring, agentId: engineers[0].id })).status).toBe(
    404,
  );
  expect((await engineers[0].call(listMyRoundsOp)).items).toMatchObject([{ phase: 'waiting', result: null }]);
  expect((await managers[0].call(listHistoryOp)).total).toBe(0);
  await admin.call(publishRunOp, { runId: run.id });

  autumn = (await admin.call(createRoundOp, { name: 'Autumn' })).id;
  await admin.call(changeParticipantsOp, { roundId: autumn, addAll: ['engineer', 'manager', 'project'] });
  await admin.call(openRoundOp, { roundId: autumn });
  const elsewhere = springResult.teams.find((team) => !team.engineers.includes(engineers[0].id)).project;
  await storeAnswer(autumn, engineers[0].id, {
    projects: [elsewhere],
    combinations: managers.map(({ id }) => ({ with: [id, elsewhere], satisfaction: 0.9 })),
  });
  await admin.call(publishRunOp, { runId: (await solve(autumn, { tau: 1 })).id });
  company.elsewhere = projects.find(({ id }) => id === elsewhere);
});

test('each explanation adds up to the checked score, from the sealed answer and the run’s balance', async () => {
  const { engineers, managers, owners, projects } = company;
  await db().answer.updateMany({ where: { roundId: spring }, data: { preferences: {} } });
  const readers = [
    ...[...engineers, ...managers].map((person) => [person, person.id]),
    ...owners.map((owner, index) => [owner, projects[index].id]),
  ];
  const unplaced = [];
  for (const [caller, agentId] of readers) {
    const view = await resultOf(caller, spring, agentId);
    expect(view).toMatchObject({
      satisfaction: springResult.satisfaction[agentId],
      gamma: 0.8,
      ownGamma: false,
    });
    if (!view.team) unplaced.push(agentId);
    expect(view.pairs).toHaveLength(!view.team ? 0 : view.agent.side === 'engineer' ? 1 : 3);
    const explained = view.pairs.map(({ partners: [first, second] }) => 1 - first.cost - second.cost);
    expect(explained.reduce((sum, mu) => sum + mu / explained.length, 0)).toBeCloseTo(view.satisfaction, 9);
  }
  expect(unplaced).toEqual(springResult.unplaced.engineers);
});

test('an adjusted pair says so, a silent person has no score, and nobody reads another’s result', async () => {
  const { admin, engineers, managers, elsewhere } = company;
  const view = await resultOf(engineers[0], autumn);
  expect(view).toMatchObject({
    satisfaction: 0.9,
    pairs: [{ adjusted: true }],
    team: { project: { id: elsewhere.id } },
  });
  expect(view.pairs[0].partners).toMatchObject([
    { place: null, listed: 0 },
    { place: 1, listed: 1 },
  ]);
  expect(view.history.map(({ round }) => round.name)).toEqual(['Spring', 'Autumn']);
  expect(await resultOf(managers[0], autumn)).toMatchObject({ satisfaction: null, pairs: [] });
  for (const caller of [engineers[1], managers[0], admin]) {
    await expect(resultOf(caller, autumn, engineers[0].id)).rejects.toMatchObject({ status: 404 });
  }
});

test('managers search past rounds under the names of the day, and see groups of five only', async () => {
  const { admin, engineers, managers, elsewhere } = company;
  const [me] = managers;
  await admin.call(updatePersonOp, { personId: managers[1].id, name: 'Renamed' });
  expect((await me.call(listHistoryOp)).items).toMatchObject([
    { name: 'Autumn', teams: 2, people: 8 },
    { name: 'Spring' },
  ]);
  expect((await me.call(listHistoryOp, { search: 'zoe ANG' })).items[1].matches).toMatchObject([
    { name: 'Zoë Ångström' },
  ]);
  expect((await me.call(listHistoryOp, { search: '%' })).total).toBe(0);
  expect((await me.call(listPastTeamsOp, { roundId: spring, search: 'ångström' })).items).toMatchObject([
    { manager: { id: managers[1].id } },
  ]);
  expect(await me.call(listPastTeamsOp, { roundId: spring, page: 2, pageSize: 1 })).toMatchObject({
    total: 2,
    items: [{ project: { name: 'Project 2' } }],
  });

  const past = await me.call(getPastRoundOp, { roundId: spring });
  expect(past.mine).toMatchObject([{ id: me.id, satisfaction: springResult.satisfaction[me.id] }]);
  expect(past.spread).toMatchObject({ engineer: { count: 6, bands: [] }, manager: null, project: null });
  expect((await me.call(listMovesOp, { roundId: spring })).total).toBe(0);
  expect((await me.call(listMovesOp, { roundId: autumn, search: 'Engineer 1' })).items).toMatchObject([
    { id: engineers[0].id, to: elsewhere.name },
  ]);
  expect((await engineers[0].raw(listHistoryOp)).status).toBe(403);
});

test('an amendment shows its own version and date, and leaves the spread as it was', async () => {
  const { engineers, managers } = company;
  const before = await managers[0].call(getPastRoundOp, { roundId: spring });
  const { placements, ...first } = await db().publication.findFirstOrThrow({
    where: { roundId: spring },
    include: { placements: true },
  });
  const publishedAt = new Date('2099-01-02T00:00:00Z');
  await db().publication.update({ where: { id: first.id }, data: { state: 'superseded' } });
  await db().publication.create({ data: { ...first, id: 'pub_second', version: 2, publishedAt } });
  await db().placement.createMany({
    data: placements.map((row) => ({ ...row, publicationId: 'pub_second', satisfaction: 0.01 })),
  });

  const view = await resultOf(engineers[0], spring);
  expect(view).toMatchObject({
    satisfaction: 0.01,
    round: { version: 2, amended: true, publishedAt: publishedAt.toISOString() },
  });
  expect(view.history.map(({ round }) => round.name)).toEqual(['Spring', 'Autumn']);
  expect((await managers[0].call(getPastRoundOp, { roundId: spring })).spread).toEqual(before.spread);
});

test('a withdrawn publication shows nothing', async () => {
  const { engineers, managers } = company;
  await db().publication.updateMany({ where: { roundId: autumn }, data: { state: 'withdrawn' } });
  await db().round.update({ where: { id: autumn }, data: { state: 'closed' } });
  await expect(resultOf(engineers[0], autumn)).rejects.toMatchObject({ status: 404 });
  expect((await resultOf(engineers[0], spring)).history).toHaveLength(1);
  expect((await engineers[0].call(listMyRoundsOp)).items[0]).toMatchObject({
    phase: 'waiting',
    result: null,
  });
  for (const op of [getPastRoundOp, listPastTeamsOp, listMovesOp]) {
    expect((await managers[0].raw(op, { roundId: autumn })).status).toBe(404);
  }
});
