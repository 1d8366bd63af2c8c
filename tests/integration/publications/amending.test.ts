import { expect, it } from 'vitest';
import { exportRunTeamsOp } from '@/lib/domain/api/exports';
import {
  discardAmendmentOp,
  listAmendmentCandidatesOp,
  listPublicationsOp,
  publishRunOp,
  startAmendmentOp,
  withdrawPublicationOp,
} from '@/lib/domain/api/publications';
import { closeRoundOp, getRoundOp, reopenRoundOp } from '@/lib/domain/api/rounds';
import { listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { getRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { addPerson, finishRun } from '../../support/company';
import { mailed, publishedRound } from '../../support/staffed-round';

async function amend({ admin, roundId }, change) {
  const { runId } = await admin.call(startAmendmentOp, { roundId, ...change });
  await finishRun(runId);
  const { items } = await admin.call(listRunTeamsOp, { runId });
  const teams = items.map(({ project, manager, engineers }) =>
    [project, manager, ...engineers].map(({ name }) => name).join(', '),
  );
  return { runId, teams };
}

it('exports a joiner with the amendment’s teams, before it is published', async () => {
  const round = await publishedRound({ engineers: 3 });
  const joiner = await addPerson('New Joiner', ['engineer']);
  const { runId } = await amend(round, {
    leavers: [round.e[2]],
    joiners: [{ agentId: joiner.id, side: 'engineer' }],
  });
  const sheet = await round.admin.raw(exportRunTeamsOp, { runId, format: 'csv' });
  expect(await sheet.text()).toMatch(/Project 2.*Manager 2.*New Joiner/);
});

const FIRST_TEAM = 'Project 1, Manager 1, Engineer 1, Engineer 2';

it('fills a leaver’s seat, publishes a new version and tells only those affected', async () => {
  const round = await publishedRound();
  const { admin, roundId, e, m, owners, publication } = round;
  const placements = () => db().placement.findMany({ where: { publicationId: publication.id } });
  const before = await placements();
  const { runId, teams } = await amend(round, { leavers: [e[2]] });
  expect(teams).toEqual([FIRST_TEAM, 'Project 2, Manager 2, Engineer 4']);
  expect(await admin.call(getRunOp, { runId })).toMatchObject({
    amends: true,
    outdated: false,
    summary: { pins: 4 },
  });

  expect(await admin.call(publishRunOp, { runId })).toMatchObject({ version: 2 });
  expect(await mailed(roundId, 'amended')).toEqual([e[2], e[3], m[1], owners[1].id].sort());
  const { items, amendment } = await admin.call(listPublicationsOp, { roundId });
  expect([amendment, ...items.map(({ state }) => state)]).toEqual([null, 'current', 'superseded']);
  expect(await placements()).toEqual(before);
  expect((await admin.call(getRunOp, { runId: round.runId })).outdated).toBe(true);
});

it('changes nothing until it is published, and nothing at all if it is abandoned', async () => {
  const round = await publishedRound();
  const { admin, roundId, e, publication } = round;
  const joiner = await addPerson('Joan Joiner', ['engineer']);
  const state = async () => [
    await admin.call(getRoundOp, { roundId }),
    await db().participant.findMany({
      where: { roundId },
      include: { answer: true },
      orderBy: { agentId: 'asc' },
    }),
    await db().publication.findMany({ where: { roundId } }),
    await db().mail.count({ where: { roundId } }),
  ];
  const before = await state();
  const { runId } = await amend(round, {
    leavers: [e[0]],
    joiners: [{ agentId: joiner.id, side: 'engineer' }],
  });
  await expect(amend(round, { leavers: [e[1]] })).rejects.toThrow('already in preparation');
  expect(await state()).toEqual(before);

  await admin.call(discardAmendmentOp, { roundId });
  expect(await state()).toEqual(before);
  await expect(admin.call(publishRunOp, { runId })).rejects.toMatchObject({ status: 409 });
  await admin.call(withdrawPublicationOp, { publicationId: publication.id });
  await expect(admin.call(publishRunOp, { runId })).rejects.toThrow('outdated');
  expect((await admin.call(getRunOp, { runId: await round.solve() })).seal).toBe(before[0].seal);
});

it('seals a joiner with the lists given, which a later close keeps', async () => {
  const round = await publishedRound({ engineers: 3 });
  const { admin, roundId, e, m, p } = round;
  const joiner = await addPerson('Joan Joiner', ['engineer']);
  const join = (preferences) =>
    amend(round, { leavers: [e[2]], joiners: [{ agentId: joiner.id, side: 'engineer', preferences }] });
  await expect(join({ managers: [p[0]] })).rejects.toThrow(/Joan Joiner.*Project 1/);
  const { runId, teams } = await join({ managers: [m[1]], projects: [p[1]] });
  expect(teams).toEqual([FIRST_TEAM, 'Project 2, Manager 2, Joan Joiner']);

  const { id: publicationId } = await admin.call(publishRunOp, { runId });
  expect(await db().placement.findFirst({ where: { publicationId, agentId: joiner.id } })).toMatchObject({
    satisfaction: 1,
  });
  await admin.call(withdrawPublicationOp, { publicationId });
  await admin.call(reopenRoundOp, { roundId });
  expect((await admin.call(closeRoundOp, { roundId })).seal).toBe(
    (await admin.call(getRunOp, { runId })).seal,
  );
});

it('carries over the answer of someone who returns', async () => {
  const round = await publishedRound({ engineers: 3 });
  const { admin, roundId, e } = round;
  await admin.call(publishRunOp, await amend(round, { leavers: [e[0]] }));
  const { outsiders } = await admin.call(listAmendmentCandidatesOp, { roundId });
  expect(outsiders).toContainEqual({ id: e[0], name: 'Engineer 1', side: 'engineer', answeredIn: 'Spring' });
  const { runId, teams } = await amend(round, { joiners: [{ agentId: e[0], side: 'engineer' }] });
  expect(teams[0]).toBe(FIRST_TEAM);
  expect((await admin.call(getRunOp, { runId })).seal).toBe(
    (await admin.call(getRunOp, { runId: round.runId })).seal,
  );
});

it.each([
  [
    'a spare manager takes over from a leaver',
    { managers: 3 },
    ({ m }) => [m[0]],
    ['Project 1, Manager 3, Engineer 1, Engineer 2', 'Project 2, Manager 2, Engineer 3'],
  ],
  ['a team that nobody can lead is released', {}, ({ m }) => [m[1]], [FIRST_TEAM]],
  ['a manager whose sole engineer leaves is released', { engineers: 3 }, ({ e }) => [e[2]], [FIRST_TEAM]],
  [
    'a released manager takes over a leaderless team',
    { engineers: 3 },
    ({ e, m }) => [e[2], m[0]],
    ['Project 1, Manager 2, Engineer 1, Engineer 2'],
  ],
  [
    'a cancelled project frees its people for a gap',
    { engineers: 3 },
    ({ e, p }) => [p[1], e[1]],
    ['Project 1, Manager 1, Engineer 1, Engineer 3'],
  ],
])('%s', async (_, size, leaversOf, expected) => {
  const round = await publishedRound(size);
  const { runId, teams } = await amend(round, { leavers: leaversOf(round) });
  expect(teams).toEqual(expected);
  expect(await round.admin.call(publishRunOp, { runId })).toMatchObject({ version: 2 });
});
