import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { PASSWORD } from '../support/http-caller';
import { adminPages } from './support/admin-pages';
import { expect, expectAccessible, PHONE, test, untilInteractive, visit } from './support/fixtures';
import { serveTercet } from './support/serve-tercet';
import { formPage } from './support/staff-pages';
import { teamOf } from './support/workbench';

const tercet = serveTercet('start');

const STAFF = {
  Ana: { role: 'Engineer', first: ['Mira'], second: ['Atlas'] },
  Ben: { role: 'Engineer', first: ['Mira'], second: ['Atlas'] },
  Cleo: { role: 'Engineer', first: [], second: ['Atlas'] },
  Mira: { role: 'Manager', first: ['Ana', 'Ben'], second: ['Atlas'] },
  Omar: { role: 'Project owner', first: ['Ben', 'Ana', 'Cleo'], second: ['Mira'] },
};

test('a whole round, from an empty database to everyone’s score', async ({ newPage }) => {
  const page = await newPage();
  const admin = adminPages(page);
  const pages = {};

  await test.step('the first admin sets up, and adds people and a project', async () => {
    await visit(page, tercet.url);
    await expect(page.getByRole('heading')).toHaveText('Tercet needs its first admin');
    await visit(page, tercet.setupLink);
    await expectAccessible(page);
    await page.getByLabel('Organisation').fill('Example Works');
    await page.getByLabel('Your name').fill('Ada Admin');
    await page.getByLabel('Email').fill('ada@example.com');
    await page.getByLabel('Password').fill(PASSWORD);
    await admin.press('Create admin account');
    await expect(page.getByText('No rounds yet')).toBeVisible();

    await admin.section('People');
    for (const [name, { role }] of Object.entries(STAFF))
      await admin.addPerson(name, `${name}@example.com`, role);
    await admin.section('Projects');
    await admin.addProject('Atlas', 'Omar', 2);
  });

  await test.step('everyone joins through an invitation, copied or from the file', async () => {
    await admin.section('People');
    await admin.press('Invite everyone');
    await page.getByLabel('Format').selectOption('csv');
    await expectAccessible(page);
    const downloading = page.waitForEvent('download');
    await admin.submit('Download links');
    const rows = parse(readFileSync(await (await downloading).path()), { bom: true, columns: true });
    expect(rows.map((row) => row.Name)).toEqual(Object.keys(STAFF));
    for (const { Name: name, Link: link } of rows) {
      const theirs = (pages[name] = await newPage(PHONE));
      await visit(theirs, name === 'Ana' ? await admin.invite(name) : link);
      await theirs.getByLabel('Password').fill(PASSWORD);
      await theirs.getByRole('button', { name: 'Save and sign in' }).click();
      await expect(theirs.getByText('No round is open for you')).toBeVisible();
    }
  });

  await test.step('the round opens, and all three sides answer', async () => {
    await admin.section('Rounds');
    await admin.draftRound('Spring');
    await admin.roundTab('Set-up');
    await expect(page.getByLabel('Least list length')).toHaveValue('5');
    await admin.roundTab('Overview');
    await admin.press('Open round');
    await admin.submit('Open round');
    for (const [name, { first, second }] of Object.entries(STAFF)) {
      const form = formPage(pages[name]);
      await visit(pages[name], tercet.url);
      await pages[name].getByRole('link', { name: 'Give preferences' }).click();
      for (const list of [first, second]) {
        await form.add(...list);
        await form.button('Continue').click();
      }
      if (name === 'Mira') {
        await form.button('More weight on the project').click();
        // With fewer than five candidates, a list needs them all.
        await form.button('I’m done').click();
        await expect(form.bar).toContainText('add 1 more engineer.');
        await form.add('Cleo');
        await form.button('Continue').click();
        await form.button('Continue').click();
      }
      await form.button('I’m done').click();
      await expect(pages[name].getByRole('region', { name: 'Receipt' })).toContainText(second[0]);
    }
  });

  await test.step('the admin closes, solves, reviews and publishes', async () => {
    await page.reload();
    await untilInteractive(page);
    await expect(page.getByText('Everyone has answered')).toBeVisible();
    await admin.press('Close round');
    await admin.submit('Close and seal');
    await admin.press('Solve');
    await expect(teamOf(page, 'Atlas')).toContainText(/Mira.*Ana.*Ben/);
    await admin.press('Publish');
    await page.getByLabel('Message to staff').fill('Thank you all.');
    await admin.submit('Publish now');
  });

  await test.step('each role reads its score', async () => {
    // Mira and Atlas each got their first and second of three engineers: the mean of 1 and 0.5.
    const scores = { Ana: '100%', Mira: '75%', Omar: '75%', Cleo: null };
    for (const [name, score] of Object.entries(scores)) {
      await visit(pages[name], tercet.url);
      await pages[name].getByRole('link', { name: 'See your result' }).click();
      await expect(pages[name].getByRole('main')).toContainText(/Thank you all\..*Write to /);
      if (score)
        await expect(pages[name].getByRole('img', { name: new RegExp(`score: ${score}`) })).toBeVisible();
      else await expect(pages[name].getByRole('main')).toContainText(/no place|not placed/i);
    }
  });

  await test.step('the manager signs in again, and finds the round among the past ones', async () => {
    const later = await newPage();
    await visit(later, `${tercet.url}/history`);
    await later.getByLabel('Email').fill('MIRA@example.com');
    await later.getByLabel('Password').fill('not the right password');
    await later.getByRole('button', { name: 'Sign in' }).click();
    await expect(later.getByText('That address and password do not match.')).toBeVisible();
    await later.getByLabel('Password').fill(PASSWORD);
    await later.getByRole('button', { name: 'Sign in' }).click();
    await later.getByRole('link', { name: /Spring/ }).click();
    await expect(later.getByRole('main')).toContainText(/Atlas.*Mira.*Ana.*Ben/);
  });
});
