import { expect, it } from 'vitest';
import {
  checkPublicationOp,
  listPublicationsOp,
  previewResultOp,
  publishRunOp,
  withdrawPublicationOp,
} from '@/lib/domain/api/publications';
import { getMyResultOp } from '@/lib/domain/api/results';
import { getRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { getRunFindingsOp } from '@/lib/domain/api/run-reviews';
import { NO_AIMS } from '@/lib/domain/rules/aims';
import { DEFAULT_SETTINGS } from '@/lib/matching/market/types';
import { readRuling } from '@/lib/server/rules/read-ruling';
import { latestSeal, sealedMarket } from '@/lib/server/rounds/seal-round';
import { addRun } from '@/lib/server/runs/add-run';
import { db } from '@/lib/server/db';
import { addPerson, finishRun } from '../../support/company';
import { auditCount, closedRound, mailed, publishedRound } from '../../support/staffed-round';

it('gives one publication and one set of mails for a double click and two admins', async () => {
  const { admin, roundId, solve } = await closedRound();
  const other = await addPerson('Otto Admin', ['admin']);
  const runId = await solve();
  expect(await admin.call(checkPublicationOp, { runId })).toMatchObject({
    refusal: null,
    toAcknowledge: null,
    recipients: 8,
  });
  const receipts = await Promise.all(
    [admin, admin, other].map((caller) => caller.call(publishRunOp, { runId })),
  );
  expect(new Set(receipts.map(({ id }) => id)).size).toBe(1);
  expect(await mailed(roundId, 'published')).toHaveLength(8);
  expect(await auditCount(roundId, 'publication.published')).toBe(1);
  expect(JSON.stringify(await db().mail.findMany({ where: { roundId } }))).not.toMatch(
    /Engineer|Manager|Project|%/,
  );
});

it('lets one of two rival runs through', async () => {
  const { admin, roundId, solve } = await closedRound();
  const runs = [await solve(), await solve()];
  const replies = await Promise.all(runs.map((runId) => admin.raw(publishRunOp, { runId })));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await mailed(roundId, 'published')).toHaveLength(8);
});

it('refuses an infeasible run, acknowledged or not', async () => {
  const { admin, roundId, e, m, p, solve } = await closedRound();
  // Each pinned project could be led by manager 1, but not both at once.
  for (const [index, engineer] of [e[0], e[2]].entries()) {
    await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [engineer, p[index]], reason: 'Needed' });
    await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [engineer, m[1]], reason: 'Family' });
  }
  await expect(solve()).rejects.toThrow('The rules contradict each other');

  // The check before solving is no proof the other way, so put these rules past it.
  const { id: sealId } = await latestSeal(db(), roundId);
  const rules = await readRuling(db(), roundId, await sealedMarket(db(), sealId), DEFAULT_SETTINGS, NO_AIMS);
  const plan = { roundId, sealId, kind: 'solve', effort: 1, ...rules };
  const runId = await addRun(db(), plan, new Date());
  await finishRun(runId);
  expect((await admin.call(getRunFindingsOp, { runId })).obstacles[0].message).toContain(
    'Engineer 1 to Project 1',
  );
  await expect(admin.call(publishRunOp, { runId, acknowledge: true })).rejects.toThrow(
    'no teams that keep all the rules',
  );
});

it('withdraws to closed, tells everyone once, and keeps the old version', async () => {
  const { admin, roundId, runId, publication } = await publishedRound();
  const withdraw = () => admin.call(withdrawPublicationOp, { publicationId: publication.id });
  await Promise.all([withdraw(), withdraw()]);
  expect(await admin.call(getRoundOp, { roundId })).toMatchObject({ state: 'closed', publishedAt: null });
  expect(await mailed(roundId, 'withdrawn')).toHaveLength(8);

  await admin.call(publishRunOp, { runId });
  await withdraw();
  const { items } = await admin.call(listPublicationsOp, { roundId });
  expect(items.map(({ version, state }) => [version, state])).toEqual([
    [2, 'current'],
    [1, 'withdrawn'],
  ]);
  expect(await db().placement.count({ where: { publicationId: publication.id } })).toBe(8);
});

it('previews exactly what a person then sees', async () => {
  const { admin, roundId, engineers, e, solve } = await closedRound();
  const runId = await solve();
  const preview = await admin.call(previewResultOp, { runId, agentId: e[0] });
  expect(preview.team.manager.name).toBe('Manager 1');
  expect(await auditCount(roundId, 'run.previewed')).toBe(1);
  await admin.call(publishRunOp, { runId });
  const seen = await engineers[0].call(getMyResultOp, { roundId, agentId: e[0] });
  const sorted = (view) => ({
    ...view,
    team: { ...view.team, engineers: view.team.engineers.map(({ name }) => name).sort() },
  });
  expect(sorted(seen)).toMatchObject(sorted(preview));
});
