import { test, expect } from 'vitest';
import { statusOf } from '@/components/runs/run-wording';
import { getAnswerOp } from '@/lib/domain/api/answers';
import { exportTeamsOp, exportRunTeamsOp, exportAuditOp } from '@/lib/domain/api/exports';
import { listPastTeamsOp } from '@/lib/domain/api/history';
import { updatePersonOp, erasePersonOp } from '@/lib/domain/api/people';
import { setPrivateNoteOp } from '@/lib/domain/api/private-notes';
import { updateProjectOp } from '@/lib/domain/api/projects';
import {
  startAmendmentOp,
  publishRunOp,
  discardAmendmentOp,
  previewResultOp,
  listPublicationsOp,
  checkPublicationOp,
} from '@/lib/domain/api/publications';
import { listAuditOp, namedDetails } from '@/lib/domain/api/records';
import { getMyResultOp } from '@/lib/domain/api/results';
import { addRuleOp } from '@/lib/domain/api/rules';
import { getRunBoardOp, askWhyNotOp } from '@/lib/domain/api/run-reviews';
import {
  saveEditedRunOp,
  getRunOp,
  downloadRunMarketOp,
  checkAdoptionOp,
  adoptAnswerOp,
  retryRunOp,
} from '@/lib/domain/api/runs';
import { judgeHolding } from '@/lib/domain/runs/amendment-rules';
import { judgeEdit } from '@/lib/domain/runs/edit-effect';
import { Judge } from '@/lib/matching/check/judge';
import { checkMatching } from '@/lib/matching/public-api';
import { finishRun, addPerson } from '../../support/company';
import { closedFirm, SECURITY } from '../../support/firm';
import { closedRound, publishedRound } from '../../support/staffed-round';

async function amended(round, change) {
  const { runId } = await round.admin.call(startAmendmentOp, { roundId: round.roundId, ...change });
  await finishRun(runId);
  return runId;
}
const publish = ({ admin }, runId, more) => admin.call(publishRunOp, { runId, acknowledge: true, ...more });
const resultOf = ({ roundId }, reader) => reader.call(getMyResultOp, { roundId, agentId: reader.id });

test('a version keeps its names, details, descriptions, owners and contact', async () => {
  const round = await closedRound();
  const { admin, roundId, engineers, managers, owners, e, p } = round;
  for (const [index, title] of ['Tester', 'Designer'].entries())
    await admin.call(updatePersonOp, { personId: e[index], name: 'Kit Rowe', title });
  await admin.call(updateProjectOp, { projectId: p[0], description: 'As it was' });
  await publish(round, await round.solve(), { contactId: admin.id });
  const read = async () => [
    await resultOf(round, engineers[0]),
    await managers[0].call(listPastTeamsOp, { roundId }),
    await managers[0].call(getAnswerOp, { roundId, agentId: managers[0].id }),
    await (await managers[0].raw(exportTeamsOp, { roundId, format: 'csv' })).text(),
  ];
  const before = await read();
  expect(before[0].team.engineers.map(({ detail }) => detail).sort()).toEqual(['Designer', 'Tester']);

  expect(before[3]).toContain('Kit Rowe (Designer)');
  await admin.call(updatePersonOp, { personId: e[0], title: 'Lead' });
  for (const { id } of [engineers[1], owners[0], admin])
    await admin.call(updatePersonOp, { personId: id, name: `New ${id}` });
  await admin.call(updateProjectOp, { projectId: p[0], description: 'As it is', ownerId: owners[1].id });
  expect(await read()).toEqual(before);
});

