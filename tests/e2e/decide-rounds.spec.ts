import { listPastTeamsOp } from '@/lib/domain/api/history';
import { updatePersonOp } from '@/lib/domain/api/people';
import { listRoundsOp } from '@/lib/domain/api/rounds';
import { startSweepOp } from '@/lib/domain/api/runs';
import { adminPages } from './support/admin-pages';
import { expect, expectAccessible, impersonate, test, visit } from './support/fixtures';
import { serveFirm } from './support/serve-tercet';
import { adminAt, follow, pick, press } from './support/workbench';

const tercet = serveFirm();
const nextStep = (page) => page.getByRole('region', { name: 'Next step' });

async function chooseMore(page, item) {
  await press(page, 'More for this round');
  await page.getByRole('menuitem', { name: item }).click();
}

test('an open round is cancelled, restored, closed and swept, with its next step in view @decide', async ({
  newPage,
}) => {
  const [page, staff] = [await newPage(), await newPage()];
  const { admin, roundId } = await adminAt(page, tercet, '');
  const { submit } = adminPages(page);
  const [{ name }] = (await admin.call(listRoundsOp)).items;
  await expect(nextStep(page)).toContainText(/Still waiting for.*cannot sign in yet/);
  await expectAccessible(page);

  await chooseMore(page, 'Cancel round');
  await expectAccessible(page);
  await submit('Cancel round');
  await expect(nextStep(page)).toContainText('cancelled');
  await impersonate(staff, tercet, admin, (await firstTeam(admin)).team.manager.name);
  await visit(staff, tercet.url);
  await expect(staff.getByRole('list', { name: 'Your results' })).toBeVisible();
  await expect(staff.getByText(name)).toHaveCount(0);
  await press(page, 'Restore');
  await submit('Restore round');

  await press(nextStep(page), 'Invite them');
  await submit('Download links');
  await expect(nextStep(page)).not.toContainText('cannot sign in');
  await press(page, 'Close round');
  await submit('Close and seal');
  await expect(page).toHaveURL(/runs$/);
  await expect(nextStep(page)).toContainText('Solve the round');
  await expect(nextStep(page).getByRole('link')).toHaveCount(0);

  await admin.call(startSweepOp, { roundId, varies: 'tau', effort: 0.02 });
  await follow(page, 'Set-up');
  await nextStep(page)
    .getByRole('link', { name: /Watch it|See the sweep/ })
    .click();
  await expect(page.getByText('is a sensible choice')).toBeVisible({ timeout: 90_000 });
  await expect(nextStep(page)).toContainText('Choose a run from the sweep');
  await expect(page.getByRole('row', { name: 'Sensible choice' })).toHaveCount(1);
  await expectAccessible(page);
});

/** Of the demo's published round. */
async function firstTeam(admin) {
  const round = (await admin.call(listRoundsOp)).items.find(({ state }) => state === 'published');
  const [team] = (await admin.call(listPastTeamsOp, { roundId: round.id })).items;
  return { round, team };
}

test('a published round gets a private note, suggests an amendment, and is archived @decide', async ({
  newPage,
}) => {
  const [page, staff] = [await newPage(), await newPage()];
  const { admin } = await adminAt(page, tercet, '');
  const { dialog, submit } = adminPages(page);
  const { round, team } = await firstTeam(admin);
  const [leaver] = team.engineers;
  await admin.call(updatePersonOp, { personId: leaver.id, active: false });
  await visit(page, `${tercet.url}/admin/rounds/${round.id}/publication`);
  await expect(nextStep(page).getByRole('link')).toHaveAttribute(
    'href',
    new RegExp(`amend\\?leaver=${leaver.id}$`),
  );

  await page.getByRole('button', { name: 'Preview' }).click();
  await pick(page, 'Person or project', team.manager.name);
  await press(dialog, 'Add a private note');
  await dialog.getByLabel('Private note').fill('Thank you for taking <this> on.');
  await expectAccessible(page);
  await press(dialog, 'Save note');
  await expect(dialog.getByRole('heading', { name: 'A note for you from HR' })).toBeVisible();
  await page.keyboard.press('Escape');

  await chooseMore(page, 'Archive');
  await submit('Archive round');
  await page.getByRole('main').getByRole('link', { name: 'Rounds', exact: true }).last().click();
  await expect(page.getByRole('list', { name: 'Rounds' }).getByRole('listitem')).toHaveCount(1);
  await follow(page, 'Archived (1)');
  await expect(page.getByRole('link', { name: round.name })).toBeVisible();
  await expectAccessible(page);

  await impersonate(staff, tercet, admin, team.manager.name);
  await visit(staff, tercet.url);
  await expect(staff.getByText(round.name)).toHaveCount(0);
  await follow(staff, 'Earlier results');
  await expect(staff.getByRole('link', { name: round.name })).toBeVisible();
  await expectAccessible(staff);
  await staff.getByRole('link', { name: round.name }).click();
  await expect(staff.getByText('Thank you for taking <this> on.')).toBeVisible();
  await expectAccessible(staff);
});
