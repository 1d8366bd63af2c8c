import { getAnswerOp } from '@/lib/domain/api/answers';
import { listPeopleOp } from '@/lib/domain/api/people';
import { listProjectsOp } from '@/lib/domain/api/projects';
import { getMyResultOp, listMyRoundsOp } from '@/lib/domain/api/results';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { startRunOp, stopRunOp } from '@/lib/domain/api/runs';
import { expect, expectAccessible, impersonate, PHONE, test, visit } from './support/fixtures';
import { serveTercet } from './support/serve-tercet';
import { roundOf } from './support/staff-pages';
import { adminAt, follow, newestRound, openTab, pick, press, rowsOf } from './support/workbench';

const tercet = serveTercet('demo', { args: ['--size', 'large'], env: { TERCET_SOLVERS: '1' } });

test('cancel, retry, watch and stop a company’s run, and swap across 100 teams @admin', async ({
  newPage,
}) => {
  const page = await newPage();
  const { admin, roundId } = await adminAt(page, tercet, '/rules');
  await admin.call(closeRoundOp, { roundId });
  const ahead = await admin.call(startRunOp, { roundId, effort: 100 });
  await openTab(page, 'Runs');
  await page.getByText('Change the settings').click();
  await page.getByRole('radio', { name: 'Thorough' }).check();
  await press(page, 'Solve');
  await expect(page.getByText('Waiting for the solver')).toBeVisible();
  await press(page, 'Cancel');
  await expect(page.getByText('It was stopped before it began.')).toBeVisible();
  await expectAccessible(page);
  await admin.call(stopRunOp, { runId: ahead.id });
  await press(page, 'Retry');
  await expect(page.getByRole('img', { name: 'Best so far against the proven ceiling' })).toBeVisible({
    timeout: 120_000,
  });
  await press(page, 'Stop and keep the best');
  await expect(page.getByText('Stopped early')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Teams' }).locator('> li')).toHaveCount(9);
  await expect(page.getByRole('button', { name: 'Solve again' })).toBeVisible();
  await expectAccessible(page);

  const { items } = await admin.call(listRunTeamsOp, { runId: page.url().split('/').at(-1), pageSize: 200 });
  const [one, other] = [items[0], items.at(-1)].map(({ engineers }) => engineers[0].name);
  await follow(page, 'Edit teams');
  await pick(page, 'Who', one);
  await pick(page, 'Where', `Swap with ${other}`);
  await page.getByRole('searchbox', { name: 'Find teams' }).fill(one);
  await expect(rowsOf(page, 'Teams').filter({ hasText: items.at(-1).manager.name })).toContainText(one);
  await expect(page.getByText(`${one} swapped with ${other}.`)).toBeVisible();
  await press(page, 'All trios who would rather be together');
  const trios = page.getByRole('dialog');
  await expect(trios).toContainText(/\d\d+ trios in all/);
  await press(trios, 'Next');
  await expect(trios).toContainText('11–20 of');
});

// It is here because seeding the large demo costs more than the journey.
test('a manager with no list finds ten fitting engineers and three projects in 20 taps @choose', async ({
  newPage,
}) => {
  const { admin, roundId } = await newestRound(tercet);
  const { agents } = await roundOf(tercet, admin, roundId);
  const { agentId, name } = agents.find(({ side, status }) => side === 'manager' && status === 'silent');
  const page = await newPage(PHONE);
  const manager = await impersonate(page, tercet, admin, name);
  await visit(page, tercet.url);
  let taps = 0;
  async function tap(role, label) {
    taps += 1;
    await page.getByRole(role, { name: label }).tap();
  }
  await tap('link', 'Give preferences');
  for (const list of ['Your engineers', 'Your projects']) {
    await tap('button', 'Start from suggestions');
    await expect(rowsOf(page, list).first()).toBeInViewport();
    await tap('button', 'Continue');
  }
  await tap('button', 'I’m done');
  await expect(page.getByText('Thank you, your answers are in')).toBeVisible();
  test.info().annotations.push({ type: 'taps', description: String(taps) });
  expect(taps).toBeLessThanOrEqual(20);

  // Someone fits who is on a team of the manager's, or shares a skill with them or their projects.
  const { preferences } = await manager.call(getAnswerOp, { roundId, agentId });
  const { items: rounds } = await manager.call(listMyRoundsOp);
  const { teams } = await manager.call(getMyResultOp, {
    roundId: rounds.find(({ result }) => result).round.id,
    agentId,
  });
  const own = teams.flatMap(({ project, engineers }) => [project, ...engineers]);
  const roster = [
    ...(await admin.call(listPeopleOp, { pageSize: 1000 })).items,
    ...(await admin.call(listProjectsOp, { pageSize: 1000 })).items,
  ];
  const ownProjects = roster.filter(({ id }) => teams.some(({ project }) => project.id === id));
  const wanted = [manager, ...ownProjects].flatMap(({ skills }) => skills);
  const fitting = [...own, ...roster.filter(({ skills }) => skills.some((skill) => wanted.includes(skill)))];
  const countIn = (ids) => ids.filter((id) => fitting.some((each) => each.id === id)).length;
  expect(countIn(preferences.engineers)).toBeGreaterThanOrEqual(10);
  expect(countIn(preferences.projects)).toBeGreaterThanOrEqual(3);
});
