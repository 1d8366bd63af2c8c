import { beforeAll, expect, test } from 'vitest';
import * as ops from '@/lib/domain/api/exports';
import { updatePersonOp } from '@/lib/domain/api/people';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { addCompany, answerAll, finishRun } from '../../support/company';
import { auditOf, csvRows } from './importing';

const SATISFACTION = 'Satisfaction (0 to 100, higher is better)';

async function solvedCompany(size = {}) {
  const company = await addCompany({ ...size, round: { name: 'Été / 2026' } });
  const { admin, roundId } = company;
  await answerAll(company);
  await db().answer.deleteMany({ where: { agentId: company.engineers[3].id } });
  await admin.call(closeRoundOp, { roundId });
  const { id: runId } = await admin.call(startRunOp, { roundId });
  await finishRun(runId);
  return { ...company, runId };
}

let published;
beforeAll(async () => {
  published = await solvedCompany();
  await published.admin.call(publishRunOp, { runId: published.runId });
});

test('an admin gets every team and score of a run, as its result has them', async () => {
  const { admin, runId, engineers } = published;
  const { result } = await db().run.findUnique({ where: { id: runId } });
  const teams = await csvRows(admin, ops.exportRunTeamsOp, { runId });
  expect(teams.map(({ Status }) => Status)).toEqual(['placed', 'placed', 'placed', 'not placed']);

  const scores = await csvRows(admin, ops.exportRunScoresOp, { runId });
  expect(scores).toHaveLength(8);
  expect(Number(scores[0][SATISFACTION])).toBeCloseTo(result.satisfaction[engineers[0].id] * 100, 0);
  expect(scores[3]).toMatchObject({
    [SATISFACTION]: '',
    Note: expect.stringContaining('no preferences given'),
  });
  expect(await csvRows(admin, ops.exportScoresOp, { roundId: published.roundId })).toEqual(scores);
  expect(await auditOf(admin.id)).toEqual(expect.arrayContaining(['teams.exported', 'scores.exported']));
});

test('a manager gets the teams under the names of their day, and no score but their own', async () => {
  const {
    admin,
    managers: [manager],
    roundId,
  } = published;
  await admin.call(updatePersonOp, { personId: manager.id, name: 'Renamed' });
  const teams = await csvRows(manager, ops.exportTeamsOp, { roundId });
  expect(teams).toHaveLength(3);
  expect(Object.keys(teams[0])).toEqual(['Project', 'Manager', 'Engineer']);
  expect(teams.map((row) => row.Manager)).toContain('Manager 1');
  expect((await csvRows(manager, ops.exportScoresOp, { roundId })).map((row) => row.Name)).toEqual([
    'Manager 1',
  ]);
});

test('statistics cover only groups of five or more', async () => {
  const { admin, managers, roundId, runId } = await solvedCompany({ engineers: 7, seats: [4, 3] });
  await admin.call(publishRunOp, { runId });
  const rows = await csvRows(managers[0], ops.exportSpreadOp, { roundId });
  expect(rows[0]).toMatchObject({ Side: 'engineers', Count: '6' });
  expect(rows.at(-1)).toMatchObject({ Side: 'projects', Group: 'too few to show', Count: '' });
  expect(
    await csvRows(published.managers[0], ops.exportSpreadOp, { roundId: published.roundId }),
  ).toContainEqual(expect.objectContaining({ Side: 'engineers', Group: 'not placed', Count: '1' }));
});

test('nothing is exported to a manager before publication, nor ever to an engineer', async () => {
  const {
    managers: [manager],
    roundId,
    runId,
  } = await solvedCompany();
  expect((await manager.raw(ops.exportTeamsOp, { roundId })).status).toBe(404);
  expect((await manager.raw(ops.exportRunTeamsOp, { runId })).status).toBe(403);
  expect((await manager.raw(ops.exportPreferencesOp, { roundId })).status).toBe(403);
  expect((await published.engineers[0].raw(ops.exportTeamsOp, { roundId: published.roundId })).status).toBe(
    403,
  );
});

test("the audit log exports whole or by round, and a round's name is safe in a file's", async () => {
  const { admin, roundId } = published;
  const entries = await db().auditEvent.count();
  expect(await csvRows(admin, ops.exportAuditOp, {})).toHaveLength(entries);
  const ofRound = await csvRows(admin, ops.exportAuditOp, { roundId });
  expect(new Set(ofRound.map((row) => row.Round))).toEqual(new Set(['Été / 2026']));
  expect(ofRound[0]).toMatchObject({ Who: 'Ada Admin', Did: 'drafted the round' });

  const { headers } = await admin.raw(ops.exportTeamsOp, { roundId });
  expect(decodeURIComponent(headers.get('content-disposition'))).toContain('Été 2026 teams.xlsx');
});
