import { test, expect } from 'vitest';
import { saveAnswerOp, getAnswerOp } from '@/lib/domain/api/answers';
import { countFormerAnswerOp, listParticipantsOp, changeParticipantsOp } from '@/lib/domain/api/participants';
import { exportPersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { setPrivateNoteOp } from '@/lib/domain/api/private-notes';
import { updateProjectOp } from '@/lib/domain/api/projects';
import {
  publishRunOp,
  previewResultOp,
  startAmendmentOp,
  listAmendmentCandidatesOp,
} from '@/lib/domain/api/publications';
import { listAuditOp, namedDetails } from '@/lib/domain/api/records';
import { getMyResultOp } from '@/lib/domain/api/results';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { startRunOp, downloadRunMarketOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { addCompany, finishRun, storeAnswer, addPerson } from '../../support/company';
import { closedRound, publishedRound, mailed } from '../../support/staffed-round';

const handOver = ({ admin }, projectId, owner) =>
  admin.call(updateProjectOp, { projectId, ownerId: owner?.id ?? null });

async function handedOverWhileOpen() {
  const company = await addCompany();
  const {
    roundId,
    engineers,
    owners: [former, successor],
    projects,
  } = company;
  const own = { roundId, agentId: projects[0].id };
  const preferences = { engineers: [engineers[3].id, engineers[2].id] };
  await former.call(saveAnswerOp, { ...own, version: 0, preferences });
  await handOver(company, own.agentId, successor);
  return { ...company, former, successor, own, preferences };
}

async function sealedAnswer({ admin, roundId }, agentId) {
  await admin.call(closeRoundOp, { roundId });
  const { id: runId } = await admin.call(startRunOp, { roundId });
  await finishRun(runId);
  const { projects } = await admin.call(downloadRunMarketOp, { runId });
  return { runId, engineers: projects.find(({ id }) => id === agentId).engineers };
}

test('a new owner starts empty, the old one is told why, and the old answer does not count', async () => {
  const company = await handedOverWhileOpen();
  const { former, successor, own, preferences } = company;
  expect(await successor.call(getAnswerOp, own)).toMatchObject({ version: 0, names: {} });
  await expect(former.call(getAnswerOp, own)).rejects.toThrow('no longer its owner');
  await expect(former.call(saveAnswerOp, { ...own, version: 1, preferences })).rejects.toMatchObject({
    status: 404,
  });
  expect((await sealedAnswer(company, own.agentId)).engineers).toBeUndefined();
});

test('a hand-over that is undone gives the answer back', async () => {
  const company = await handedOverWhileOpen();
  await handOver(company, company.own.agentId, company.former);
  expect((await company.former.call(getAnswerOp, company.own)).preferences).toEqual(company.preferences);
});

test('HR can let the old answer count, and nothing of it reaches the new owner', async () => {
  const company = await handedOverWhileOpen();
  const { admin, roundId, former, successor, own, preferences } = company;
  await admin.call(countFormerAnswerOp, { ...own, counts: true });
  expect((await admin.call(listParticipantsOp, { roundId, search: 'Project 1' })).items).toMatchObject([
    { status: 'silent', formerAnswer: { ownerName: 'Owner 1', counts: true } },
  ]);
  const { runId, engineers } = await sealedAnswer(company, own.agentId);
  expect(engineers).toEqual(preferences.engineers);

  await admin.call(publishRunOp, { runId });
  const unseen = { satisfaction: null, pairs: [], missed: [], noScore: 'former-owner' };
  expect(await successor.call(getMyResultOp, own)).toMatchObject(unseen);
  expect(await admin.call(previewResultOp, { runId, agentId: own.agentId })).toMatchObject(unseen);
  expect((await successor.call(getAnswerOp, own)).preferences).toEqual({});
  const exportOf = ({ id }) => admin.call(exportPersonOp, { personId: id });
  expect((await exportOf(successor)).results.map(({ satisfaction }) => satisfaction)).toEqual([null, null]);
  expect((await exportOf(former)).handedOver).toMatchObject([{ preferences }]);
});

test('the new owner’s own answer replaces one that stood in', async () => {
  const company = await handedOverWhileOpen();
  const { admin, engineers, successor, own } = company;
  await admin.call(countFormerAnswerOp, { ...own, counts: true });
  await successor.call(saveAnswerOp, { ...own, version: 0, preferences: { engineers: [engineers[0].id] } });
  expect((await sealedAnswer(company, own.agentId)).engineers).toEqual([engineers[0].id]);
});

test('a hand-over after the close keeps the seal, and hides the answer, its score and its note', async () => {
  const round = await closedRound();
  const { admin, roundId, owners, p } = round;
  const own = { roundId, agentId: p[0] };
  await admin.call(setPrivateNoteOp, { ...own, note: 'For owner 1' });
  await handOver(round, p[0], owners[1]);
  await admin.call(publishRunOp, { runId: await round.solve() });
  const result = await owners[1].call(getMyResultOp, own);
  expect(result).toMatchObject({ satisfaction: null, pairs: [], team: { project: { id: p[0] } } });
  expect(result.privateNote).toBeUndefined();
  expect((await owners[1].call(getAnswerOp, own)).preferences).toEqual({});
});

test.each([[false], [true]])(
  'a project that changed hands joins by amendment (old answer counts: %s)',
  async (countsFormerAnswer) => {
    const round = await publishedRound();
    const { admin, roundId, owners, p } = round;
    async function amend(change) {
      const { runId } = await admin.call(startAmendmentOp, { roundId, ...change });
      await finishRun(runId);
      await admin.call(publishRunOp, { runId, acknowledge: true });
      return admin.call(downloadRunMarketOp, { runId });
    }
    await amend({ leavers: [p[1]] });
    await handOver(round, p[1], owners[0]);
    expect((await admin.call(listAmendmentCandidatesOp, { roundId })).outsiders).toContainEqual({
      ...{ id: p[1], name: 'Project 2', side: 'project', answeredIn: null },
      formerAnswer: { ownerName: 'Owner 2', answeredIn: 'Spring' },
    });

    const { projects } = await amend({ joiners: [{ agentId: p[1], side: 'project', countsFormerAnswer }] });
    expect('engineers' in projects.find(({ id }) => id === p[1])).toBe(countsFormerAnswer);
    const own = { roundId, agentId: p[1] };
    expect((await owners[0].call(getAnswerOp, own)).preferences).toEqual({});
    expect(await owners[0].call(getMyResultOp, own)).toMatchObject({ satisfaction: null, pairs: [] });
  },
);

test('someone who changes sides starts again, without the rules about their old side', async () => {
  const { admin, roundId, engineers, managers, projects } = await addCompany();
  const [agentId, ...others] = engineers.map(({ id }) => id);
  await storeAnswer(roundId, agentId, { managers: [managers[0].id], projects: [projects[0].id] });
  await admin.call(addRuleOp, { roundId, kind: 'apart', agentIds: [agentId, others[0], others[1]] });
  await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [agentId, managers[0].id] });
  await admin.call(updatePersonOp, { personId: agentId, roles: ['manager'] });
  const add = () => admin.call(changeParticipantsOp, { roundId, add: [{ agentId, side: 'manager' }] });
  await expect(add()).rejects.toThrow('Take them out of the engineers first');

  await admin.call(changeParticipantsOp, { roundId, remove: [agentId] });
  await add();
  expect(await engineers[0].call(getAnswerOp, { roundId, agentId })).toMatchObject({
    agent: { side: 'manager' },
    state: 'open',
    version: 0,
  });
  expect(await db().rule.findMany({ where: { roundId } })).toMatchObject([{ agentIds: others.slice(0, 2) }]);
});

