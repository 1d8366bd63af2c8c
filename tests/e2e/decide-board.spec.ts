import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { getRunFindingsOp, listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { getRunOp } from '@/lib/domain/api/runs';
import { expect, expectAccessible, PHONE, signInWith, test, visit } from './support/fixtures';
import { serveFirm } from './support/serve-tercet';
import { newestRound, pick, press, rowsOf, solved } from './support/workbench';

const tercet = serveFirm();

async function solvedFirm(page) {
  const { admin, roundId } = await newestRound(tercet);
  await admin.call(closeRoundOp, { roundId });
  const runId = await solved(admin, { roundId, effort: 0.1 });
  const { items } = await admin.call(listRunTeamsOp, { runId });
  await signInWith(page, tercet, admin);
  return {
    ...{ admin, roundId, runId },
    team: (name) => items.find(({ project }) => project.name === name),
    open: (query = '') => visit(page, `${tercet.url}/admin/rounds/${roundId}/runs/${runId}/board${query}`),
  };
}

const teams = (page) => page.getByRole('list', { name: 'Teams' });
const card = (page, name) => page.getByRole('listitem', { name });

test('find people by skill, see where one would be happiest, and list every trio @decide', async ({
  newPage,
}) => {
  const page = await newPage({ viewport: { width: 1280, height: 800 } });
  const { admin, roundId, runId, team, open } = await solvedFirm(page);
  const [person] = team('Pension Ledger').engineers;
  const agentIds = [person.id, team('Card Vault').project.id];
  await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds, reason: 'Audits it' });
  await open();
  expect((await teams(page).boundingBox()).y).toBeLessThan(200);
  await expectAccessible(page);

  await page.getByLabel('Skill, title or tag').selectOption({ label: 'Kafka' });
  await expect(teams(page).locator('mark')).toHaveCount(2);
  await expect(teams(page).getByRole('button', { name: 'Tariq Nasser' })).toContainText(
    /engineer · .*Kafka/i,
  );
  await expect(card(page, 'Museum Guide')).toBeHidden();

  await open(`?person=${person.id}`);
  await expect(card(page, 'Pension Ledger')).toBeInViewport();
  await expect(card(page, 'Card Vault')).toContainText('Ruled out');
  const places = rowsOf(page, 'Best first');
  await expect(places.first()).toContainText(/Pension Ledger.*Best.*Their team now/);
  await expect(places.filter({ hasText: 'Card Vault' })).toContainText('forbidden to be together');
  await expect(page.getByText('their team misses: At least 4 engineers')).toBeVisible();
  await expectAccessible(page);

  await pick(page, 'Where', 'Take out');
  await page.getByLabel('Which teams').selectOption({ label: 'Unmet needs (1)' });
  await expect(teams(page).locator('> li')).toHaveText([/Not met: At least 4 engineers/]);
  await page
    .getByRole('region', { name: 'Not placed' })
    .getByRole('button', { name: person.name })
    .dragTo(page.getByRole('button', { name: 'free seat on Pension Ledger' }));
  await expect(card(page, 'Pension Ledger')).toContainText(person.name);
  await expect(card(page, 'Pension Ledger')).not.toContainText('Not met');

  await press(page, 'All trios who would rather be together');
  const { blockingTriples } = await admin.call(getRunFindingsOp, { runId });
  await expect(rowsOf(page, 'Trios')).toHaveText(
    blockingTriples.map(({ engineer }) => new RegExp(engineer.name)),
  );
  await expectAccessible(page);
});

test('swap two people of the published teams by touch, as an amendment @decide', async ({ newPage }) => {
  const page = await newPage(PHONE);
  const { admin, runId, team, open } = await solvedFirm(page);
  await admin.call(publishRunOp, { runId, acknowledge: true });
  await open();
  expect((await teams(page).boundingBox()).y).toBeLessThan(260);
  await expect(page.getByText('Staff see nothing until you publish it')).toBeVisible();
  await expectAccessible(page);

  await open(`?project=${team('Museum Guide').project.id}`);
  await expect(card(page, 'Museum Guide')).toBeInViewport();
  const [one, other] = ['Museum Guide', 'House Tools'].map((name) => team(name).engineers[0].name);
  await page.getByRole('button', { name: one }).tap();
  await page.getByRole('button', { name: 'Best places' }).tap();
  await expect(rowsOf(page, 'Best first').first()).toBeInViewport();
  await page.getByRole('button', { name: 'Best places' }).tap();
  await page.getByRole('button', { name: `Swap with ${other}` }).tap();
  await page.getByRole('button', { name: 'Save as an amendment' }).tap();
  await expect(page).toHaveURL(/run_\w+$/);
  const saved = await admin.call(getRunOp, { runId: page.url().split('/').at(-1) });
  expect(saved).toMatchObject({ kind: 'edited', pending: true, published: false });
});
