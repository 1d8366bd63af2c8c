import { readFileSync } from 'node:fs';
import { confirmAnswerOp, saveAnswerOp } from '@/lib/domain/api/answers';
import { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import { updateOrganisationOp, getOrganisationOp } from '@/lib/domain/api/organisation';
import { updatePersonOp } from '@/lib/domain/api/people';
import { updateProjectOp } from '@/lib/domain/api/projects';
import { openRoundOp, updateRoundOp } from '@/lib/domain/api/rounds';
import { SIDE_NAME_PRESETS } from '@/lib/domain/side-names';
import { continueAs, expect, expectAccessible, impersonate, PHONE, test, visit } from './support/fixtures';
import { serveDemo } from './support/serve-tercet';
import { adminOf, openRound, roundOf } from './support/staff-pages';

const tercet = serveDemo();
let admin, round;

test.beforeEach(async () => {
  admin = await adminOf(tercet);
  round = await openRound(tercet, admin, { name: 'Pilot', closesAt: '2099-03-01T20:00:00Z', maxVetoes: 1 });
});

async function pointIn(locator, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height * down };
}

test('an engineer in Kolkata answers on a phone @staff @choose', async ({ newPage }) => {
  const { roundId } = round;
  await admin.call(updateRoundOp, { roundId, minListLength: 2 });
  await admin.call(updatePersonOp, { personId: round.idOf('Rosa Almeida'), maxProjects: 2 });
  const needs = [{ of: 'skill', name: 'Go', bound: 'at-least', count: 1 }];
  await admin.call(updateProjectOp, { projectId: round.idOf('Harbour'), seats: 3, minTeam: 2, needs });
  const page = await newPage({ ...PHONE, timezoneId: 'Asia/Kolkata' });
  const form = await round.openForm(page, 'Chloé Marchand');
  await visit(page, tercet.url);
  await expect(page.getByText(/Closes 2 Mar 2099, 0?1:30 GMT\+5:30\s*\d+ days left/)).toBeVisible();
  await expectAccessible(page);
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Add to calendar' }).last().tap();
  expect(readFileSync(await (await downloading).path(), 'utf8')).toContain('DTSTART:20990301T200000Z');
  await page.getByRole('link', { name: 'Give preferences' }).tap();
  await expect(page.getByText('Only you and HR admins can see your answers')).toBeVisible();
  await expect(
    page.getByText('Add at least 2, best first. Managers you leave out share last place'),
  ).toBeVisible();

  const cards = page.getByRole('list', { name: 'Managers', exact: true }).getByRole('listitem');
  await expect(cards.first()).toContainText(/Priya Nair.*On your present team/);
  const firstCard = await cards.first().boundingBox();
  expect(firstCard.y + firstCard.height).toBeLessThan((await form.bar.boundingBox()).y);
  await page.getByRole('searchbox').fill('zoe');
  await expect(cards).toHaveText([/Zoë Whitfield.*On-call should be quiet/]);
  await form.add('Zoë Whitfield');
  await page.getByRole('searchbox').clear();
  await form.button('Filter').tap();
  await form.filterBySkill('Payments');
  await expect(cards).toHaveText([
    /Tove Lindqvist.*Fits your project: Payments and Java/,
    /Rosa Almeida.*Can lead 2 projects/,
  ]);
  await page.getByLabel('Filter by title').selectOption('Delivery lead');
  await expect(cards).toHaveCount(1);
  await form.add('Rosa Almeida');
  await page.getByLabel('Filter by title').selectOption('');
  await form.filterBySkill('Java');
  await expect(cards).toHaveText([/Tove Lindqvist/]);
  await form.add('Tove Lindqvist');
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Your list (3)' }).check();
  await form.handle('Tove Lindqvist').tap();
  expect((await page.locator('[data-name]').first().boundingBox()).width).toBeGreaterThan(200);
  const up = await pointIn(form.button('Move Tove Lindqvist up'));
  await page.touchscreen.tap(up.x, up.y);
  await page.touchscreen.tap(up.x, up.y);
  await form.shows('Tove Lindqvist, 1st', 'Zoë Whitfield, 2nd', 'Rosa Almeida, 3rd');
  const grip = (name) => form.handle(name).locator('[data-grip]');
  const finger = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => finger.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', await pointIn(grip('Rosa Almeida')));
  await touch('touchMove', await pointIn(grip('Zoë Whitfield')));
  await touch('touchMove', await pointIn(grip('Zoë Whitfield'), 0.2));
  await touch('touchEnd');
  await form.shows('Tove Lindqvist, 1st', 'Rosa Almeida, 2nd', 'Zoë Whitfield, 3rd');
  await form.handle('Zoë Whitfield').click();
  await form.button('Tie Zoë Whitfield with the one above').click();
  await expectAccessible(page);

  await form.button('Continue').click();
  await expect(page.getByRole('list', { name: 'Projects', exact: true })).toContainText(
    /Ledger 1 seat.*nightly invoicing.*Harbour 3 seats · runs with at least 2 engineers.*Needs: at least 1 with the skill Go/,
  );
  await form.add('Ledger');
  await form.button('Continue').click();
  await form.button('I’m done').click();
  await expect(form.bar).toContainText('add 1 more project');
  await expect(page.getByRole('button', { name: '2. Projects 1 of at least 2' })).toHaveAttribute(
    'aria-current',
    'step',
  );
  await form.add('Harbour');
  await page.goBack();
  await form.saved();
  const [tove, rosa, zoe, ledger, harbour] = [
    'Tove Lindqvist',
    'Rosa Almeida',
    'Zoë Whitfield',
    'Ledger',
    'Harbour',
  ].map(round.idOf);
  const lists = { managers: [tove, [rosa, zoe]], projects: [ledger, harbour] };
  expect(await form.stored()).toEqual(lists);

  await form.button('More weight on the project').click();
  await expect(
    page.getByText('Each step costs 15 points among managers and 35 points among projects.'),
  ).toBeVisible();
  await form.button('Tove Lindqvist on Harbour: 65%').click();
  await form.dialog.getByRole('radio', { name: 'Raise it' }).check();
  await expectAccessible(page);
  await form.button('Done').click();
  await form.button('Rosa Almeida on Ledger: 85%').click();
  await form.dialog.getByRole('radio', { name: 'Rule it out' }).check();
  await form.button('Done').click();
  await form.button('Zoë Whitfield on Harbour: 50%').click();
  await expect(form.dialog.getByRole('radio', { name: 'Rule it out' })).toBeDisabled();
  await form.dialog.getByRole('radio', { name: 'Lower it' }).check();
  await form.dialog.getByRole('slider').fill('10');
  await form.button('Done').click();
  await expect(page.getByRole('list', { name: 'Your best pairs' }).getByRole('listitem')).toHaveText([
    'Tove Lindqvist on Ledger100%',
    'Tove Lindqvist on Harbour90%',
    'Zoë Whitfield on Ledger85%',
    'Rosa Almeida on Harbour50%',
    'Zoë Whitfield on Harbour10%',
  ]);
  await expectAccessible(page);

  await form.button('I’m done').click();
  await expect(page.getByRole('region', { name: 'Receipt' })).toContainText(
    /Confirmed .* GMT\+5:30.*Rosa Almeida = Zoë Whitfield/,
  );
  await expectAccessible(page);
  expect(await form.stored()).toEqual({
    ...lists,
    gamma: 0.3,
    combinations: [
      { with: [tove, harbour], satisfaction: 0.9 },
      { with: [zoe, harbour], satisfaction: 0.1 },
    ],
    vetoes: [[rosa, ledger]],
  });
  await page.getByRole('link', { name: 'Back to home' }).click();
  await expect(page.getByRole('list', { name: 'Your answers for Pilot' })).toContainText('Done');
  await page.goBack();
  await expect(page.getByRole('region', { name: 'Receipt' })).toContainText('Tove Lindqvist');
});