test('a note for an amendment waits for it, follows its edit, and goes with an abandoned one', async () => {
  const round = await publishedRound();
  const { admin, roundId, engineers, e } = round;
  const write = (runId, agentId, note) => admin.call(setPrivateNoteOp, { roundId, runId, agentId, note });
  await write(round.runId, e[0], 'At once');
  await write(await amended(round, { leavers: [e[2]] }), e[1], 'Never');
  await admin.call(discardAmendmentOp, { roundId });

  const runId = await amended(round, { leavers: [e[2]] });
  await write(runId, e[0], 'Later');
  expect((await resultOf(round, engineers[0])).privateNote).toBe('At once');
  expect((await admin.call(previewResultOp, { runId, agentId: e[0] })).privateNote).toBe('Later');

  const { teams } = await admin.call(getRunBoardOp, { runId });
  const edit = await admin.call(saveEditedRunOp, { runId, teams });
  expect((await admin.call(listPublicationsOp, { roundId })).amendment.runId).toBe(edit.id);
  expect((await admin.call(checkPublicationOp, { runId })).laterRun.id).toBe(edit.id);
  await publish(round, edit.id);
  expect((await resultOf(round, engineers[0])).privateNote).toBe('Later');
  expect((await resultOf(round, engineers[1])).privateNote).toBeUndefined();
});

test('the teams export holds sizes and skills, and no tag or rule about people', async () => {
  const firm = await closedFirm();
  const { admin, roundId, e, p } = firm;
  await admin.call(updatePersonOp, { personId: e[0], tags: ['Clearance'] });
  await firm.setProject(0, {
    needs: [SECURITY, { of: 'tag', name: 'Clearance', bound: 'at-least', count: 1 }],
  });
  await firm.rule('apart', [e[0], e[3]]);
  await firm.rule('priority', [p[0]], { priority: 'must' });
  const runId = await firm.publish();
  for (const reply of [
    admin.raw(exportTeamsOp, { roundId, format: 'csv' }),
    admin.raw(exportRunTeamsOp, { runId, format: 'csv' }),
  ]) {
    const text = await (await reply).text();
    expect(text).toContain('Security');
    expect(text).not.toMatch(/Clearance|apart|Must run/i);
  }
});

test('an untouched edit of an amendment is as stable as the amendment', async () => {
  // Engineer 3 is everyone's next choice for project 1, and wants it.
  const round = await publishedRound({
    engineers: 3,
    more: ({ e, m, p }) => ({ [e[2]]: { managers: m, projects: p } }),
  });
  const { admin, e } = round;
  const runId = await amended(round, { leavers: [e[0]], settings: { tau: 0 } });
  const { market, teams, holds } = await admin.call(getRunBoardOp, { runId });
  const judge = new Judge(market);
  expect(judgeEdit(judge, teams).stable).toBe(false);
  expect(judgeEdit(judgeHolding(judge, holds, teams), teams).stable).toBe(true);

  const { id } = await admin.call(saveEditedRunOp, { runId, teams });
  expect((await admin.call(getRunOp, { runId: id })).summary).toMatchObject({
    status: 'stable',
    holdsPeople: true,
  });
  const saved = await admin.call(downloadRunMarketOp, { runId: id });
  expect(checkMatching(saved, teams)).toMatchObject({ valid: true, stable: true });
});

test('before an answer is adopted, the check says what the adopted run will say', async () => {
  const { admin, e, p, solve } = await closedRound();
  const { id: runId } = await admin.call(askWhyNotOp, {
    runId: await solve(),
    personId: e[0],
    projectId: p[1],
  });
  await finishRun(runId);
  expect((await admin.call(getRunOp, { runId })).summary.status).toBe('optimal');
  expect(await admin.call(checkAdoptionOp, { runId })).toEqual({ refusal: null, isStable: false });
  const { id } = await admin.call(adoptAnswerOp, { runId });
  expect((await admin.call(getRunOp, { runId: id })).summary.status).toBe('unresolved');
});

test('an amendment in which everyone leaves is called that, and needs an acknowledgement', async () => {
  const round = await publishedRound();
  const runId = await amended(round, { leavers: round.e });
  expect(statusOf(await round.admin.call(getRunOp, { runId })).label).toBe('Nobody placed');
  await expect(round.admin.call(publishRunOp, { runId })).rejects.toThrow('Nobody is placed.');
});

