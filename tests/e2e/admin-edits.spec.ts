import { listProjectsOp, updateProjectOp } from '@/lib/domain/api/projects';
import { closeRoundOp, getRoundOp, reopenRoundOp, updateRoundOp } from '@/lib/domain/api/rounds';
import { listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { listRunsOp } from '@/lib/domain/api/runs';
import { adminPages } from './support/admin-pages';
import { expect, test } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { adminAt, follow, openTab, pick, press } from './support/workbench';

const tercet = serveDemo();

test('stale forms lose nothing, and the header follows the round @admin', async ({ newPage }) => {
  const page = await newPage();
  const { admin, roundId } = await adminAt(page, tercet, '/setup');
  const [name, saved] = [page.getByLabel('Name'), page.getByText('Saved.', { exact: true })];
  const button = (label) => page.getByRole('button', { name: label, exact: true });
  const closesAt = '2099-01-20T09:00:30.000Z';

  await name.fill('Mine');
  await admin.call(updateRoundOp, { roundId, closesAt, name: 'Theirs' });
  await press(page, 'Save set-up');
  await expect(name).toHaveAccessibleDescription(/changed elsewhere to “Theirs”/);
  await press(page, 'Save set-up');
  await expect(saved).toBeVisible();
  await expect(page.getByLabel('Deadline')).toHaveValue(/2099-01-20/);
  await press(page, 'Schedule a reminder');
  await expect(saved).toBeHidden();
  const reminder = page.getByLabel(/^Reminder \d/).last();
  await reminder.fill('2099-02-01T09:00');
  await press(page, 'Save set-up');
  await expect(reminder).toHaveAccessibleDescription('A reminder must come before the deadline.');
  await reminder.fill('2099-01-15T09:00');
  await press(page, 'Save set-up');
  await expect(saved).toBeVisible();
  expect(await admin.call(getRoundOp, { roundId })).toMatchObject({ name: 'Mine', closesAt });

  await admin.call(closeRoundOp, { roundId });
  await openTab(page, 'Runs');
  await expect(button('Reopen')).toBeVisible();
  await admin.call(reopenRoundOp, { roundId });
  await openTab(page, 'Runs');
  await expect(button('Close round')).toBeVisible();
  await openTab(page, 'Set-up');
  await name.fill('Renamed');
  await admin.call(closeRoundOp, { roundId });
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(button('Reopen')).toBeVisible();
  await press(page, 'Save set-up');
  await expect(page.getByRole('heading', { name: 'Renamed', level: 1 })).toBeVisible();

  const pages = adminPages(page);
  await pages.section('Projects');
  await pages.press('Add project');
  await pages.dialog.getByLabel('Name').fill('Aardvark');
  await pages.dialog.getByRole('button', { name: 'Add project' }).dblclick();
  await pages.act('Aardvark', 'Edit');
  const stored = async () => (await admin.call(listProjectsOp, { search: 'Aardvark' })).items;
  const needs = [{ bound: 'at-most', count: 1, of: 'skill', name: 'Go' }];
  await admin.call(updateProjectOp, { projectId: (await stored())[0].id, description: 'Theirs', needs });
  await pages.dialog.getByLabel('Seats').fill('4');
  await pages.submit('Save');
  expect(await stored()).toMatchObject([{ description: 'Theirs', needs, seats: 4 }]);
});

test('Solve runs once and keeps its settings, and Back and Forward ask on the board @admin', async ({
  newPage,
}) => {
  const page = await newPage();
  const { admin, roundId } = await adminAt(page, tercet, '/runs');
  await admin.call(closeRoundOp, { roundId });
  await page.reload();
  const fairness = page.getByLabel('Spare the worst-off');
  const [level] = await fairness.selectOption({ index: 1 });
  // Two submissions in one task, before the button can show that it is pending.
  await fairness.evaluate(({ form }) => [1, 2].forEach(() => form.requestSubmit()));
  await page.getByRole('link', { name: 'Edit teams' }).waitFor();
  const { items: runs } = await admin.call(listRunsOp, { roundId });
  expect(runs).toHaveLength(1);
  const [team] = (await admin.call(listRunTeamsOp, { runId: runs[0].id })).items;
  await page.goBack();
  await expect(fairness).toHaveValue(level);
  await page.goForward();

  await follow(page, 'Edit teams');
  await page.getByRole('heading', { name: 'Team board' }).waitFor();
  const board = page.url();
  await follow(page, 'Run 1');
  await page.getByRole('link', { name: 'Edit teams' }).waitFor();
  await page.goBack();
  await pick(page, 'Who', team.manager.name);
  await pick(page, 'Where', 'Take out');
  async function step(by, answer) {
    const asked = page.waitForEvent('dialog').then((dialog) => dialog[answer]());
    await page.evaluate((delta) => history.go(delta), by);
    await asked;
  }
  for (const by of [-1, 1, -2]) {
    await step(by, 'dismiss');
    await expect.poll(() => page.evaluate(() => location.href)).toBe(board);
    await expect(page.getByRole('button', { name: 'Undo' })).toBeEnabled();
  }
  await step(-2, 'accept');
  await expect(fairness).toHaveValue(level);
});