test('a manager answers with the keyboard alone, and hears each change @staff @choose', async ({
  newPage,
}) => {
  await admin.call(updateRoundOp, { roundId: round.roundId, settings: { floor: 0.4 } });
  const page = await newPage();
  const form = await round.openForm(page, 'Priya Nair');
  await expect(page.getByText('above 40%, so engineers you leave out may be ruled out')).toBeVisible();
  /** Gives how many Tabs it took to get there. */
  async function press(target, ...keys) {
    await target.waitFor();
    let tabs = 0;
    for (; !(await target.evaluate((node) => node === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(15);
      await page.keyboard.press('Tab');
    }
    for (const key of keys) await page.keyboard.press(key);
    return tabs;
  }
  await press(page.getByRole('searchbox'));
  for (const [index, name] of [
    'Amara Okafor',
    'Dev Raman',
    'Elin Sandvik',
    'Noah Brandt',
    'Olga Petrenko',
  ].entries()) {
    await page.keyboard.type(name.slice(0, 4));
    await page.keyboard.press('Enter');
    await expect(form.announced).toContainText(`${name} is ${index + 1}`);
  }
  await page.keyboard.press('ControlOrMeta+z');
  await form.shows('Amara Okafor, 1st', 'Dev Raman, 2nd', 'Elin Sandvik, 3rd', 'Noah Brandt, 4th');
  const cards = page.getByRole('list', { name: 'Engineers', exact: true }).getByRole('button');
  // The cards lag behind the search, and a late reply would take away the one in focus.
  await expect(cards).toHaveCount(1);
  await expect(cards).toHaveAccessibleName(/Olga Petrenko/);
  await page.keyboard.press('Backspace');
  await expect(cards).toHaveCount(15);
  // The filter, the cards, the list, Undo and Continue are one stop each.
  expect(await press(cards.first(), 'ArrowDown')).toBe(2);
  await expect(cards.nth(1)).toBeFocused();
  expect(await press(form.handle('Amara Okafor'), 'Shift+ArrowDown', 'Shift+ArrowDown')).toBe(1);
  await expect(form.announced).toHaveText('Amara Okafor is 3rd of 4.');
  await page.keyboard.press('=');
  await expect(form.announced).toHaveText('Amara Okafor is 2nd of 3, tied with Elin Sandvik.');
  await page.keyboard.press('Delete');
  await expect(form.announced).toHaveText('Amara Okafor is off your list.');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.press('ArrowDown');
  await expect(form.handle('Dev Raman')).toBeFocused();
  await form.shows('Noah Brandt, 1st', 'Dev Raman, 2nd', 'Elin Sandvik, 3rd');
  await expectAccessible(page);

  expect(await press(form.button('Continue'), 'Enter')).toBe(2);
  await press(page.getByRole('searchbox'), ...'compass');
  await expect(page.getByRole('button', { name: /^Add / })).toHaveCount(1);
  await press(form.button('Add Compass'), 'Space');
  await press(form.button('Continue'), 'Enter');
  await press(page.getByRole('slider', { name: 'Balance' }), 'ArrowLeft', 'ArrowLeft');
  await expect(form.button('Elin Sandvik on Compass: 36%, too low to be chosen')).toBeVisible();
  await page.keyboard.press('Home');
  await expect(page.getByText('The engineers decide; the project only breaks ties.')).toBeVisible();
  await press(form.button('Noah Brandt on Compass: 100%'), 'ArrowDown', 'Enter');
  await press(form.dialog.getByRole('radio', { name: 'As my lists say' }), 'ArrowUp', 'Escape');
  await expect(form.button('Dev Raman on Compass: ruled out')).toBeFocused();
  await press(form.button('I’m done'), 'Enter');
  await expect(page.getByText('Thank you, your answers are in')).toBeVisible();
  expect(await form.stored()).toEqual({
    engineers: ['Noah Brandt', 'Dev Raman', 'Elin Sandvik'].map(round.idOf),
    projects: [round.idOf('Compass')],
    gamma: 'first',
    vetoes: [['Dev Raman', 'Compass'].map(round.idOf)],
  });
});

test('an owner drags a list together, and it counts without "I’m done" @staff @choose', async ({
  newPage,
}) => {
  await admin.call(updatePersonOp, { personId: round.idOf('Yara Mansour'), name: 'Xavier Dumas' });
  const page = await newPage({ viewport: { width: 1280, height: 1100 } });
  const form = await round.openForm(page, 'Ledger');
  await form.button('Start from suggestions').click();
  await expect(form.handle('Chloé Marchand')).toHaveAccessibleName(/1st/);
  await form.button('Undo').click();
  const bar = await form.bar.boundingBox();
  expect(bar.y + bar.height).toBe(1100);
  await form.button('Filter').click();
  await page.getByLabel('Sort from A to Z').check();
  await form.button('Filter').click();
  await expect(page.getByRole('button', { name: /^Add / }).first()).toHaveAccessibleName('Add Amara Okafor');
  async function drag(from, to, down) {
    const start = await pointIn(from);
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(start.x, start.y + 10);
    const end = await pointIn(to, down);
    await page.mouse.move(end.x, end.y, { steps: 3 });
    await page.mouse.up();
  }
  const card = (name) => page.getByRole('list', { name: 'Engineers', exact: true }).getByText(name);
  await drag(card('Amara Okafor'), page.getByText('Nothing here yet'));
  await drag(card('Bruno Teixeira'), form.handle('Amara Okafor'), 0.2);
  await drag(card('Chloé Marchand'), form.handle('Amara Okafor'), 0.8);
  await drag(form.handle('Chloé Marchand'), page.locator('[data-tie]').first());
  await form.shows('Bruno Teixeira, joint 1st', 'Chloé Marchand, joint 1st', 'Amara Okafor, 2nd');
  await drag(form.handle('Bruno Teixeira'), card('Amara Okafor'));
  await form.shows('Chloé Marchand, 1st', 'Amara Okafor, 2nd');
  await form.button('Undo').click();

  await page.getByRole('button', { name: '3. Pairs' }).click();
  await form.button('A pair that is not shown').click();
  await form.dialog.getByLabel('Manager').selectOption({ label: 'Xavier Dumas (Delivery lead)' });
  await expectAccessible(page);
  await form.button('Rule out Xavier Dumas (Delivery lead)').click();
  await expect(page.getByRole('list', { name: 'Fine-tuned pairs' })).toContainText(
    '(Delivery lead)Ruled out',
  );
  await page.getByRole('link', { name: 'Home' }).click();
  await expect(page.getByRole('list', { name: 'Your answers for Pilot' }).getByRole('listitem')).toHaveText([
    /Compass.*Needs your answer/,
    /Ledger.*Saved, and it counts/,
  ]);
  await expect.poll(form.stored).toEqual({
    engineers: [['Bruno Teixeira', 'Chloé Marchand'].map(round.idOf), round.idOf('Amara Okafor')],
    vetoes: [round.idOf('Xavier Dumas')],
  });
});

test('a profile shows on the cards of others, as text in its own direction @staff @choose', async ({
  newPage,
}) => {
  const [page, other] = [await newPage(PHONE), await newPage()];
  await continueAs(page, tercet, 'engineer');
  await page.getByRole('link', { name: 'Edit profile' }).click();
  await page.getByLabel('Skills').fill(`Rust, ${'long'.repeat(20)}`);
  await page.getByRole('button', { name: 'Save profile' }).click();
  await expect(page.getByLabel('Skills')).toHaveAccessibleDescription(/60 characters/);
  await page.getByLabel('Skills').fill('Rust, Beekeeping');
  await page.getByLabel('About me').fill('אני כותבת קוד <b>bold</b>.');
  await page.getByRole('button', { name: 'Save profile' }).click();
  await expect(page.getByText('Your profile is saved.')).toBeVisible();
  await expectAccessible(page);

  const form = await round.openForm(other, 'Harbour');
  await form.button('Filter').click();
  await form.filterBySkill('Beekeeping');
  await expect(other.getByRole('list', { name: 'Engineers' }).getByRole('listitem')).toHaveText([
    /Chloé Marchand.*<b>bold<\/b>/,
  ]);
  await expect(other.getByText('אני כותבת')).toHaveCSS('direction', 'rtl');
});

test('another workplace’s names are used throughout, and a changed balance can be kept @staff @choose', async ({
  newPage,
}) => {
  const organisation = await admin.call(getOrganisationOp);
  await admin.call(updateOrganisationOp, { ...organisation, sideNames: SIDE_NAME_PRESETS.School });
  const page = await newPage(PHONE);
  const priya = await impersonate(page, tercet, admin, 'Priya Nair');
  const hers = { roundId: round.roundId, agentId: priya.id };
  const preferences = { engineers: [round.idOf('Noah Brandt')], projects: [round.idOf('Compass')] };
  await priya.call(saveAnswerOp, { ...hers, preferences, version: 0 });
  await priya.call(confirmAnswerOp, { ...hers, version: 1 });
  await admin.call(updateRoundOp, { roundId: round.roundId, settings: { gamma: 'first' } });
  const form = await round.openForm(page, 'Priya Nair');
  // Job titles are people's own words.
  const expectSchool = async (words) => {
    await expect(page.getByRole('main')).toContainText(words);
    const text = (await page.getByRole('main').innerText()).replace('Engineering manager', '');
    expect(text).not.toMatch(/engineer|manager|project/i);
  };
  await expectSchool(/HR changed the default balance.*Now: The teachers decide; the class only breaks ties/);
  await form.button('Keep the earlier one').click();
  await expectSchool(/Confirmed.*A step down either list costs the same.*set for this answer/);
  expect(await form.stored()).toEqual({ ...preferences, gamma: 0.5 });
  await form.button('Change my answers').click();
  await expectSchool('Which teachers would you like to work with?');
  await form.button('Continue').click();
  await expectSchool('Classes you leave out');
  await form.button('Continue').click();
  await expectSchool('Your best pairs');
  await page.getByRole('link', { name: 'Home' }).click();
  await expectSchool('You, as head teacher');
  await page.getByRole('link', { name: 'Past rounds' }).click();
  await page.getByRole('list', { name: 'Published rounds' }).getByRole('link').click();
  await expectSchool('ClassHead teacherTeachers');
  await page.getByRole('list', { name: 'Your own scores' }).getByRole('link').click();
  await expectSchool('choice of class');
});

test('imported scores for 5,000 candidates are kept until the person agrees to lose them @staff', async ({
  newPage,
}) => {
  const engineers = Array.from({ length: 5000 }, (_, index) => ({
    id: `big${index}`,
    name: `Person ${index}`,
  }));
  const scores = Object.fromEntries(engineers.map(({ id }, index) => [id, (5000 - index) ** 2]));
  const market = {
    format: 'tercet-market/1',
    engineers,
    managers: [{ id: 'lead', name: 'Ann Lead', engineers: scores }],
    projects: [{ id: 'work' }],
  };
  const file = { name: 'large.json', text: JSON.stringify(market) };
  const { fingerprint } = await admin.call(previewMarketOp, { file });
  const { roundId } = await admin.call(importMarketOp, { file, fingerprint, name: 'Large' });
  await admin.call(openRoundOp, { roundId });

  const page = await newPage();
  const form = await (await roundOf(tercet, admin, roundId)).openForm(page, 'Ann Lead');
  await expect(page.getByText('These answers were imported')).toBeVisible();
  await expect(page.getByText('1–20 of 5,000')).toBeVisible();
  expect(await page.getByRole('listitem').count()).toBeLessThan(100);
  await form.handle('Person 1').click();
  await form.button('Move Person 1 up').click();
  await expect(form.dialog).toContainText('Turn your scores into a plain order?');
  await form.button('Cancel').click();
  await expect(form.handle('Person 0')).toHaveAccessibleName('Move Person 0, 1st');

  await page.getByRole('searchbox').fill('person 4321');
  await form.button('4322nd: take Person 4321 off your list').click();
  await form.button('Use a plain order').click();
  await expect(page.getByText('These answers were imported')).toBeHidden();
  expect((await form.stored()).engineers).toHaveLength(4999);
  await page.getByRole('button', { name: '3. Pairs' }).click();
  await expect(page.getByRole('meter').first()).toHaveAccessibleName('Person 0 on any project');
});
