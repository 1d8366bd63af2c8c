import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { exportPreferencesOp } from '@/lib/domain/api/exports';
import { createRoundOp } from '@/lib/domain/api/rounds';
import { importPreferences, importRoster, uploaded } from '../support/imports';
import { firstAdmin } from '../support/http-caller';
import { workbook } from '../unit/sheets/sheet-samples';
import { download, upload } from './support/downloads';
import { expect, expectAccessible, PHONE, signInWith, test, visit } from './support/fixtures';
import { serveTercet } from './support/serve-tercet';

const tercet = serveTercet('start');
const samplePath = (name) => `tests/fixtures/sheets/${name}`;
const EXPECTED = JSON.parse(readFileSync(samplePath('expected.json'), 'utf8'));
const LISTS = { E: 'engineers', M: 'managers', P: 'projects' };

let admin;
test.beforeEach(async () => {
  admin = await firstAdmin(tercet);
});

async function adminAt(newPage, path, options = {}) {
  const page = await newPage(options);
  await signInWith(page, tercet, admin);
  await visit(page, tercet.url + path);
  return page;
}

const sample = (name) => uploaded(readFileSync(samplePath(name)));

/** A draft for everyone on the sample roster. */
async function newRound(name) {
  await importRoster(admin, { file: sample('roster.csv') });
  return (await admin.call(createRoundOp, { name, everyone: true })).id;
}
const newRoundPath = async (name) => `/admin/rounds/${await newRound(name)}/import`;

async function paste(page, cells) {
  await page.getByText('Paste cells instead').click();
  await page.getByLabel('Cells', { exact: true }).fill(cells);
  await page.getByRole('button', { name: 'Preview' }).click();
}

/** The stored lists, rebuilt from the downloaded export without the product's reader. */
async function storedLists(page) {
  const file = await download(page, 'Download', 'Preferences as CSV');
  const lists = {};
  for (const row of parse(readFileSync(await file.path()), { bom: true, columns: true })) {
    const [choice, rank] = [row['Choice ID'], row['Rank (1 is best)']];
    const list = ((lists[row['Person ID']] ??= {})[LISTS[choice[0]]] ??= rank ? [] : {});
    if (rank) list[rank - 1] = list[rank - 1] ? [list[rank - 1], choice].flat() : choice;
    else list[choice] = Number(row['Score (higher is better)']);
  }
  return lists;
}

test('a roster is previewed and imported, and its export changes nothing @sheets', async ({ newPage }) => {
  const page = await adminAt(newPage, '/admin/import');
  await expectAccessible(page);
  await upload(page, samplePath('roster.csv'));
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('Muster, Jürgen');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import 11 rows' }).click();
  await expect(page.getByText('Added 8 people and 3 projects')).toBeVisible();

  const exported = await download(page, 'Download', 'Roster as Excel');
  expect(exported.suggestedFilename()).toBe('Roster.xlsx');
  await upload(page, await exported.path());
  await expect(page.getByText('There is nothing new in this file.')).toBeVisible();
});

for (const [name, { options, lists }] of Object.entries(EXPECTED)) {
  test(`${name} gives its lists @sheets`, async ({ newPage }) => {
    const page = await adminAt(newPage, await newRoundPath(name));
    await upload(page, samplePath(name));
    if (options.length > 0) {
      await expect(page.getByText('Settle the errors first.')).toBeVisible();
      await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
      await page.getByRole('radio', { name: 'The highest' }).check();
    }
    await expect(page.getByRole('list', { name: 'Examples' })).toContainText('best first');
    await page.getByRole('button', { name: `Import ${Object.keys(lists).length} answers` }).click();
    await expect(page.getByText(/^Imported \d answers$/)).toBeVisible();
    expect(await storedLists(page)).toEqual(lists);
  });
}

test('on a phone, pasted cells with a doubtful name are settled in the preview @sheets', async ({
  newPage,
}) => {
  const page = await adminAt(newPage, await newRoundPath('Pasted'), PHONE);
  await paste(page, 'Name\tChoice 1\tChoice 2\nZoe Sample\tAtlas\tCafé app');
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems).toContainText('Did you mean Zoë Sample');
  await expect(problems).toContainText('Row 2, column A');
  await expectAccessible(page);
  await page.getByRole('combobox', { name: 'What does "Zoe Sample" mean?' }).click();
  // On a touch screen the list stays hidden until the keyboard has had time to open.
  await expect(page.locator('.popover')).toHaveCSS('opacity', '1');
  await page.getByRole('option', { name: /Zoë Sample/ }).click();
  await expect(page.getByText('Projects, best first: Atlas, then Café app')).toBeVisible();
  await page.getByRole('button', { name: 'Import 1 answer' }).click();

  await upload(page, samplePath('long.csv'));
  await expect(page.getByRole('list', { name: 'Replaced answers' })).toContainText(
    'Replaces the list of projects.',
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start over' }).click();
  expect(await storedLists(page)).toEqual({ E1: { projects: ['P1', 'P3'] } });
});

