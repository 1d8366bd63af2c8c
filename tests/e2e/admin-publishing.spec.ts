import { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import { createPersonOp } from '@/lib/domain/api/people';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp, openRoundOp } from '@/lib/domain/api/rounds';
import { listMailOp } from '@/lib/domain/api/records';
import { expect, expectAccessible, impersonate, PHONE, test, visit } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { adminOf } from './support/staff-pages';
import { adminAt, follow, openTab, pick, press, rowsOf, solved, teamOf } from './support/workbench';

const tercet = serveDemo();

const TEAMS = [
  { project: 'Atlas', manager: 'Mona Lead', engineers: ['Abe Ames', 'Ann Aird', 'Art Axel'] },
  { project: 'Borealis', manager: 'Max Chief', engineers: ['Bea Bond', 'Ben Burr'] },
];
const idOf = (name) => name.replace(' ', '-');
const agent = (name, lists) => ({ id: idOf(name), name, ...lists });

/** Everyone wants the team above, Borealis has a seat to spare, and one manager is left over. */
const MARKET = {
  format: 'tercet-market/1',
  engineers: TEAMS.flatMap(({ project, manager, engineers }) =>
    engineers.map((name) => agent(name, { managers: [idOf(manager)], projects: [project] })),
  ),
  managers: [
    ...TEAMS.map(({ project, manager, engineers }) =>
      agent(manager, { engineers: [engineers.map(idOf)], projects: [project] }),
    ),
    agent('Sam Spare', { projects: ['Atlas'] }),
  ],
  projects: TEAMS.map(({ project, manager, engineers }) =>
    agent(project, { seats: 3, engineers: [engineers.map(idOf)], managers: [idOf(manager)] }),
  ),
};

const seat = (page, name) => page.getByRole('button', { name });

async function closedAutumn() {
  const admin = await adminOf(tercet);
  const file = { name: 'teams.json', text: JSON.stringify(MARKET) };
  const { fingerprint } = await admin.call(previewMarketOp, { file });
  const { roundId } = await admin.call(importMarketOp, { file, fingerprint, name: 'Autumn teams' });
  for (const op of [openRoundOp, closeRoundOp]) await admin.call(op, { roundId });
  return { admin, roundId };
}

