import { listPeopleOp } from '@/lib/domain/api/people';
import { listProjectsOp, viewProjectOp } from '@/lib/domain/api/projects';
import { listRoundsOp } from '@/lib/domain/api/rounds';
import { adminPages } from './support/admin-pages';
import { callerOf, continueAs, expect, expectAccessible, PHONE, test, visit } from './support/fixtures';
import { serveFirm } from './support/serve-tercet';

const tercet = serveFirm();

async function asAdmin(newPage, options = {}) {
  const page = await newPage(options);
  await continueAs(page, tercet, 'HR admin');
  const admin = adminPages(page);
  const changeChosen = async (change) => {
    await admin.press('Change the chosen');
    await page.getByRole('menuitem', { name: change }).click();
  };
  return { page, admin, changeChosen, api: await callerOf(page, tercet) };
}

test('tables keep their place in the address, and change many rows at once @decide', async ({ newPage }) => {
  const { page, admin, changeChosen, api } = await asAdmin(newPage);
  const rows = admin.rowsOf('People');
  const nameColumn = page.getByRole('columnheader', { name: 'Name' });

  await test.step('a garbled address falls back, and a good one survives a reload and Back', async () => {
    await visit(page, `${tercet.url}/admin/people?sort=shoe&role=%00&status=&page=99`);
    await expect(page.getByRole('navigation', { name: 'Pages' })).toContainText('51–52 of 52');
    await expect(nameColumn).toHaveAttribute('aria-sort', 'ascending');
    await page.getByLabel('Tag', { exact: true }).selectOption('Clearance');
    await nameColumn.getByRole('button').press('Enter');
    await expect(nameColumn).toHaveAttribute('aria-sort', 'descending');
    await page.getByLabel('Search people').fill('java');
    await expect(page).toHaveURL(/sort=-name.*tag=Clearance&search=java/);
    await expect(rows).toHaveText([/Leila Farahani/, /Joost Verhoef/]);
    await expect(page.getByLabel('Search people')).toHaveValue('java');
    await page.goBack();
    await expect(rows).toHaveCount(9);
    await expect(page.getByLabel('Search people')).toHaveValue('');
    await page.goForward();
    await page.reload();
    await expect(rows).toHaveText([/Leila Farahani/, /Joost Verhoef/]);
    await page.getByLabel('Search people').clear();
    await expect(rows).toHaveCount(9);
  });

  await test.step('all that match are tagged, on every page', async () => {
    await page.getByLabel('Tag', { exact: true }).selectOption('');
    await expect(rows).toHaveCount(50);
    await rows.nth(0).getByRole('checkbox').check();
    await rows
      .nth(2)
      .getByRole('checkbox')
      .click({ modifiers: ['Shift'] });
    await expect(page.getByText('3 chosen')).toBeVisible();
    await expectAccessible(page);
    await admin.press('Choose all 52');
    await expect(page.getByText('2 not on this page')).toBeVisible();
    await changeChosen('Add a tag');
    await admin.dialog.getByLabel('Tag', { exact: true }).fill('clearance');
    await admin.submit('Add tag');
    await expect(page.locator(':focus')).toContainText(
      /Added “clearance” to 43 people\. Skipped 9\.Already had it: .* and 4 more/,
    );
    expect((await api.call(listPeopleOp, { tag: 'Clearance' })).total).toBe(52);
  });

  await test.step('only those who owe an answer are reminded', async () => {
    const [open] = (await api.call(listRoundsOp)).items;
    await visit(page, `${tercet.url}/admin/rounds/${open.id}/participants?side=engineer&sort=status`);
    await page.getByLabel('Choose all on this page').check();
    await changeChosen('Remind');
    await admin.submit('Send now');
    await expect(page.getByText('a reminder to 5 people. Skipped 35.')).toBeVisible();
    await expectAccessible(page);
  });
});

test('on a phone, a leaver leads to an amendment, and their page says so until then @decide', async ({
  newPage,
}) => {
  const { page, admin, changeChosen, api } = await asAdmin(newPage, PHONE);
  const [project] = (await api.call(listProjectsOp, { search: 'Pension' })).items;
  const past = (await api.call(viewProjectOp, { projectId: project.id })).rounds[1];
  const [first, second] = past.placements[0].teams[0].engineers;
  const amend = page.getByRole('link', { name: 'Amend the round' });
  const amendPath = `/admin/rounds/${past.id}/publication/amend`;

  await visit(page, `${tercet.url}/admin/people`);
  for (const name of [first.name, second.name, 'Hannah Reyes'])
    await page.getByLabel(`Choose ${name}`).check();
  await changeChosen('Deactivate');
  await admin.submit('Deactivate');
  await expect(page.getByText('Your own account, which is left alone here: Hannah Reyes.')).toBeVisible();
  await expect(
    page.getByText(`${first.name} and ${second.name} are deactivated, but still placed in ${past.name}`),
  ).toBeInViewport();
  await expect(amend).toHaveAttribute('href', `${amendPath}?leaver=${first.id}&leaver=${second.id}`);

  await page.getByRole('link', { name: first.name }).click();
  const rounds = page.getByRole('list', { name: 'Rounds' }).getByRole('listitem');
  await expect(rounds).toHaveText([/Withdrawn from the round/, /On Pension Ledger, led by .*Satisfaction: /]);
  await expect(amend).toHaveAttribute('href', `${amendPath}?leaver=${first.id}`);
  await expectAccessible(page);
  await admin.act(first.name, 'Reactivate');
  await admin.submit('Reactivate');
  await expect(amend).toBeHidden();
  await admin.press('Add to a round');
  await admin.submit('Add');
  await expect(rounds.first()).toContainText('No teams are published yet');

  await page.getByRole('link', { name: 'Pension Ledger' }).click();
  await expect(page.getByRole('list', { name: 'Rules' })).toContainText('Pension Ledger must run.');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Entries in the audit log' }).click();
  await expect(admin.rowsOf('Entries').first()).toContainText(
    /viewed the teams and scores of Pension Ledger/,
  );
});
