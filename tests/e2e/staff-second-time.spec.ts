import { cancelRoundOp } from '@/lib/domain/api/rounds';
import { expect, test, untilInteractive } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { adminOf, openRound } from './support/staff-pages';

const tercet = serveDemo();

test('a pair follows lists that pass it, and a cancelled round lets its staff go @staff', async ({
  newPage,
}) => {
  const admin = await adminOf(tercet);
  const round = await openRound(tercet, admin, { name: 'Pilot' });
  const [managers, projects] = [['Rosa Almeida', 'Priya Nair'], ['Harbour']].map((names) =>
    names.map(round.idOf),
  );
  const combinations = [{ with: [managers[1], projects[0]], satisfaction: 0.9 }];
  await round.answer('Chloé Marchand', { managers, projects, combinations });
  const page = await newPage();
  const form = await round.openForm(page, 'Chloé Marchand');

  await form.handle('Priya Nair').click();
  await form.button('Move Priya Nair up').click();
  await expect(form.bar).toContainText(
    'Your lists have passed the score that you set for Priya Nair on Harbour',
  );
  await form.saved();
  expect((await form.stored()).combinations ?? []).toEqual([]);

  await page.route('**/answers/*', (route) => route.abort());
  await form.button('Undo').click();
  await expect(form.bar).toContainText('Not saved');
  await admin.call(cancelRoundOp, { roundId: round.roundId });
  await page.reload();
  await page.unrouteAll();
  await expect(page.getByRole('heading', { name: 'This round is cancelled' })).toBeVisible();
  await untilInteractive(page);
  await page.getByRole('button', { name: /Your account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL(/sign-in/);
});
