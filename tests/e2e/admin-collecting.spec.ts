import { listRoundsOp, updateRoundOp } from '@/lib/domain/api/rounds';
import { adminPages } from './support/admin-pages';
import { callerOf, continueAs, expect, expectAccessible, PHONE, test, visit } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';

const tercet = serveDemo();

async function asAdmin(newPage, options = {}) {
  const page = await newPage(options);
  await continueAs(page, tercet, 'HR admin');
  return { page, admin: adminPages(page) };
}

test('the admin adds a latecomer, chases them, extends, closes and reopens @admin', async ({ newPage }) => {
  const { page, admin } = await asAdmin(newPage, { timezoneId: 'Asia/Kolkata' });
  await admin.section('People');
  await admin.press('Add person');
  await admin.dialog.getByLabel('Name').fill('Twin');
  await admin.dialog.getByLabel('Email').fill('dev.raman@example.com');
  await admin.dialog.getByRole('button', { name: 'Add person' }).click();
  await expect(admin.dialog.getByLabel('Email')).toHaveAccessibleDescription(
    /Dev Raman already has that address/,
  );
  await expect(admin.dialog.getByLabel('Email')).toBeFocused();
  await expect(admin.dialog.getByRole('alert')).toHaveCount(1);
  await admin.submit('Cancel');
  await admin.addPerson('<b>Late</b> Comer', 'late@example.com', 'Engineer');
  await expectAccessible(page);

  await admin.section('Rounds');
  await admin.row('32 of 32 answered').first().getByRole('link').click();
  await expect(page.getByRole('table', { name: 'Demand for projects' })).toContainText('Ledger');
  await admin.roundTab('Who takes part');
  await admin.press('Add to round');
  await admin.dialog.getByRole('button', { name: 'Add <b>Late</b> Comer' }).click();
  await expect(admin.dialog).toContainText('No more engineers to add');
  await expectAccessible(page);
  await admin.submit('Done');
  await page.getByLabel('Answer', { exact: true }).selectOption('silent');
  await expect(admin.rowsOf('Who takes part')).toHaveText([/<b>Late<\/b> Comer/]);

  await admin.roundTab('Overview');
  await expect(page.getByRole('list', { name: 'Readiness' })).toContainText('No preferences from 1 person');
  await expectAccessible(page);
  await admin.press('Send reminders');
  await admin.submit('Send now');
  await expect(page.getByText('the reminder to 1 person')).toBeVisible();

  await admin.press('Extend deadline');
  await admin.dialog.getByLabel('Deadline').fill('2099-03-29T01:30');
  await admin.dialog.getByRole('button', { name: 'Save deadline' }).click();
  await expect(admin.dialog).toContainText('Clocks in Europe/London skip');
  await admin.dialog.getByLabel('Deadline').fill('2099-07-01T17:00');
  await admin.submit('Save deadline');
  await expect(page.getByText(/^Closes/)).toContainText('21:30');

  await admin.press('Close round');
  await expect(admin.dialog).toContainText('Late');
  await admin.submit('Close and seal');
  await page.waitForURL('**/runs');
  await admin.press('Reopen');
  await admin.submit('Reopen round');
  await expect(page.getByText('Open, with no deadline')).toBeVisible();

  await admin.section('Mail');

  await page.getByRole('searchbox').fill('Reminder');
  await admin.row('Reminder').getByRole('button').click();
  await expect(admin.dialog).toContainText('late@example.com');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await admin.section('Audit log');
  await page.getByLabel('Search the log').fill('hannah reopened');
  await expect(admin.rowsOf('Entries')).toHaveText([/Hannah Reyes\s*reopened the round/]);
  await expectAccessible(page);
});

test('on a phone, the admin copies a past round, and the worker opens it on schedule @admin', async ({
  newPage,
}) => {
  const { page, admin } = await asAdmin(newPage, PHONE);
  await admin.section('Rounds');
  await expect(admin.row('Published')).toBeVisible();
  await expectAccessible(page);
  await admin.draftRound('Copied round', 3);
  await admin.roundTab('Who takes part');
  await admin.act('Ledger', 'Change seats');
  await admin.dialog.getByLabel('Seats in this round').fill('3');
  await admin.submit('Save');
  await expect(admin.row('Ledger')).toContainText('3 seats');
  await admin.act('Noah Brandt', 'Remove');
  await admin.submit('Remove');
  await expect(admin.row('Noah Brandt')).toHaveCount(0);
  await expectAccessible(page);

  await admin.roundTab('Set-up');
  await page.getByLabel('Opens').fill('2099-01-05T09:00');
  await page.getByLabel('Deadline').fill('2099-01-19T17:00');
  await admin.press('Schedule a reminder');
  await page.getByLabel('Reminder 1', { exact: true }).fill('2099-01-16T09:00');
  await admin.press('Save set-up');
  await expect(page.getByText('Saved.')).toBeVisible();
  await expectAccessible(page);

  const api = await callerOf(page, tercet);
  const newest = async () => (await api.call(listRoundsOp)).items[0];
  expect(await newest()).toMatchObject({
    participants: 31,
    opensAt: '2099-01-05T09:00:00.000Z',
    remindAt: ['2099-01-16T09:00:00.000Z'],
  });
  expect(await newest(), 'a copy keeps its model’s lack of a least length').not.toHaveProperty(
    'minListLength',
  );
  await api.call(updateRoundOp, { roundId: (await newest()).id, opensAt: new Date().toISOString() });
  await expect.poll(newest).toMatchObject({ state: 'open' });

  await admin.section('Rounds');
  await admin.press('New round');
  await expect(admin.dialog.getByLabel('Least list length')).toHaveValue('5');
  await expectAccessible(page);
  await admin.dialog.getByLabel('Name').fill('No copy');
  await admin.dialog.getByLabel('Least list length').fill('3');
  await admin.submit('Create draft');
  expect(await newest()).toMatchObject({ name: 'No copy', minListLength: 3, aims: { fairness: 0 } });
});

