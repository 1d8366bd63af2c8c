import { changeParticipantsOp } from '@/lib/domain/api/participants';
import { updatePersonOp } from '@/lib/domain/api/people';
import { withdrawPublicationOp } from '@/lib/domain/api/publications';
import { listAuditOp } from '@/lib/domain/api/records';
import { addRuleOp } from '@/lib/domain/api/rules';
import { resultPath } from '@/lib/domain/staff-paths';
import { continueAs, expect, expectAccessible, impersonate, PHONE, test, visit } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { adminOf, openRound } from './support/staff-pages';

const tercet = serveDemo();
let admin, round, run;

const resultUrl = (name) => tercet.url + resultPath(round.roundId, round.idOf(name));

async function openResult(page, name) {
  await impersonate(page, tercet, admin, name);
  await visit(page, resultUrl(name));
  return page.getByRole('main');
}

// Nearly everyone else is silent, so the first three get what they ask for. Hiro is pinned against his wishes.
test.beforeEach(async () => {
  admin = await adminOf(tercet);
  round = await openRound(tercet, admin, { name: 'Pilot' });
  const ids = (...names) => names.map(round.idOf);
  const [priya, samir, harbour, ledger] = ids('Priya Nair', 'Samir Aziz', 'Harbour', 'Ledger');
  await admin.call(changeParticipantsOp, {
    roundId: round.roundId,
    add: [{ agentId: harbour, side: 'project', seats: 2 }],
  });
  await round.answer('Chloé Marchand', {
    managers: [samir, priya],
    projects: [harbour, ledger],
    gamma: 0.3,
    vetoes: [samir],
  });
  await round.answer('Priya Nair', { engineers: ids('Chloé Marchand', 'Dev Raman'), projects: [harbour] });
  await round.answer('Harbour', { engineers: [ids('Chloé Marchand', 'Dev Raman')], managers: [priya] });
  const [hiro, rosa, compass] = ids('Hiro Tanabe', 'Rosa Almeida', 'Compass');
  await round.answer('Hiro Tanabe', { managers: [priya], projects: [harbour] });
  await admin.call(updatePersonOp, { personId: rosa, maxProjects: 2 });
  const need = { of: 'skill', name: 'Payments', bound: 'at-least', count: 1 };
  for (const rule of [
    { kind: 'need', agentIds: [harbour], need },
    ...[
      [hiro, compass],
      [rosa, compass],
      [rosa, ledger],
    ].map((agentIds) => ({ kind: 'pin', agentIds })),
  ])
    await admin.call(addRuleOp, { roundId: round.roundId, reason: 'Agreed', ...rule });
  run = await round.solve({ tau: 1 });
});

test('nothing shows before publication; then an engineer sees the team and the sum @staff @choose', async ({
  newPage,
}) => {
  const page = await newPage(PHONE);
  await continueAs(page, tercet, 'engineer');
  await expect(page.getByRole('list', { name: 'Closed rounds' })).toContainText('Pilot');
  await expect(page.getByRole('main')).not.toContainText(/Harbour|No place/);
  expect((await page.request.get(resultUrl('Chloé Marchand'))).status()).toBe(404);

  await run.publish();
  await page.reload();
  await page.getByRole('link', { name: /Pilot.*Placed on Harbour/ }).click();
  await expect(page.getByRole('img', { name: 'Your satisfaction score: 85%' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'The team' })).toContainText(
    /Dalia Karam.*Priya Nair.*Chloé Marchand You.*Dev Raman/,
  );
  await expect(page.getByRole('list', { name: 'What it needed' })).toHaveText(
    'Met: at least 1 with the skill Payments',
  );
  await expect(page.locator('dl > div')).toHaveText([
    'Starting point100%',
    'HarbourYour 1st choice of projectCosts no points',
    'Priya NairYour 2nd choice of managerCosts 15 points',
    'Your score85%',
  ]);
  await expect(page.getByText('Your balance: A step down your list of projects costs more')).toBeVisible();
  await page.getByText('Show as a table').click();
  await expect(page.getByRole('table').getByRole('row')).toHaveText([
    'RoundScore',
    /^\w{3} \d{4}\d+%$/,
    /^\w{3} \d{4}85%$/,
  ]);
  await expectAccessible(page);
});

test('a manager’s score is a mean, and an owner reads the project’s, until it is withdrawn @staff @choose', async ({
  newPage,
}) => {
  const { id: publicationId } = await run.publish();
  const page = await newPage();
  await expect(await openResult(page, 'Priya Nair')).toContainText(
    /Dev RamanYour 2nd choice of engineerCosts 33 pointsThis pair scores 67%.*average over the 2 engineers83%/,
  );
  await impersonate(page, tercet, admin, 'Rosa Almeida');
  await visit(page, tercet.url);
  await page.getByRole('link', { name: /Pilot.*Placed on Compass and Ledger/ }).click();
  await expect(page.getByRole('list', { name: 'The team' })).toHaveText([
    /Rosa Almeida You.*Hiro/,
    /Rosa Almeida You/,
  ]);
  await expectAccessible(page);
  await visit(page, `${tercet.url}/history/${round.roundId}`);
  await expect(page.getByText('9 engineers had no team')).toBeVisible();
  await impersonate(page, tercet, admin, 'Dalia Karam');
  await visit(page, tercet.url);
  await page.getByRole('link', { name: /Pilot.*Harbour has a team/ }).click();
  await expect(page.getByRole('main')).toContainText(/Result for Harbour.*Your joint 1st choice of engineer/);

  await admin.call(withdrawPublicationOp, { publicationId });
  await impersonate(page, tercet, admin, 'Priya Nair');
  await visit(page, tercet.url);
  await expect(page.getByRole('list', { name: 'Your results' })).not.toContainText('Pilot');
  expect((await page.request.get(`${tercet.url}/history/${round.roundId}`)).status()).toBe(404);
  await visit(page, resultUrl('Priya Nair'));
  await expect(page.getByRole('main')).toContainText('This result was withdrawn');
  expect(await page.content()).not.toMatch(/Harbour|satisfaction/);
});

