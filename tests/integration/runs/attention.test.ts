import { expect, test } from 'vitest';
import { erasePersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp, createRoundOp, openRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp, removeRuleOp } from '@/lib/domain/api/rules';
import { getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import { getRunOp, listRunsOp, nameRunOp, saveEditedRunOp, startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { finishRun, storeAnswer } from '../../support/company';
import { closedFirm } from '../../support/firm';
import { closedRound } from '../../support/staffed-round';

test('gives each poor score its cause, and knows who fared poorly in the round before', async () => {
  const { admin, roundId, e, p, solve } = await closedRound();
  await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [e[0], p[1]] });
  const before = await solve();
  await admin.call(publishRunOp, { runId: before, acknowledge: true });
  const findings = await admin.call(getRunFindingsOp, { runId: before });
  const first = findings.poor.find(({ id }) => id === e[0]);
  expect(first).toMatchObject({ satisfaction: 0, wanted: p[0], lastRound: null });
  expect(first.cause).toBe(
    'Project 2 is their 2nd choice. They wanted Project 1, which is full. A rule pins them in place.',
  );

  // A run of the first release has no causes stored.
  await db().$executeRaw`UPDATE "Run" SET summary = summary - 'poor' WHERE id = ${before}`;
  expect(await admin.call(getRunFindingsOp, { runId: before })).toEqual(findings);

  const next = {
    roundId: (await admin.call(createRoundOp, { name: 'Autumn', copyOf: roundId, copyRules: true })).id,
  };
  await admin.call(openRoundOp, next);
  for (const { agentId, preferences } of await db().answer.findMany({ where: { roundId } }))
    await storeAnswer(next.roundId, agentId, agentId === e[2] ? { projects: [p[0]] } : preferences);
  await admin.call(closeRoundOp, next);
  const { id: runId } = await admin.call(startRunOp, next);
  await finishRun(runId);
  expect(findings.poor.map(({ id }) => id)).toContain(e[2]);
  const { again } = await admin.call(getRunFindingsOp, { runId });
  expect(again.filter(({ side }) => side === 'engineer')).toMatchObject([
    { id: e[3], placed: false, lastRound: { placed: false } },
    { id: e[0], placed: true, lastRound: { placed: true, satisfaction: 0 } },
  ]);
});

test('a newer rule outdates the runs that break it, until it is removed or an edit keeps it', async () => {
  const { admin, roundId, e, m, p, solve } = await closedRound();
  const runId = await solve();
  const state = async () =>
    (await admin.call(listRunsOp, { roundId })).items.map(({ outdated, breaks }) => [outdated, breaks]);
  await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [e[0], p[0]] });
  expect(await state()).toEqual([[false, undefined]]);

  const rule = await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [e[3], p[1]] });
  const teams = [
    { project: p[0], manager: m[0], engineers: [e[0], e[1]] },
    { project: p[1], manager: m[1], engineers: [e[3]] },
  ];
  await admin.call(saveEditedRunOp, { runId, teams });
  expect(await state()).toEqual([
    [false, undefined],
    [true, 'Engineer 4 is pinned to Project 2.'],
  ]);
  await admin.call(removeRuleOp, { ruleId: rule.id });
  expect(await state()).toEqual([
    [false, undefined],
    [false, undefined],
  ]);
});

test('removing the rule that raised a load outdates the run that used it', async () => {
  const { admin, rule, solve } = await closedFirm();
  const load = await rule('load', [], { max: 2 });
  const runId = await solve();
  await admin.call(removeRuleOp, { ruleId: load.id });
  expect(await admin.call(getRunOp, { runId })).toMatchObject({
    outdated: true,
    breaks: expect.stringMatching(/^Manager/),
  });
});

test('a run’s name stays out of the audit log, and loses the name of a person who is erased', async () => {
  const { admin, roundId, e, solve } = await closedRound();
  const runId = await solve();
  const nameOf = async () => (await admin.call(getRunOp, { runId })).name;
  await admin.call(nameRunOp, { runId, name: ' Without engineer 4 ' });
  expect(await nameOf()).toBe('Without engineer 4');
  expect(await db().auditEvent.findMany({ where: { roundId, action: 'run.named' } })).toEqual([
    expect.objectContaining({ details: { runId } }),
  ]);
  await admin.call(updatePersonOp, { personId: e[3], active: false });
  await admin.call(erasePersonOp, { personId: e[3] });
  expect(await nameOf()).toBe('Without Former colleague');
});