test('the admin exports and erases a leaver, and renames the sides @admin', async ({ newPage }) => {
  const { page, admin } = await asAdmin(newPage);
  await admin.section('People');
  const download = page.waitForEvent('download');
  await admin.act('Olga Petrenko', 'Export their data');
  const exported = JSON.parse(
    Buffer.concat(await (await (await download).createReadStream()).toArray()).toString(),
  );
  expect(exported.person.email).toBe('olga.petrenko@example.com');
  await admin.act('Olga Petrenko', 'Deactivate');
  await admin.submit('Deactivate');
  await expect(admin.row('Olga Petrenko')).toContainText('Deactivated');
  await admin.act('Olga Petrenko', 'Erase');
  await admin.submit('Erase for good');
  await expect(admin.row('Former colleague')).toContainText('Erased');

  await admin.section('Settings');
  await admin.press('School');
  await admin.press('Save settings');
  await expect(page.getByText('Saved.')).toBeVisible();
  await expectAccessible(page);
  await admin.section('Classes');
  await expect(admin.row('Ledger')).toBeVisible();
  await expectAccessible(page);
  await admin.press('Add class');
  await expect(admin.dialog).toContainText('For teachers');
  await expectAccessible(page);
});

test('a person resets and changes their password, uses a token, and signs out', async ({ newPage }) => {
  const page = await newPage(PHONE);
  await visit(page, `${tercet.url}/forgot-password`);
  await page.getByLabel('Email').fill('dev.raman@example.com');
  await page.getByRole('button', { name: 'Send me a link' }).click();
  await expect(page.getByText('a link is on its way')).toBeVisible();
  await expectAccessible(page);

  const { admin } = await asAdmin(newPage);
  await admin.section('Mail');
  await admin.row('Reset your').getByRole('button').click();
  const link = await admin.dialog.getByRole('textbox', { name: 'Link' }).inputValue();
  await visit(page, link);
  await expectAccessible(page);
  await page.getByLabel('Password').fill('password1234');
  await page.getByRole('button', { name: 'Save and sign in' }).click();
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/too common/);
  await page.getByLabel('Password').fill('my first long phrase');
  await page.getByRole('button', { name: 'Save and sign in' }).click();
  await page.waitForURL(`${tercet.url}/`);

  await visit(page, `${tercet.url}/account`);
  await page.getByLabel('Current password').fill('my first long phrase');
  await page.getByLabel('New password').fill('my second long phrase');
  await page.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByText('Your password is changed')).toBeVisible();
  await page.getByLabel('What is it for?').fill('Reports');
  await page.getByRole('button', { name: 'Create token' }).click();
  const headers = {
    authorization: `Bearer ${await page.getByRole('textbox', { name: 'Your new token' }).inputValue()}`,
  };
  const statusWith = async (init) => (await fetch(`${tercet.url}/api/me`, init)).status;
  expect(await statusWith({ headers })).toBe(200);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Revoke Reports' }).click();
  await expect.poll(() => statusWith({ headers })).toBe(401);

  const copiedCookie = await callerOf(page, tercet);
  expect(await statusWith(copiedCookie)).toBe(200);
  await page.getByRole('button', { name: /Your account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.waitForURL('**/sign-in');
  expect(await statusWith(copiedCookie)).toBe(401);
  await expectAccessible(page);
  await visit(page, link);
  await expect(page.getByRole('heading')).toHaveText('This link no longer works');
});

test('after a refused sign-on, another way in still works', async ({ newPage }) => {
  const page = await newPage();
  await visit(page, `${tercet.url}/sign-in?error=AccessDenied&reason=not-on-roster`);
  await expect(page.getByText('not on the roster here')).toBeVisible();
  await page.getByRole('button', { name: 'Continue as engineer' }).click();
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeVisible();
});
