import { changeParticipantsOp } from '@/lib/domain/api/participants';
import { createPersonOp } from '@/lib/domain/api/people';
import { updateProjectOp } from '@/lib/domain/api/projects';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { expect, expectAccessible, impersonate, PHONE, test, visit } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { adminOf, formPage, openRound } from './support/staff-pages';

const tercet = serveDemo();
const SAVES = /\/api\/rounds\/\w+\/answers\/\w+$/;
let admin, round;

test.beforeEach(async () => {
  admin = await adminOf(tercet);
  await admin.call(createPersonOp, { name: 'Nina Newcomer', roles: ['manager'] });
  round = await openRound(tercet, admin, { name: 'Pilot' });
});

test('a dropped connection is visible, is retried, and survives a reload @staff', async ({ newPage }) => {
  const page = await newPage(PHONE);
  page.on('dialog', (leaving) => leaving.accept());
  const form = await round.openForm(page, 'Dev Raman');
  await form.button('Add Priya Nair').waitFor();
  await page.context().setOffline(true);
  await form.add('Priya Nair');
  await expect(form.bar).toContainText(/Tercet cannot be reached.*Not saved/);
  await expectAccessible(page);
  await page.context().setOffline(false);
  await form.saved();

  // The server stores this one, but its reply never arrives.
  await page.route(SAVES, async (route) => {
    await route.fetch();
    await route.abort();
  });
  await form.add('Samir Aziz');
  await expect(form.bar).toContainText('Not saved');
  await form.add('Anders Holm');
  await page.reload();
  await form.shows('Priya Nair, 1st', 'Samir Aziz, 2nd', 'Anders Holm, 3rd');
  await expect(form.bar).toContainText('Not saved');
  expect((await form.stored()).managers).toHaveLength(2);
  await page.unrouteAll({ behavior: 'wait' });
  await form.saved();
  expect((await form.stored()).managers).toEqual(['Priya Nair', 'Samir Aziz', 'Anders Holm'].map(round.idOf));
});

test('unsent edits wait for their author, and are not shown to the next user of the browser @staff', async ({
  newPage,
}) => {
  const page = await newPage();
  page.on('dialog', (leaving) => leaving.accept());
  const form = await round.openForm(page, 'Harbour');
  const formUrl = page.url();
  await form.button('Add Elin Sandvik').waitFor();
  await page.context().clearCookies();
  await form.add('Elin Sandvik');
  await expect(form.bar).toContainText('You were signed out');
  await page.goto('about:blank');

  async function handOver(name) {
    const owner = await impersonate(page, tercet, admin, name);
    await admin.call(updateProjectOp, { projectId: round.idOf('Harbour'), ownerId: owner.id });
  }
  await handOver('Callum Reid');
  await visit(page, formUrl);
  await expect(form.button('Add Elin Sandvik')).toBeVisible();
  await form.shows();

  await handOver('Dalia Karam');
  await visit(page, tercet.url);
  await expect(page.getByText('This device holds changes that are not saved yet')).toBeVisible();
  await visit(page, formUrl);
  await form.shows('Elin Sandvik, 1st');
  await form.saved();
});

test('signing out warns of an unsent edit, and then leaves no draft behind @staff', async ({ newPage }) => {
  const page = await newPage(PHONE);
  const form = await round.openForm(page, 'Elin Sandvik');
  await page.route(SAVES, (route) => (route.request().method() === 'PUT' ? route.abort() : route.continue()));
  await form.add('Priya Nair');
  await expect(form.bar).toContainText('Not saved');
  const drafts = (tab) =>
    tab.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('tercet-draft')));
  const signOut = async (tab) => {
    await tab.getByRole('button', { name: /Your account/ }).click();
    await tab.getByRole('menuitem', { name: 'Sign out' }).click();
    await expect(tab.getByRole('alertdialog')).toContainText(
      /Some changes are not saved.*Pilot: Elin Sandvik/,
    );
  };
  await signOut(page);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await drafts(page)).toHaveLength(1);

  // The form stays open in the first tab, and must not write its draft again.
  const tab = await page.context().newPage();
  await visit(tab, tercet.url);
  await signOut(tab);
  await tab.getByRole('button', { name: 'Sign out and lose them' }).click();
  await tab.waitForURL('**/sign-in');
  await expect(form.bar).toContainText('You were signed out');
  await page.goto(`${tercet.url}/sign-in`);
  expect(await drafts(page)).toEqual([]);
});

test('two tabs cannot silently overwrite each other @staff', async ({ newPage }) => {
  const page = await newPage();
  const first = await round.openForm(page, 'Hiro Tanabe');
  const tab = await page.context().newPage();
  await visit(tab, page.url());
  const second = formPage(tab);

  await first.add('Priya Nair');
  await first.saved();
  await second.add('Samir Aziz');
  await expect(second.bar).toContainText('These answers were changed somewhere else');
  await expectAccessible(tab);
  expect(await first.stored()).toEqual({ managers: [round.idOf('Priya Nair')] });
  await second.button('Keep this one').click();
  await second.saved();

  await first.add('Anders Holm');
  await first.button('Use the other version').click();
  await first.shows('Samir Aziz, 1st');
  expect(await first.stored()).toEqual({ managers: [round.idOf('Samir Aziz')] });
});

test('the last answers are a start; newcomers are marked, and leavers are dropped and named @staff @choose', async ({
  newPage,
}) => {
  const withdraw = (name) =>
    admin.call(changeParticipantsOp, { roundId: round.roundId, remove: [round.idOf(name)] });
  await withdraw('Yara Mansour');
  const page = await newPage();
  const form = await round.openForm(page, 'Chloé Marchand');
  await form.button('Copy my last answers').click();
  await expect(page.getByText('Dropped, since they are not in this round: Yara Mansour.')).toBeVisible();
  await expect(form.handle('Tove Lindqvist')).toHaveAccessibleName('Move Tove Lindqvist, 2nd');
  await form.button('Filter').click();
  await page.getByLabel('Only those new since last time (1)').check();
  await expect(page.getByRole('list', { name: 'Managers', exact: true }).getByRole('listitem')).toHaveText([
    /Nina Newcomer New.*New since your last round/,
  ]);
  await form.saved();

  await withdraw('Tove Lindqvist');
  await form.add('Nina Newcomer');
  await expect(page.getByText('Tove Lindqvist is no longer in this round')).toBeVisible();
  await expect(form.handle('Tove Lindqvist')).toBeHidden();
  await expect(form.handle('Nina Newcomer')).toHaveAccessibleName('Move Nina Newcomer, 11th');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Home' }).click();
  await expect(page.getByRole('list', { name: 'Your answers for Pilot' })).toContainText(
    'Tove Lindqvist is no longer',
  );
});

test('a change after the close is refused in plain words @staff', async ({ newPage }) => {
  const page = await newPage(PHONE);
  const form = await round.openForm(page, 'Noah Brandt');
  await form.add('Priya Nair');
  await form.saved();
  await admin.call(closeRoundOp, { roundId: round.roundId });
  await form.add('Samir Aziz');
  await expect(page.getByText('Your last change came too late, and was not saved')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Managers' }).getByRole('listitem')).toHaveText([
    '1Priya Nair',
  ]);
  await expectAccessible(page);
});
