import { expect, test } from 'vitest';
import { listLeaversOp } from '@/lib/domain/api/careers';
import { erasePersonOp, setPeopleActiveOp, updatePersonOp, viewPersonOp } from '@/lib/domain/api/people';
import { updateProjectOp, viewProjectOp } from '@/lib/domain/api/projects';
import { publishRunOp, startAmendmentOp, withdrawPublicationOp } from '@/lib/domain/api/publications';
import { addRuleOp } from '@/lib/domain/api/rules';
import { db } from '@/lib/server/db';
import { finishRun } from '../../support/company';
import { importRoster, pasted } from '../../support/imports';
import { auditCount, closedRound, publishedRound } from '../../support/staffed-round';

const inBrief = ({ version, state, teams }) => [
  `${version} ${state}`,
  ...teams.map(({ project, manager, engineers }) =>
    [project, manager, ...engineers].map(({ name }) => name).join(),
  ),
];

test('a page has the rules that name someone and every team that they lead, and only scores are audited', async () => {
  const { admin, roundId, e, m, p, owners, solve } = await closedRound();
  await admin.call(updatePersonOp, { personId: m[0], maxProjects: 2 });
  await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [m[0], p[1]] });
  await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [m[0], p[0]], reason: 'Knows the client' });
  expect(await admin.call(viewPersonOp, { personId: m[0] })).toMatchObject({
    standingNeeds: ['Manager 1 can lead 2 projects.'],
    rounds: [
      {
        side: 'manager',
        placements: [],
        rules: [
          { sentence: 'Manager 1 is pinned to Project 1.', reason: 'Knows the client', lapsed: false },
          { sentence: 'Manager 1 is pinned to Project 2.' },
        ],
      },
    ],
  });
  expect(await admin.call(viewPersonOp, { personId: owners[0].id })).toMatchObject({
    owns: [{ id: p[0] }],
    rounds: [],
  });
  expect(await auditCount(roundId, 'placements.viewed')).toBe(0);

  await admin.call(publishRunOp, { runId: await solve(), acknowledge: true });
  const placementOf = async (personId) =>
    (await admin.call(viewPersonOp, { personId })).rounds[0].placements[0];
  expect(inBrief(await placementOf(m[0]))).toEqual([
    '1 current',
    'Project 1,Manager 1,Engineer 1,Engineer 2',
    'Project 2,Manager 1,Engineer 3',
  ]);
  expect(await placementOf(e[0])).toMatchObject({ satisfaction: 1 });
  expect(await placementOf(e[3])).toMatchObject({ teams: [], satisfaction: null });
  expect(await auditCount(roundId, 'placements.viewed')).toBe(3);
  await expect(admin.call(viewPersonOp, { personId: p[0] })).rejects.toMatchObject({ status: 404 });
});

test('a leaver is listed until an amendment is published, and the versions stay on their page', async () => {
  const { admin, roundId, e, p } = await publishedRound();
  await admin.call(setPeopleActiveOp, { personIds: [e[2], e[3]], active: false });
  expect(await admin.call(listLeaversOp)).toEqual({
    round: { id: roundId, name: 'Spring' },
    leavers: [{ id: e[2], name: 'Engineer 3', side: 'engineer' }],
    amendment: null,
  });
  await admin.call(updatePersonOp, { personId: e[3], active: true });
  const { runId } = await admin.call(startAmendmentOp, { roundId, leavers: [e[2]] });
  expect((await admin.call(listLeaversOp)).amendment).toEqual({ runId, leaverIds: [e[2]] });
  await finishRun(runId);
  const { id: publicationId } = await admin.call(publishRunOp, { runId, acknowledge: true });
  expect((await admin.call(listLeaversOp)).leavers).toEqual([]);

  await admin.call(erasePersonOp, { personId: e[2] });
  const leaver = await admin.call(viewPersonOp, { personId: e[2] });
  expect(JSON.stringify(leaver)).not.toContain('Engineer 3');
  expect(leaver.rounds).toMatchObject([{ isWithdrawn: true, placements: [{ state: 'superseded' }] }]);
  const versionsOf = async (projectId) =>
    (await admin.call(viewProjectOp, { projectId })).rounds[0].placements.map(inBrief);
  expect(await versionsOf(p[1])).toEqual([
    ['2 current', 'Project 2,Manager 2,Engineer 4'],
    ['1 superseded', 'Project 2,Manager 2,Former colleague'],
  ]);
  await admin.call(withdrawPublicationOp, { publicationId });
  expect(await versionsOf(p[0])).toEqual([['2 withdrawn', 'Project 1,Manager 1,Engineer 1,Engineer 2']]);
});

test('an import and an archived project count too, and only in the round in force', async () => {
  const earlier = await publishedRound();
  const { admin, roundId, engineers, p } = await publishedRound();
  await admin.call(updatePersonOp, { personId: earlier.e[0], active: false });
  await importRoster(admin, {
    file: pasted(`Name,Email,Role,Active\nEngineer 1,${engineers[0].email},engineer,no`),
  });
  await admin.call(updateProjectOp, { projectId: p[1], active: false });
  const leavers = async () => (await admin.call(listLeaversOp)).leavers.map(({ id }) => id);
  expect(await leavers()).toEqual([engineers[0].id, p[1]]);
  await db().round.update({ where: { id: roundId }, data: { archivedAt: new Date() } });
  expect(await leavers()).toEqual([earlier.e[0]]);
});
