import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { startAmendmentOp } from '@/lib/domain/api/publications';
import { addRuleOp } from '@/lib/domain/api/rules';
import { downloadRunMarketOp, downloadRunResultOp, getRunOp, saveEditedRunOp } from '@/lib/domain/api/runs';
import { finishRun } from '../../support/company';
import { auditCount, closedRound, publishedRound } from '../../support/staffed-round';
import { runTercet, scratchFolder } from '../../support/tercet-process';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

async function download(admin, runId, names = false) {
  const [market, result] = ['market', 'result'].map((what) => path.join(folder, `${runId}-${what}.json`));
  writeFileSync(market, await (await admin.raw(downloadRunMarketOp, { runId, names })).text());
  writeFileSync(result, await (await admin.raw(downloadRunResultOp, { runId })).text());
  return { market, result, stored: JSON.parse(readFileSync(result, 'utf8')) };
}

async function tercet(...args) {
  const { status, output } = await runTercet([...args, '--json']);
  return { status, printed: JSON.parse(output.split('\n').find((line) => line.startsWith('{'))) };
}

it('lets tercet check verify a run, and tercet solve reproduce it, under its settings and rules', async () => {
  const { admin, roundId, e, m, p, solve } = await closedRound({ engineers: 6, managers: 3 });
  await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [e[5], p[0]], reason: 'Promised' });
  await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [e[2], m[1]], reason: 'Family' });
  const runId = await solve({ settings: { tau: 0.25, gamma: 0.7 }, effort: 0.5 });
  const { market, result, stored } = await download(admin, runId);
  expect(stored).toMatchObject({ seal: (await admin.call(getRunOp, { runId })).seal, pins: [[e[5], p[0]]] });
  expect(await tercet('check', market, result)).toMatchObject({
    status: 0,
    printed: { total: stored.total },
  });
  expect(await tercet('solve', market, '--effort', '0.5')).toEqual({ status: 0, printed: stored });
  for (const what of ['market', 'result'])
    expect(await auditCount(roundId, `run.${what}-downloaded`)).toBe(1);
});

it('verifies an amendment with names, but not against the market before it', async () => {
  const { admin, roundId, e, runId: first } = await publishedRound();
  const { runId } = await admin.call(startAmendmentOp, { roundId, leavers: [e[3]] });
  await finishRun(runId);
  const { market, result } = await download(admin, runId, true);
  expect(readFileSync(market, 'utf8')).toContain('Engineer 1');
  expect((await tercet('check', market, result)).status).toBe(0);
  expect((await tercet('check', (await download(admin, first)).market, result)).status).toBe(1);
});

it('gives tercet check the same blocking for an edit as the page shows', async () => {
  const { admin, m, e, p, solve } = await closedRound();
  const teams = [{ project: p[0], manager: m[0], engineers: [e[2], e[3]] }];
  const { id } = await admin.call(saveEditedRunOp, { runId: await solve(), teams });
  const { market, result, stored } = await download(admin, id);
  expect(await tercet('check', market, result)).toMatchObject({
    status: 1,
    printed: { valid: true, stable: false, blocking: stored.blocking },
  });
});