test('a version stays with the owner of its day, and the next goes to the new one', async () => {
  const round = await publishedRound();
  const { admin, roundId, owners, e, p } = round;
  const successor = await addPerson('Nora New', ['owner']);
  const own = { roundId, agentId: p[0] };
  await handOver(round, p[0], successor);
  expect(await owners[0].call(getMyResultOp, own)).toMatchObject({ satisfaction: 1 });
  const [entry] = (await admin.call(listAuditOp, { search: owners[0].id, action: 'project.updated' })).items;
  expect(namedDetails(entry)).toEqual({ formerOwnerId: 'Owner 1', ownerId: 'Nora New' });

  const { runId } = await admin.call(startAmendmentOp, { roundId, leavers: [e[3]] });
  await finishRun(runId);
  await admin.call(setPrivateNoteOp, { ...own, runId, note: 'Welcome' });
  const preview = await admin.call(previewResultOp, { runId, agentId: p[0] });
  expect(preview).toMatchObject({
    satisfaction: null,
    privateNote: 'Welcome',
    teams: [{ owner: { id: successor.id } }],
  });
  await admin.call(publishRunOp, { runId });
  expect(await successor.call(getMyResultOp, own)).toMatchObject(preview);
  expect(await mailed(roundId, 'amended')).toContain(successor.id);
  await expect(owners[0].call(getMyResultOp, own)).rejects.toThrow('no longer its owner');
});
