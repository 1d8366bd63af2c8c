import { closeRoundOp } from '@/lib/domain/api/rounds';
import { listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { startRunOp, stopRunOp } from '@/lib/domain/api/runs';
import { expect, expectAccessible, test } from './support/fixtures';
import { serveTercet } from './support/serve-tercet';
import { adminAt, follow, openTab, pick, press, rowsOf } from './support/workbench';

const tercet = serveTercet('demo', { args: ['--size', 'large'], env: { TERCET_SOLVERS: '1' } });

test('cancel, retry, watch and stop a company’s run, and swap across 100 teams @admin', async ({
  newPage,
}) => {
  const page = await newPage();
  const { admin, roundId } = await adminAt(page, tercet, '/rules');
  await admin.call(closeRoundOp, { roundId });
  const ahead = await admin.call(startRunOp, { roundId, effort: 100 });
  await openTab(page, 'Runs');
  await page.getByText('Change the settings').click();
  await page.getByRole('radio', { name: 'Thorough' }).check();
  await press(page, 'Solve');
  await expect(page.getByText('Waiting for the solver')).toBeVisible();
  await press(page, 'Cancel');
  await expect(page.getByText('It was stopped before it began.')).toBeVisible();
  await expectAccessible(page);
  await admin.call(stopRunOp, { runId: ahead.id });
  await press(page, 'Retry');
  await expect(page.getByRole('img', { name: 'Best so far against the proven ceiling' })).toBeVisible({
    timeout: 120_000,
  });
  await press(page, 'Stop and keep the best');
  await expect(page.getByText('Stopped early')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Teams' }).locator('> li')).toHaveCount(9);
  await expect(page.getByRole('button', { name: 'Solve again' })).toBeVisible();
  await expectAccessible(page);

  const { items } = await admin.call(listRunTeamsOp, { runId: page.url().split('/').at(-1), pageSize: 200 });
  const [one, other] = [items[0], items.at(-1)].map(({ engineers }) => engineers[0].name);
  await follow(page, 'Edit teams');
  await pick(page, 'Who', one);
  await pick(page, 'Where', `Swap with ${other}`);
  await page.getByRole('searchbox', { name: 'Find teams' }).fill(one);
  await expect(rowsOf(page, 'Teams').filter({ hasText: items.at(-1).manager.name })).toContainText(one);
  await expect(page.getByText(`${one} swapped with ${other}.`)).toBeVisible();
});