test('the disappointed, the silent and the unplaced read words and a next step @staff @choose', async ({
  newPage,
}) => {
  await run.publish({ message: 'Come and <b>talk</b>.', contactId: round.idOf('Tove Lindqvist') });
  const page = await newPage(PHONE);
  const unplaced = round.agents.find(({ agentId }) => agentId === run.result.unplaced.engineers[0]);
  for (const [name, words] of [
    [
      'Hiro Tanabe',
      /HR placed you on this team.*CompassOne search box.*Harbour.*HR placed you on Compass.*not a close fit.*Your score0%/,
    ],
    ['Dev Raman', 'No preferences given'],
    [
      unplaced.name,
      'There was no place for you this timeEvery team that runs is full. The round had 15 engineers for 6 seats.',
    ],
  ]) {
    const main = await openResult(page, name);
    await expect(main).toContainText(words);
    await expect(main).toContainText('Come and <b>talk</b>.');
    await expect(page.getByRole('link', { name: 'Write to Tove Lindqvist' })).toHaveAttribute(
      'href',
      'mailto:tove.lindqvist@example.com',
    );
    await expect(page.getByRole('img', { name: /Your satisfaction score/ })).toHaveCount(0);
    await expect(main).not.toContainText('Your scores over time');
    if (name !== 'Dev Raman') await expectAccessible(page);
    if (name === 'Hiro Tanabe') continue;
    await visit(page, tercet.url);
    await expect(page.getByRole('link', { name: /Pilot/ })).not.toContainText('%');
  }
});

test('a manager searches past rounds, sees who moved, and prints without their own score @staff', async ({
  newPage,
}) => {
  await run.publish();
  const page = await newPage(PHONE);
  await continueAs(page, tercet, 'manager');
  await page.getByRole('link', { name: 'Past rounds' }).click();
  const rounds = page.getByRole('list', { name: 'Published rounds' }).getByRole('link');
  await expect(rounds).toHaveText([/PilotPublished .*5 teams, 10 people/, /staffing/]);
  await page.getByRole('searchbox').fill('chloe');
  await expect(rounds).toHaveText([/Chloé Marchand was on Harbour/, /Chloé Marchand was on Ledger/]);
  await expectAccessible(page);

  await rounds.first().click();
  const teams = page.getByRole('table', { name: 'Teams' }).getByRole('row');
  await expect(teams).toHaveText([/Project/, 'HarbourPriya NairChloé Marchand, Dev Raman', /^Met: /]);
  await expect(page.getByRole('list', { name: 'Moves' })).toHaveText(
    /^Chloé Marchand · engineerLedger\s+to Harbour$/,
  );
  const own = page.getByRole('list', { name: 'Your own scores' });
  await expect(own).toContainText('83%');
  await expect(page.getByText('Fewer than 5 scores besides your own')).toHaveCount(3);
  await page.getByRole('searchbox').clear();
  await expect(teams).toHaveCount(7);
  await expectAccessible(page);

  await page.evaluate(() => {
    window.print = () => (window.printed = document.querySelectorAll('tbody th').length);
  });
  await page.getByRole('button', { name: 'Print' }).click();
  await expect.poll(() => page.evaluate(() => window.printed)).toBe(5);
  await page.emulateMedia({ media: 'print' });
  for (const hidden of [own, page.getByRole('banner'), page.getByRole('searchbox')])
    await expect(hidden).toBeHidden();
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(teams).toHaveCount(7);
});

test('an admin is pointed to the admin area, and one look at an answer is one audit row @staff', async ({
  newPage,
}) => {
  const page = await newPage();
  await continueAs(page, tercet, 'HR admin');
  await expect(page.getByRole('link', { name: 'Go to admin' })).toHaveAttribute('href', '/admin');
  await expectAccessible(page);
  await visit(page, `${tercet.url}/admin/rounds/${round.roundId}/participants`);
  await page.getByRole('button', { name: 'Actions for Chloé Marchand' }).click();
  await page.getByRole('menuitem', { name: 'View preferences' }).click();
  await expect(page.getByRole('main')).toContainText(
    /Preferences of Chloé Marchand.*1Samir Aziz2Priya Nair.*Ruled out/,
  );
  await expectAccessible(page);
  const { items } = await admin.call(listAuditOp, { roundId: round.roundId });
  expect(items.filter(({ action }) => action === 'answer.viewed')).toMatchObject([
    { subject: { name: 'Chloé Marchand' } },
  ]);
});
