import { downloadRunMarketOp, downloadRunResultOp } from '@/lib/domain/api/runs';
import { listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { listPeopleOp } from '@/lib/domain/api/people';
import { checkMatching } from '@/lib/matching/public-api';
import { firstAdmin } from '../support/http-caller';
import { adminPages } from './support/admin-pages';
import { upload } from './support/downloads';
import { expect, expectAccessible, PHONE, signInWith, test, visit } from './support/fixtures';
import { readResults, shareAdminsPassword } from './support/read-results';
import { serveTercet } from './support/serve-tercet';
import { follow, openTab, pick, press, rowsOf, startRule, teamOf } from './support/workbench';

const tercet = serveTercet('start');
const fileOf = (name) => `tests/fixtures/consultancy/${name}.csv`;
const SOLVING = { timeout: 90_000 };

async function staffTheConsultancy(page, onPhone) {
  const api = await firstAdmin(tercet);
  const admin = adminPages(page);
  await signInWith(page, tercet, api);

  await test.step('the roster and the surveys import as they are', async () => {
    await visit(page, `${tercet.url}/admin/import`);
    await upload(page, fileOf('people'));
    await press(page, 'Import 52 rows');
    await expect(page.getByText('Added 52 people')).toBeVisible();
    await upload(page, fileOf('projects'));
    await press(page, 'Import 12 rows');
    await expect(page.getByText('12 projects')).toBeVisible();

    await visit(page, `${tercet.url}/admin`);
    await admin.draftRound('Winter');
    await visit(page, `${page.url()}/import`);
    await upload(
      page,
      ['engineers', 'managers', 'owners'].map((side) => fileOf(`survey-${side}`)),
    );
    await page.getByRole('button', { name: /^Import \d+ answers$/ }).click();
    await expect(page.getByText(/^Imported \d+ answers$/)).toBeVisible();
  });

  await test.step('readiness does the arithmetic, and mends it in one step', async () => {
    await openTab(page, 'Overview');
    const readiness = page.getByRole('list', { name: 'Readiness' });
    await expect(readiness).toContainText('Only 7 managers for 12 projects');
    await expect(readiness).toContainText(
      'at least 9 engineers will not be placed, and 12 seats will stay empty',
    );
    await expectAccessible(page);
    await press(page, 'Let each lead 2');
    await expect(readiness).toContainText('40 engineers for 43 seats: 3 will stay empty');
  });

  const sentence = page.getByRole('status', { name: 'The rule' });
  async function addRule(text) {
    await expect(sentence).toContainText(text);
    await admin.submit('Add rule');
    await expect(rowsOf(page, 'Rules').first()).toContainText(text);
  }

  await test.step('the brief is stated as sentences', async () => {
    await openTab(page, 'Rules');
    await expect(rowsOf(page, 'Standing needs')).toHaveText([
      /Granite Legacy Billing must run/,
      /Harbor 24x7 Support needs at least 3 engineers/,
    ]);
    await startRule(page, 'owners');
    await expect(sentence).toContainText('Margaret Hale leads Delta Retail Web');
    await addRule('Any manager who owns a project leads it.');

    await startRule(page, 'size');
    await pick(page, 'Project', 'Granite');
    await admin.dialog.getByLabel('At least').fill('4');
    await addRule('Granite Legacy Billing needs at least 4 engineers.');

    await startRule(page, 'need');
    await pick(page, 'Project', 'Falcon');
    await page.getByRole('combobox', { name: 'Skill' }).fill('Security');
    await expect(admin.dialog).toContainText(/Counts 2 of 40 engineers.*Dmitri Volkov/);
    await expectAccessible(page);
    await addRule('Falcon Payments PCI needs at least 1 with the skill Security.');

    await startRule(page, 'need');
    await page.getByLabel('Limit').selectOption('At most');
    await page.getByLabel('How many').fill('2');
    await page.getByLabel('Counted by').selectOption('title');
    await page.getByRole('combobox', { name: 'Title' }).fill('Junior Engineer');
    await addRule('Every team may have at most 2 with the title Junior Engineer.');
  });

  await test.step('a rule too many is named beside those that it clashes with, and relaxed there', async () => {
    await startRule(page, 'size');
    await admin.dialog.getByLabel('At most').fill('3');
    await addRule('Every team may have at most 3 engineers.');
    const clash = page.getByRole('alert').filter({ hasText: 'These rules cannot all hold' });
    await expect(clash).toContainText(
      /Granite Legacy Billing must run.*at least 4 engineers.*Every team may have at most 3/,
    );
    await expectAccessible(page);
    await clash.getByRole('button', { name: /^Remove the rule ?: Every team/ }).click();
    await expect(clash).toBeHidden();
  });

  const run = await test.step('the run places everyone, keeps every need, and is published', async () => {
    await press(page, 'Open round');
    await admin.submit('Open round');
    await press(page, 'Close round');
    await admin.submit('Close and seal');
    await press(page, 'Solve');
    await expect(page.getByText('40 of 40', { exact: true })).toBeVisible(SOLVING);
    await expect(teamOf(page, 'Falcon')).toContainText('At least 1 with the skill Security');
    await expectAccessible(page);

    const runId = page.url().split('/').at(-1);
    const [market, result] = await Promise.all(
      [downloadRunMarketOp, downloadRunResultOp].map(async (op) => (await api.raw(op, { runId })).json()),
    );
    expect(checkMatching(market, result.teams)).toMatchObject({ valid: true, stable: true, filled: 40 });
    const people = new Map(
      (await api.call(listPeopleOp, { pageSize: 100 })).items.map((one) => [one.id, one]),
    );
    const { items: teams } = await api.call(listRunTeamsOp, { runId });
    const team = (name) => teams.find(({ project }) => project.name.startsWith(name));
    const count = ({ engineers }, has) => engineers.filter(({ id }) => has(people.get(id))).length;
    expect(['Delta', 'Iris'].map((name) => team(name).manager.name)).toEqual([
      'Margaret Hale',
      'Priya Raman',
    ]);
    expect(team('Granite').engineers).toHaveLength(4);
    expect(team('Harbor').engineers.length).toBeGreaterThanOrEqual(3);
    expect(count(team('Falcon'), ({ skills }) => skills.includes('Security'))).toBeGreaterThan(0);
    for (const one of teams) {
      expect(count(one, ({ title }) => title.startsWith('Junior'))).toBeLessThanOrEqual(2);
      expect(teams.filter(({ manager }) => manager.id === one.manager.id).length).toBeLessThanOrEqual(2);
    }

    await follow(page, 'Edit teams');
    if (onPhone) await press(page, 'Who is not placed, and the effect');
    await pick(page, 'Who', team('Granite').engineers[0].name);
    await pick(page, 'Where', 'Take out');
    await expect(page.getByRole('listitem', { name: 'Granite' })).toContainText(
      'Not met: At least 4 engineers',
    );
    await expect(page.getByRole('button', { name: 'Save as a new run' })).toBeDisabled();
    await expectAccessible(page);
    await press(page, 'Undo');
    await follow(page, 'Run 1');
    await press(page, 'Publish');
    await admin.submit('Publish now');
    await expect(page.getByText('Version 1 is published')).toBeVisible();
    return { people, teams };
  });

  // Each result is checked at both widths, so it is enough that one of the two journeys loads them all.
  await test.step('people read their own results', async () => {
    await shareAdminsPassword(tercet);
    const everyone = [...run.people.values()];
    const oneOfEach = ['engineer', 'manager', 'owner'].map((role) =>
      everyone.find(({ roles }) => roles.join() === role),
    );
    const sides = [];
    for (const person of onPhone ? everyone : oneOfEach)
      sides.push(...(await readResults(page, tercet, person, run.teams)));
    expect(new Set(sides)).toEqual(new Set(['engineer', 'manager', 'project']));
    if (onPhone) expect(sides).toHaveLength(40 + 7 + 12);
  });
}

for (const [device, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test(`on a ${device}, a consultancy is staffed to its brief, from its own files @firm`, async ({
    newPage,
  }) => {
    const page = await newPage(options);
    // Other journeys may cause a refused request. This one may not.
    const errors = [];
    page.on(
      'console',
      (message) => message.type() === 'error' && errors.push([message.text(), message.location().url]),
    );
    await staffTheConsultancy(page, options === PHONE);
    expect(errors).toEqual([]);
    // The browser asks for this only now and then.
    expect((await page.request.get(`${tercet.url}/favicon.ico`)).status()).toBe(200);
  });
}