test('edit teams of several by drag and by keyboard, and publish with an acknowledgement @admin', async ({
  newPage,
}) => {
  const page = await newPage({ viewport: { width: 1280, height: 1000 } });
  await closedAutumn();
  await adminAt(page, tercet, '/runs');
  await press(page, 'Solve');
  await expect(teamOf(page, 'Atlas')).toContainText(/Mona Lead.*Abe Ames.*Ann Aird.*Art Axel/);
  await expect(page.getByText('No engineer is left.')).toBeVisible();

  await follow(page, 'Edit teams');
  const effect = page.getByRole('region', { name: 'The effect' });
  await expect(effect).toBeVisible();
  await seat(page, 'Abe Ames').dragTo(seat(page, 'Bea Bond'));
  await expect(teamOf(page, 'Borealis')).toContainText('Abe Ames');
  await expect(rowsOf(page, 'Changes in score').filter({ hasText: 'Abe Ames' })).toContainText('−100');
  await expect(effect).toContainText(
    /Abe Ames with Mona Lead on Atlas.*in place of Bea Bond.*Beyond the tolerance/,
  );
  await expectAccessible(page);
  await press(page, 'Undo');
  await expect(effect).not.toContainText('Abe Ames');

  await pick(page, 'Who', 'Max Chief');
  await pick(page, 'Where', 'Take out');
  await expect(effect).toContainText('Borealis has no manager');
  await expect(page.getByRole('button', { name: 'Save as a new run' })).toBeDisabled();
  await press(page, 'Undo');

  await seat(page, 'Art Axel').press('Enter');
  await seat(page, 'free seat on Borealis').press('Enter');
  await expect(seat(teamOf(page, 'Borealis'), 'Art Axel')).toBeFocused();
  page.once('dialog', (dialog) => dialog.dismiss());
  await follow(page, 'Run 1');
  await press(page, 'Save as a new run');
  await expect(page.getByText('Edited by hand, and not stable')).toBeVisible();
  await expect(rowsOf(page, 'What changes from run 1')).toHaveText([/Art Axel/]);

  await press(page, 'Publish');
  await expect(page.getByLabel('I understand')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Publish now' })).toBeDisabled();
  await page.getByLabel('I understand').check();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Publish now' }).dblclick();
  await expect(rowsOf(page, 'Versions')).toHaveText([
    /Version 1.*by Hannah Reyes.*Acknowledged: “These teams were edited by hand/,
  ]);
  await expectAccessible(page);
});

test('withdraw, and publish another run @admin', async ({ newPage }) => {
  const { admin, roundId } = await closedAutumn();
  await solved(admin, { roundId });
  await admin.call(publishRunOp, { runId: await solved(admin, { roundId }) });
  const page = await newPage();
  await adminAt(page, tercet, '/publication');
  await press(page, 'Withdraw');
  await press(page.getByRole('alertdialog'), 'Withdraw');
  await expect(page.getByText('The publication is withdrawn')).toBeVisible();
  await follow(page, 'Choose a run');
  await page.getByRole('link', { name: /^Run 1/ }).click();
  await press(page, 'Publish');
  await press(page, 'Publish now');
  await expect(rowsOf(page, 'Versions')).toHaveText([/Version 2.*Current/, /Version 1.*Withdrawn/]);
  await expect(page.getByRole('button', { name: 'Reopen' })).toBeHidden();
});

test('amend for a leaver and a joiner, on a phone @admin', async ({ newPage }) => {
  const page = await newPage(PHONE);
  const { admin, roundId } = await closedAutumn();
  await admin.call(publishRunOp, { runId: await solved(admin, { roundId }) });
  await adminAt(page, tercet, '/publication');
  await admin.call(createPersonOp, { name: 'Joy Newman', roles: ['engineer'] });
  const staff = await newPage();
  const ben = await impersonate(staff, tercet, admin, 'Ben Burr');
  const bensResult = async () => {
    await visit(staff, `${tercet.url}/rounds/${roundId}/result/${ben.id}`);
    return staff.getByRole('main');
  };

  await follow(page, 'Amend');
  await pick(page, 'Person or project leaving', 'Ann Aird');
  await press(page, 'Fill the gaps');
  await expect(teamOf(page, 'Atlas')).toContainText('1 empty seat');
  await press(page, 'Abandon amendment');
  await press(page, 'Abandon');

  await follow(page, 'Amend');
  await pick(page, 'Person or project leaving', 'Max Chief');
  await pick(page, 'Person or project joining', 'Joy Newman');
  await pick(page, 'Projects, best first', 'Borealis');
  await expectAccessible(page);
  await press(page, 'Fill the gaps');
  await expect(page.getByText('judged with everyone who stays held in place')).toBeVisible();
  await expect(teamOf(page, 'Borealis')).toContainText(/Sam Spare.*Bea Bond.*Ben Burr.*Joy Newman/);
  await expect(teamOf(page, 'Atlas')).toContainText('Ann Aird');
  await expectAccessible(page);
  await expect(await bensResult()).toContainText('Max Chief');

  await openTab(page, 'Publication');
  await follow(page, 'Review it');
  await press(page, 'Publish');
  await press(page, 'Publish now');
  await expect(page.getByText('Version 2 is published')).toBeVisible();
  await expect(await bensResult()).toContainText('Sam Spare');
  const told = (await admin.call(listMailOp)).items.filter(({ kind }) => kind === 'amended');
  expect(told.map(({ to }) => to.name).sort()).toEqual([
    'Bea Bond',
    'Ben Burr',
    'Joy Newman',
    'Max Chief',
    'Sam Spare',
  ]);
});
