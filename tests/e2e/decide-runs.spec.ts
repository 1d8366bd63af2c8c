import { createProjectOp } from '@/lib/domain/api/projects';
import { publishRunOp } from '@/lib/domain/api/publications';
import { listMailOp } from '@/lib/domain/api/records';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { getRunFindingsOp, listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { expect, expectAccessible, test, visit } from './support/fixtures';
import { serveFirm } from './support/serve-tercet';
import { roundOf } from './support/staff-pages';
import {
  adminAt,
  follow,
  newestRound,
  openTab,
  pick,
  press,
  rowsOf,
  solved,
  teamOf,
} from './support/workbench';

const tercet = serveFirm();

const JARGON = /\b(tau|gamma|blocking|triples?|market|first list|strong)\b/i;

async function closedFirm() {
  const { admin, roundId } = await newestRound(tercet);
  await admin.call(closeRoundOp, { roundId });
  return { admin, roundId, idOf: (await roundOf(tercet, admin, roundId)).idOf };
}

test('a poor run leads with its bad news, and is put right before publishing @decide', async ({
  newPage,
}) => {
  const { admin, roundId, idOf } = await closedFirm();
  // She had a poor score in the demo's earlier round, and does not list this project.
  await admin.call(addRuleOp, {
    roundId,
    kind: 'pin',
    agentIds: ['Ingrid Solberg', 'Tidewater Checkout'].map(idOf),
  });
  await admin.call(addRuleOp, { roundId, kind: 'load', agentIds: [], max: 1 });
  const runId = await solved(admin, { roundId, effort: 0.1 });
  const { unplaced, again } = await admin.call(getRunFindingsOp, { runId });
  const leftOut = unplaced.filter(({ side }) => side === 'engineer').flatMap(({ agents }) => agents);
  const page = await newPage();
  await adminAt(page, tercet, `/runs/${runId}`);
  const attention = page.getByRole('region', { name: 'Needs attention' });
  const main = page.getByRole('main');

  await test.step('the run and its Publish dialog say who is left out, and why', async () => {
    await expect(attention).toContainText(`${leftOut.length} people not placed · 5 projects unstaffed`);
    await expect(attention).toContainText(`No manager is left to lead another team.${leftOut[0].name}`);
    await expect(rowsOf(page, 'Poor scores').first()).toContainText(
      /^ ?Ingrid Solberg0%, a poor score.*not on their list\. They wanted .*A rule pins them in place/,
    );
    await expect(rowsOf(page, 'Let down twice').filter({ hasText: 'Ingrid Solberg0%' })).toContainText(
      'last round: 8%',
    );
    await expect(main).toContainText(
      new RegExp(
        `Needs attention.*${40 - leftOut.length} of 40.*not placed as 0.*No engineer, manager and project`,
      ),
    );
    await expect(teamOf(page, 'Tidewater')).toBeVisible();
    expect(await main.innerText()).not.toMatch(JARGON);
    await expectAccessible(page);

    await press(page, 'Name');
    await page.getByLabel('Name', { exact: true }).fill('One <each>');
    await press(page, 'Save');
    await expect(page.getByRole('heading', { name: 'Run 1: One <each>' })).toBeVisible();
    await press(page, 'Publish');
    await expect(page.getByRole('alertdialog')).toContainText(
      new RegExp(`not placed: ${leftOut[0].name}.*5 projects unstaffed.*last round too.*poor score`),
    );
    await expectAccessible(page);
    await press(page, 'Cancel');
  });

  await test.step('its remedy leads to a better run, and Compare shows the difference', async () => {
    await attention.getByRole('link', { name: 'Let managers lead more' }).first().click();
    await press(page, 'Let each lead 2');
    await expect(page.getByRole('button', { name: 'Let each lead 2' })).toBeHidden();
    await solved(admin, { roundId, effort: 0.1 });
    await openTab(page, 'Runs');
    await expect(rowsOf(page, 'Runs').last()).toContainText('5 projects unstaffed');
    for (const number of [1, 2]) await page.getByLabel(`Compare run ${number}`).check();
    await expectAccessible(page);
    await follow(page, 'Compare 2 runs');
    const cellsOf = (name) => page.getByRole('row', { name }).getByRole('cell');
    await expect(cellsOf('People not placed')).toHaveText([String(leftOut.length), '0']);
    await expect(cellsOf('Fared poorly last round too').first()).toHaveText(String(again.length));
    await expectAccessible(page);
  });

  await test.step('a newer rule outdates a run, which no longer offers Publish', async () => {
    const [{ project }] = (await admin.call(listRunTeamsOp, { runId })).items;
    await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [leftOut[0].id, project.id] });
    await follow(page, 'Run 1: One <each>');
    await expect(main).toContainText(
      `It breaks a newer rule: ${leftOut[0].name} is pinned to ${project.name}.`,
    );
    await expect(page.getByRole('link', { name: 'Edit teams' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Publish' })).toBeHidden();
  });
});

test('published teams are corrected: an answer is adopted, and a new project staffed @decide', async ({
  newPage,
}) => {
  const { admin, roundId, idOf } = await closedFirm();
  const runId = await solved(admin, { roundId, effort: 0.1 });
  await admin.call(publishRunOp, { runId, acknowledge: true });
  const page = await newPage();
  await adminAt(page, tercet, '/publication');
  await expect(page.getByText('Version 1 is published')).toBeVisible();
  await expectAccessible(page);
  async function publish(version) {
    await press(page, 'Publish');
    await page.getByLabel('I understand').check();
    await press(page, 'Publish now');
    await expect(page.getByText(`Version ${version} is published`)).toBeVisible();
  }

  const asked = `person=${idOf('Ingrid Solberg')}&project=${idOf('Tidewater Checkout')}`;
  await visit(page, `${tercet.url}/admin/rounds/${roundId}/runs/${runId}/why-not?${asked}`);
  await expect(page.getByRole('combobox', { name: 'Person' })).toHaveValue('Ingrid Solberg');
  await press(page, 'Find out');
  await expect(page.getByText(/would move, \d+ would gain/)).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Adopt as an amendment');
  await expect(page.getByText('From run 1, to put Ingrid Solberg on Tidewater Checkout')).toBeVisible();
  await expect(rowsOf(page, 'What changes from run 1').filter({ hasText: 'Ingrid Solberg' })).toBeVisible();
  await expectAccessible(page);
  await publish(2);
  const told = (await admin.call(listMailOp, { pageSize: 200 })).items.filter(
    ({ kind }) => kind === 'amended',
  );
  expect(told.map(({ to }) => to.name)).toContain('Ingrid Solberg');
  expect(told.length).toBeLessThan(20);

  await admin.call(createProjectOp, { name: 'Zephyr Audit', seats: 2 });
  await follow(page, 'Amend');
  await pick(page, 'Person or project joining', 'Zephyr Audit');
  await press(page, 'Fill the gaps');
  await expect(page.getByRole('region', { name: 'Needs attention' })).toContainText(
    /unstaffed.*Zephyr Audit/,
  );
  await page.getByRole('link', { name: 'Staff by hand' }).first().click();
  const { items } = await admin.call(listRunTeamsOp, { runId });
  const leads = (name) => items.filter(({ manager }) => manager.name === name).length;
  const spare = items.find(({ manager }) => leads(manager.name) === 1).manager.name;
  const [mover] = items.find(({ project }) => project.name === 'Museum Guide').engineers;
  await page.getByRole('region', { name: 'Not placed' }).getByRole('button', { name: spare }).click();
  await pick(page, 'Where', 'Zephyr Audit');
  await pick(page, 'Who', mover.name);
  await pick(page, 'Where', 'Zephyr Audit');
  await press(page, 'Save as an amendment');
  await expect(rowsOf(page, 'What changes from run 3').filter({ hasText: mover.name })).toContainText(
    `Zephyr Audit with ${spare}`,
  );
  await publish(3);
});