test('each reading of a workbook can be changed in the preview @sheets', async ({ newPage }) => {
  const rows = (text) => text.split('\n').map((line) => line.split(','));
  const buffer = workbook({
    Wensen: rows('Wie,Liefst,Daarna\nZoë Sample,Café app,Atlas'),
    Managers: rows('Name,Rank [Pat Placeholder],Rank [Åsa Exempel]\nZoë Sample,1,2'),
    Owners: rows('Engineer,Atlas,Café app\nZoë Sample,5,2\nJosé Ejemplo,4,4'),
    Scratch: rows('Name,First choice\nSam O’Test,Atlas'),
  });
  const page = await adminAt(newPage, await newRoundPath('Workbook'));
  await upload(page, { name: 'w.xlsx', mimeType: 'application/octet-stream', buffer });
  const sheet = (name) =>
    page.locator('section', { has: page.getByRole('heading', { name: `sheet "${name}"` }) });
  const columnsOf = async (name) => {
    await sheet(name).getByText('Check or change the columns').click();
    return (column) => sheet(name).getByLabel(`Column ${column} holds`);
  };
  await page.getByLabel('How to read w.xlsx, sheet "Scratch"').selectOption('Leave this sheet out');
  await page.getByLabel('How to read w.xlsx, sheet "Owners"').selectOption('Each column is an answer');
  await expect(sheet('Owners')).toContainText('Turned round');
  await page.getByRole('radio', { name: 'The highest' }).check();
  const wishes = await columnsOf('Wensen');
  await wishes('B').selectOption('Choice number 1');
  await wishes('C').selectOption('Choice number 2');
  await (await columnsOf('Managers'))('B–C').selectOption('Scores, highest is best');
  await expect(sheet('Managers')).toContainText('highest number is best, as you said');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import 3 answers' }).click();
  await expect(page.getByText('Imported 3 answers')).toBeVisible();
  expect(await storedLists(page)).toEqual({
    E1: { projects: ['P3', 'P1'], managers: { M2: 1, M3: 2 } },
    P1: { engineers: { E1: 5, E2: 4 } },
    P3: { engineers: { E1: 2, E2: 4 } },
  });
});

test('unknown headers and roles of a roster are mapped by hand @sheets', async ({ newPage }) => {
  const page = await adminAt(newPage, '/admin/import');
  await paste(page, 'Wer\tWas\tStatus\n<b>Kim</b> Neu\tAzubi\tA');
  await page.getByLabel('Column A holds').selectOption('Name');
  await page.getByLabel('Column B holds').selectOption('Role');
  await page.getByLabel('Which role is "Azubi"?').selectOption('Engineer');
  await page.getByLabel('What does the status "A" mean?').selectOption('Active');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import 1 row' }).click();
  await page.getByRole('link', { name: 'See the people' }).click();
  await expect(page.getByText('<b>Kim</b> Neu')).toBeVisible();
});

test('a market file becomes a round, and the audit log exports it all @sheets', async ({ newPage }) => {
  const roundId = await newRound('Surveyed');
  await importPreferences(admin, { roundId, files: [sample('long.csv')] });
  await admin.raw(exportPreferencesOp, { roundId });
  const page = await adminAt(newPage, '/admin/import/market');
  await upload(page, 'tests/fixtures/markets/paper-company.json');
  await expect(page.getByText('15 new to the roster')).toBeVisible();
  await page.getByLabel('Name', { exact: true }).fill('From a file');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Create the round' }).click();
  await expect(page.getByRole('heading', { name: 'From a file', level: 1 })).toBeVisible();

  await visit(page, `${tercet.url}/admin/audit`);
  const log = readFileSync(await (await download(page, 'Export', 'Audit log as CSV')).path(), 'utf8');
  for (const action of ['roster.imported', 'answers.imported', 'answers.exported', 'market.imported']) {
    expect(log).toContain(action);
  }
});
