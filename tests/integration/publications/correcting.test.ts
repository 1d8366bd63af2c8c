import { expect, test } from 'vitest';
import {
  checkPublicationOp,
  discardAmendmentOp,
  listPublicationsOp,
  publishRunOp,
  startAmendmentOp,
} from '@/lib/domain/api/publications';
import { getMyResultOp } from '@/lib/domain/api/results';
import { addRuleOp, removeRuleOp } from '@/lib/domain/api/rules';
import { askWhyNotOp, getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import {
  adoptAnswerOp,
  downloadRunMarketOp,
  downloadRunResultOp,
  getRunOp,
  saveEditedRunOp,
} from '@/lib/domain/api/runs';
import { newId } from '@/lib/domain/ids';
import { checkMatching } from '@/lib/matching/public-api';
import { sealOf } from '@/lib/matching/market/seal';
import { db } from '@/lib/server/db';
import { finishRun } from '../../support/company';
import { closedFirm, SECURITY } from '../../support/firm';
import { closedRound, mailed, publishedRound } from '../../support/staffed-round';

const team = (project, manager, ...engineers) => ({ project, manager, engineers });
const teamsOf = async (admin, runId) =>
  (await (await admin.raw(downloadRunResultOp, { runId })).json()).teams;

async function amended(admin, request) {
  const { runId } = await admin.call(startAmendmentOp, request);
  await finishRun(runId);
  return runId;
}

test('a swap after publishing is an amendment, which checks offline and tells only the team that changed', async () => {
  const { admin, roundId, runId, e, m, p, engineers, owners } = await publishedRound();
  const teams = [team(p[0], m[0], e[0], e[1]), team(p[1], m[1], e[3])];
  const { id } = await admin.call(saveEditedRunOp, { runId, teams });
  expect(await admin.call(getRunOp, { runId: id })).toMatchObject({
    kind: 'edited',
    pending: true,
    outdated: false,
  });
  expect((await admin.call(listPublicationsOp, { roundId })).amendment).toEqual({
    runId: id,
    leavers: [],
    joiners: [],
  });
  const projectOfThird = async () =>
    (await engineers[2].call(getMyResultOp, { roundId, agentId: e[2] })).teams[0]?.project.id;
  expect(await projectOfThird()).toBe(p[1]);
  await expect(admin.call(saveEditedRunOp, { runId, teams })).rejects.toThrow('already in preparation');

  expect(await admin.call(checkPublicationOp, { runId: id })).toMatchObject({ recipients: 4 });
  expect(await admin.call(publishRunOp, { runId: id, acknowledge: true })).toMatchObject({ version: 2 });
  expect(await projectOfThird()).toBeUndefined();
  expect(await mailed(roundId, 'amended')).toEqual([e[2], e[3], m[1], owners[1].id].sort());

  const market = await (await admin.raw(downloadRunMarketOp, { runId: id })).json();
  expect(checkMatching(market, teams).valid).toBe(true);
  expect((await admin.call(getRunOp, { runId: id })).seal).toBe(sealOf(market));
  await expect(admin.call(saveEditedRunOp, { runId, teams })).rejects.toThrow('outdated');
});

test('only the published teams can be corrected, and an abandoned correction leaves no trace', async () => {
  const { admin, roundId, solve } = await closedRound();
  const [rival, runId] = [await solve(), await solve()];
  await admin.call(publishRunOp, { runId });
  const teams = (await teamsOf(admin, runId)).slice(0, 1);
  await expect(admin.call(saveEditedRunOp, { runId: rival, teams })).rejects.toThrow(
    'only its published teams',
  );
  const { id } = await admin.call(saveEditedRunOp, { runId, teams });
  await admin.call(discardAmendmentOp, { roundId });
  await expect(admin.call(publishRunOp, { runId: id, acknowledge: true })).rejects.toThrow();
  expect(await admin.call(getRunOp, { runId })).toMatchObject({ published: true, outdated: false });
  expect(await mailed(roundId, 'amended')).toEqual([]);
});

test('a new project is staffed with people whom its amendment held in place', async () => {
  const { admin, roundId, e, m, p } = await publishedRound({ engineers: 3 });
  const { id: added } = await db().project.create({ data: { id: newId('project'), name: 'Late', seats: 2 } });
  const runId = await amended(admin, { roundId, joiners: [{ agentId: added, side: 'project' }] });
  expect((await admin.call(getRunFindingsOp, { runId })).unstaffed).toEqual([added]);

  const teams = [team(p[0], m[0], e[0]), team(p[1], m[1], e[2]), team(added, m[0], e[1])];
  await expect(admin.call(saveEditedRunOp, { runId, teams })).rejects.toThrow(/break a rule.*Manager 1/);
  await db().person.update({ where: { id: m[0] }, data: { maxProjects: 2 } });
  const { id } = await admin.call(saveEditedRunOp, { runId, teams });
  await admin.call(publishRunOp, { runId: id, acknowledge: true });
  const placed = { agentId: e[1], publication: { roundId, state: 'current' } };
  expect(await db().placement.findFirst({ where: placed })).toMatchObject({ projectId: added });
});

test('a correction keeps HR’s own pin until it is removed, and is not held to a need that came later', async () => {
  const { admin, roundId, e, p, rule, publish, setProject } = await closedFirm();
  const pin = await rule('pin', [e[0], p[0]]);
  const runId = await publish();
  for (const index of [0, 1, 2]) await setProject(index, { needs: [{ ...SECURITY, count: 2 }] });
  const teams = await teamsOf(admin, runId);
  const without = teams.map((each) => ({ ...each, engineers: each.engineers.filter((id) => id !== e[0]) }));
  await expect(admin.call(saveEditedRunOp, { runId, teams: without })).rejects.toThrow(
    'Engineer 1 is pinned',
  );
  await expect(admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [e[1], p[0]] })).rejects.toThrow(
    'is published',
  );

  const { id } = await admin.call(saveEditedRunOp, { runId, teams });
  expect((await admin.call(checkPublicationOp, { runId: id })).toAcknowledge).toContain(
    'fall short of 2 needs',
  );
  await admin.call(removeRuleOp, { ruleId: pin.id });
  await setProject(0, { needs: [] });
  await admin.call(saveEditedRunOp, { runId: id, teams: without });
});