test('a need added after an amendment is solved must be acknowledged, by someone who has read it', async () => {
  const round = await publishedRound();
  const { admin, e, p } = round;
  const runId = await amended(round, { leavers: [e[3]] });
  await admin.call(updateProjectOp, { projectId: p[0], needs: [SECURITY] });
  const { toAcknowledge, newlyUnmet } = await admin.call(checkPublicationOp, { runId });
  expect(toAcknowledge).toBe('These teams fall short of 1 need.');
  expect(newlyUnmet).toEqual([expect.stringMatching(/Project 1.*Security/)]);
  await expect(admin.call(publishRunOp, { runId })).rejects.toThrow('fall short of 1 need');

  await admin.call(updateProjectOp, { projectId: p[1], needs: [SECURITY] });
  await expect(publish(round, runId, { acknowledged: toAcknowledge })).rejects.toThrow('2 needs');
  expect(await publish(round, runId, { acknowledged: 'These teams fall short of 2 needs.' })).toMatchObject({
    version: 2,
  });
});

test('an amendment that lacks a manager is solved again under a higher load', async () => {
  const round = await publishedRound({ engineers: 3 });
  const { admin, m } = round;
  const runId = await amended(round, { leavers: [m[0]] });
  expect(await admin.call(getRunOp, { runId })).not.toHaveProperty('hasOlderRules');
  await admin.call(updatePersonOp, { personId: m[1], maxProjects: 2 });
  expect(await admin.call(getRunOp, { runId })).toMatchObject({
    hasOlderRules: true,
    summary: { filled: 1 },
  });
  const { id } = await admin.call(retryRunOp, { runId });
  await finishRun(id);
  expect(await admin.call(getRunOp, { runId: id })).toMatchObject({ pending: true, summary: { filled: 3 } });
});

test('an amendment whose joiner has gone is refused in words, with the way on', async () => {
  const round = await publishedRound();
  const { id: personId } = await addPerson('Joy', ['engineer']);
  const runId = await amended(round, { joiners: [{ agentId: personId, side: 'engineer' }] });
  await round.admin.call(updatePersonOp, { personId, active: false });
  await round.admin.call(erasePersonOp, { personId });
  expect((await round.admin.call(checkPublicationOp, { runId })).refusal).toBe(
    'Former colleague was to join, but is no longer an active engineer. Abandon this amendment, and start another.',
  );
});

test('an engineer who was amended out can come back as a manager', async () => {
  const round = await closedRound();
  const { admin, roundId, engineers, e, m } = round;
  await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [e[3], m[1]] });
  await publish(round, await round.solve());
  await publish(round, await amended(round, { leavers: [e[3]] }));
  await admin.call(updatePersonOp, { personId: e[3], roles: ['manager'] });
  await publish(
    round,
    await amended(round, { leavers: [m[0]], joiners: [{ agentId: e[3], side: 'manager' }] }),
  );
  expect((await resultOf(round, engineers[3])).team.manager.id).toBe(e[3]);
});

test('the audit log names those in an entry’s details, and finds the entry by name or id', async () => {
  const round = await publishedRound();
  const { admin, roundId, e } = round;
  await admin.call(updatePersonOp, { personId: e[3], name: 'Lena Leaver' });
  await amended(round, { leavers: [e[3]] });
  for (const search of ['lena', e[3]]) {
    const { items } = await admin.call(listAuditOp, { roundId, search });
    expect(items.map(namedDetails)).toMatchObject([{ leavers: ['Lena Leaver'], runId: 'Run 2' }]);
  }
  const exported = await (await admin.raw(exportAuditOp, { roundId, format: 'csv' })).text();
  expect(exported).toContain('Lena Leaver');
  expect(exported).not.toMatch(/(per|prj|run)_/);
});
