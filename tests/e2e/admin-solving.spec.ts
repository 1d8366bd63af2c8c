import { closeRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { runTercet } from '../support/tercet-process';
import { expect, expectAccessible, PHONE, test } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { roundOf } from './support/staff-pages';
import {
  adminAt,
  follow,
  newestRound,
  openTab,
  pick,
  press,
  rowsOf,
  solved,
  startRule,
  teamOf,
} from './support/workbench';

const tercet = serveDemo();

/** Closes the demo's round and solves it. `withRules` adds a pin and a forbid, and a second run under them. */
async function solveDemo({ withRules }) {
  const { admin, roundId } = await newestRound(tercet);
  await admin.call(closeRoundOp, { roundId });
  await solved(admin, { roundId });
  if (!withRules) return;
  const { idOf } = await roundOf(tercet, admin, roundId);
  const add = (kind, names, reason) =>
    admin.call(addRuleOp, { roundId, kind, agentIds: names.map(idOf), reason });
  await add('pin', ['Noah Brandt', 'Harbour'], 'Promised at his review');
  await add('forbid', ['Olga Petrenko', 'Ledger'], 'Audits the ledger');
  await solved(admin, { roundId, settings: { tau: 0.25 } });
}

test('close, solve, review and verify the demo company @admin', async ({ newPage }, testInfo) => {
  const page = await newPage();
  await adminAt(page, tercet, '');
  await press(page, 'Close round');
  await press(page, 'Close and seal');
  await page.getByText('Change the settings').click();
  await expectAccessible(page);
  await press(page, 'Solve');

  await expect(page.getByText('Stable, and proven the best possible')).toBeVisible();
  await expect(page.getByText('No seat is empty')).toBeVisible();
  await expect(teamOf(page, 'Ledger')).toContainText(/Tove Lindqvist.*Chloé Marchand\s*87%/);
  await expect(page.getByText('Every seat is taken.')).toBeVisible();
  await expect(page.getByText('Each would gain at least 20 points').first()).toBeVisible();
  await expect(page.getByRole('img', { name: 'Managers with a team, by satisfaction' })).toBeVisible();
  await expectAccessible(page);

  const [market, result] = ['Input', 'Result'].map((name) => testInfo.outputPath(`${name}.json`));
  for (const [name, file] of Object.entries({ Input: market, Result: result })) {
    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, name)]);
    await download.saveAs(file);
  }
  const checked = await runTercet(['check', market, result]);
  expect(checked.status, checked.output).toBe(0);

  await teamOf(page, 'Ledger').getByRole('button', { name: 'Chloé Marchand' }).click();
  await expect(page.getByRole('dialog')).toContainText(/Tove Lindqvist/);
  await expect(page.getByRole('dialog')).toContainText('87%');
  await expectAccessible(page);
});

test('name a contradiction, mend it, and compare the runs @admin', async ({ newPage }) => {
  await solveDemo({ withRules: false });
  const page = await newPage();
  await adminAt(page, tercet, '/rules');
  for (const project of ['Harbour', 'Ledger']) {
    await startRule(page, 'pin');
    await pick(page, 'Person', 'Noah Brandt');
    await pick(page, 'Project', project);
    await page.getByLabel('Reason').fill('Promised at his review');
    await press(page, 'Add rule');
    await expect(rowsOf(page, 'Rules').first()).toContainText(`Noah Brandt is pinned to ${project}`);
  }
  await expect(page.getByText('Noah Brandt is pinned to more than one project')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Remove: Noah Brandt is pinned to Ledger.');
  await press(page, 'Remove');
  await expect(page.getByText('These rules cannot all hold')).toBeHidden();

  await startRule(page, 'forbid');
  await pick(page, 'Engineer', 'Olga Petrenko');
  await pick(page, 'Project', 'Ledger');
  await page.getByLabel('Reason').fill('Audits the ledger');
  await expectAccessible(page);
  await press(page, 'Add rule');
  await expect(rowsOf(page, 'Rules').first()).toContainText('Olga Petrenko and Ledger may not be together');

  await openTab(page, 'Runs');
  await page.getByText('Change the settings').click();
  await page.getByLabel('Tolerance').selectOption({ label: '25 points: looser' });
  await press(page, 'Solve');
  await expect(teamOf(page, 'Harbour')).toContainText('Noah Brandt');

  await openTab(page, 'Runs');
  for (const number of [1, 2]) await page.getByLabel(`Compare run ${number}`).check();
  await expectAccessible(page);
  await follow(page, 'Compare 2 runs');
  await expect(page.getByRole('row', { name: /^Tolerance/ })).toContainText(/20 points.*25 points/);
  await expect(rowsOf(page, 'From run 1 to run 2').filter({ hasText: 'Noah Brandt' })).toContainText(
    /Not placed.*Harbour/,
  );
  await expectAccessible(page);
});

test('ask why not, on a phone @admin', async ({ newPage }) => {
  await solveDemo({ withRules: true });
  const page = await newPage(PHONE);
  await adminAt(page, tercet, '/runs');
  await page.getByRole('link', { name: /^Run 2/ }).click();
  await expect(teamOf(page, 'Harbour')).toBeVisible();
  await expectAccessible(page);
  await follow(page, 'Why not?');
  await pick(page, 'Person', 'Olga Petrenko');
  await pick(page, 'Project', 'Ledger');
  await press(page, 'Find out');
  await expect(page.getByText('Reason given: “Audits the ledger”')).toBeVisible();
  await expectAccessible(page);

  await pick(page, 'Person', 'Hiro Tanabe');
  await pick(page, 'With manager (optional)', 'Tove Lindqvist');
  await press(page, 'Find out');
  await expect(
    page.getByRole('heading', { name: 'Hiro Tanabe on Ledger with Tove Lindqvist' }),
  ).toBeVisible();
  await expect(rowsOf(page, 'What would change').filter({ hasText: 'Chloé Marchand' })).toContainText(
    /Ledger/,
  );
  await page.getByRole('radio', { name: /gain/ }).check();
  await expect(rowsOf(page, 'What would change').filter({ hasText: 'Hiro Tanabe' })).toBeVisible();
  await expectAccessible(page);
});

test('sweep the tolerance, the balance and an aim, then reopen @admin', async ({ newPage }) => {
  await solveDemo({ withRules: true });
  const page = await newPage();
  await adminAt(page, tercet, '/runs');
  await page.getByText('Change the settings').click();
  await press(page, 'Go back to the round’s settings');
  await press(page, 'Sweep tolerance');
  const runs = page.getByRole('table', { name: 'The sweep’s runs' });
  await expect(runs.getByRole('row', { name: /^Unlimited/ })).toContainText(/Best possible.*Nothing/);
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(runs.getByRole('row')).toHaveCount(8);
  await expectAccessible(page);

  await openTab(page, 'Runs');
  await press(page, 'Sweep balance');
  await expect(page.getByText('0 of 32 have set a balance of their own')).toBeVisible();
  await expect(runs.getByText('Best possible')).toHaveCount(5);

  await openTab(page, 'Runs');
  await press(page, 'Sweep fairness');
  await expect(page.getByRole('img', { name: 'Engineers below 50% across the sweep' })).toBeVisible();
  await expect(runs.getByText('Best possible')).toHaveCount(4);

  await press(page, 'Reopen');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Reopen/ })
    .click();
  await expect(page.getByRole('button', { name: 'Close round' })).toBeVisible();
  await openTab(page, 'Runs');
  await expect(page.getByText('Outdated', { exact: true })).toHaveCount(18);
});