test('someone whose team stays but whose score changes is told, in words of its own', async () => {
  // Engineer 3 ranks manager 2 second of three, and so last once manager 3 has gone.
  const more = ({ e, m }) => ({ [e[2]]: { managers: [m[0], m[1], m[2]] } });
  const { admin, roundId, e, m } = await publishedRound({ engineers: 3, managers: 3, more });
  const runId = await amended(admin, { roundId, leavers: [m[2]] });
  await admin.call(publishRunOp, { runId, acknowledge: true });
  const mails = await db().mail.findMany({ where: { roundId, kind: 'amended' } });
  expect(Object.fromEntries(mails.map(({ personId, subject }) => [personId, subject]))).toEqual({
    [m[2]]: 'A change for you in Spring',
    [e[2]]: 'Your score in Spring has changed',
  });
});

test('an answer is adopted as a run, or as an amendment whose own pins are no reason why not', async () => {
  const { admin, roundId, e, p, solve } = await closedRound({ engineers: 5 });
  async function adopted(runId, personId) {
    const answer = await admin.call(askWhyNotOp, { runId, personId, projectId: p[1], keepOtherTeams: true });
    await finishRun(answer.id);
    const { id } = await admin.call(adoptAnswerOp, { runId: answer.id });
    expect(await teamsOf(admin, id)).toEqual(await teamsOf(admin, answer.id));
    return admin.call(getRunOp, { runId: id });
  }
  const first = await solve();
  await expect(admin.call(adoptAnswerOp, { runId: first })).rejects.toThrow('Only the answer to a question');
  const run = await adopted(first, e[3]);
  // Without the pin that forced it, engineer 3 and the team would rather have each other.
  expect(run).toMatchObject({
    ...{ number: 2, kind: 'edited', base: { id: first }, question: { person: { id: e[3] } } },
    summary: { pins: 0, status: 'unresolved' },
  });
  await admin.call(publishRunOp, { runId: run.id, acknowledge: true });

  const held = await amended(admin, { roundId, leavers: [e[4]] });
  expect(await adopted(held, e[0])).toMatchObject({ pending: true });
});
