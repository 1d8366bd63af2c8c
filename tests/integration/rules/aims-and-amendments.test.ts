import { expect, it } from 'vitest';
import { exportRunScoresOp, exportRunTeamsOp } from '@/lib/domain/api/exports';
import { checkPublicationOp, publishRunOp, startAmendmentOp } from '@/lib/domain/api/publications';
import { closeRoundOp, createRoundOp, openRoundOp } from '@/lib/domain/api/rounds';
import { listRunRulesOp } from '@/lib/domain/api/run-reviews';
import { getRunOp, listRunsOp, startRunOp, startSweepOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { finishRun, storeAnswer } from '../../support/company';
import { closedFirm, SECURITY } from '../../support/firm';

async function amend({ admin, roundId }, leavers) {
  const { runId } = await admin.call(startAmendmentOp, { roundId, leavers });
  await finishRun(runId);
  return runId;
}

/** The same people in a later round, with these answers. */
async function nextRound({ admin, roundId: copyOf }, answers) {
  const { id: roundId } = await admin.call(createRoundOp, { name: 'Autumn', copyOf, copyRules: true });
  await admin.call(openRoundOp, { roundId });
  for (const [id, preferences] of answers) await storeAnswer(roundId, id, preferences);
  await admin.call(closeRoundOp, { roundId });
  return async (aims) => {
    const { id } = await admin.call(startRunOp, { roundId, aims });
    await finishRun(id);
    return id;
  };
}

it('gives a specialist’s seat to a specialist, and says so when there is none', async () => {
  // Engineer 8 has Security and did not answer, so engineer 7 would be the happier choice.
  const firm = await closedFirm({ engineers: 8, silent: [7] });
  const { admin, e, p, rule, setProject, teamsOf } = firm;
  await rule('load', [], { max: 2 });
  await rule('pin', [e[4], p[2]]);
  await rule('pin', [e[5], p[2]]);
  await setProject(0, { needs: [SECURITY] });
  await firm.publish();
  const kept = await amend(firm, [e[0]]);
  expect((await teamsOf(kept))['Project 1']).toEqual([2, 8]);
  await admin.call(publishRunOp, { runId: kept });

  const runId = await amend(firm, [e[7]]);
  expect((await teamsOf(runId))['Project 1']).toEqual([2, 7]);
  expect((await admin.call(listRunRulesOp, { runId })).items[0]).toMatchObject({
    sentence: 'Project 1 needs at least 1 with the skill Security.',
    unmetOn: [{ name: 'Project 1' }],
  });
  expect((await admin.call(checkPublicationOp, { runId })).toAcknowledge).toBe(
    'These teams fall short of 1 need.',
  );
  const sheet = await (await admin.raw(exportRunTeamsOp, { runId, format: 'csv' })).text();
  expect(sheet).toMatch(
    /Needs met,Needs not met\s+Project 1,Manager \d,Engineer 2,.*,,At least 1 with the skill Security/,
  );
});

it('exports every team of a manager who leads two, and hands a leaver’s to one who has room', async () => {
  const firm = await closedFirm();
  const { admin, m, p, rule } = firm;
  await rule('load', [], { max: 3 });
  for (const [manager, project] of [
    [m[0], p[0]],
    [m[0], p[1]],
    [m[1], p[2]],
  ])
    await rule('pin', [manager, project]);
  const runId = await firm.publish();
  const text = async (op, id) => (await admin.raw(op, { runId: id, format: 'csv' })).text();
  expect(await text(exportRunScoresOp, runId)).toContain('Manager 1,,manager,"Project 1; Project 2"');
  expect((await text(exportRunTeamsOp, runId)).match(/Manager 1/g)).toHaveLength(4);
  expect((await text(exportRunTeamsOp, await amend(firm, [m[0]]))).match(/Manager 2/g)).toHaveLength(6);
});

it('keeps present teams when asked, from the last publication or from a newer roster', async () => {
  const firm = await closedFirm();
  const { admin, e, p, teamsOf } = firm;
  await firm.rule('load', [], { max: 2 });
  const sweep = (varies) => admin.call(startSweepOp, { roundId: firm.roundId, varies });
  await expect(sweep('continuity')).rejects.toThrow('Nobody has a present team');
  const { items } = await admin.call(listRunsOp, {
    roundId: firm.roundId,
    sweepId: (await sweep('fairness')).id,
  });
  expect(items.map(({ aims }) => aims.fairness)).toEqual([5, 2, 0.5, 0]);
  await firm.publish();

  const solve = await nextRound(firm, [
    [e[0], { projects: [p[1], p[0], p[2]] }],
    [e[2], { projects: [p[0], p[1], p[2]] }],
  ]);
  expect((await teamsOf(await solve({ continuity: 0 })))['Project 1']).toContain(3);
  const runId = await solve({ continuity: 0.3 });
  expect((await teamsOf(runId))['Project 1']).toEqual([1, 2]);
  expect((await admin.call(getRunOp, { runId })).summary.moves).toEqual({ count: 0, of: 8 });

  for (const [id, presentProjectId] of [
    [e[1], p[2]],
    [e[5], p[0]],
  ])
    await db().person.update({ where: { id }, data: { presentProjectId, presentSince: new Date() } });
  expect((await teamsOf(await solve({ continuity: 0.3 })))['Project 1']).toEqual([1, 6]);
});

it('puts first those whom the last round left out', async () => {
  const firm = await closedFirm({ engineers: 3, managers: 1, seats: [2], silent: [2] });
  const { e, p, teamsOf } = firm;
  expect(await teamsOf(await firm.publish())).toEqual({ 'Project 1': [1, 2] });
  const solve = await nextRound(
    firm,
    e.slice(0, 2).map((id) => [id, { projects: p }]),
  );
  expect((await teamsOf(await solve()))['Project 1']).toEqual([1, 2]);
  expect((await teamsOf(await solve({ goesFirst: 'left-out' })))['Project 1']).toContain(3);
});
