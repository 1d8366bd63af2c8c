import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { setPasswordOp } from '@/lib/domain/api/accounts';
import { getAnswerOp } from '@/lib/domain/api/answers';
import { invitePersonOp } from '@/lib/domain/api/people';
import { serveDemo, test as base } from '../e2e/support/serve-tercet';
import { adminOf, openRound } from '../e2e/support/staff-pages';
import { httpCaller, PASSWORD, signInOverHttp, tokenOf } from '../support/http-caller';
import { openFirefox } from './support/firefox';
import { phonePages } from './support/phone-pages';
import { openWebKit } from './support/webkit';

const PHONE = { width: 360, height: 740 };
const tercet = serveDemo();

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  launch: async ({}, provide, info) => {
    const closers = [];
    let browser;
    await provide(async (open) => (browser = await open(PHONE, (close) => closers.unshift(close))));
    try {
      if (browser && info.status !== 'passed') {
        console.log('Page errors:', await browser.errors());
        writeFileSync(info.outputPath('failed.png'), await browser.screenshot());
      }
    } finally {
      for (const close of closers) await close();
    }
  },
});

for (const [name, open] of Object.entries({ Firefox: openFirefox, WebKit: openWebKit })) {
  test(`in ${name}, an engineer signs in, ranks, reorders, confirms and reads a result`, async ({
    launch,
  }) => {
    const admin = await adminOf(tercet);
    const round = await openRound(tercet, admin, { name: 'Pilot' });
    const { roundId, idOf } = round;
    const agentId = idOf('Chloé Marchand');
    const { link } = await admin.call(invitePersonOp, { personId: agentId });
    const { email } = await httpCaller(tercet.url).call(setPasswordOp, {
      token: tokenOf(link),
      password: PASSWORD,
    });
    // These two want her, so her first choices are the best team.
    await round.answer('Priya Nair', { engineers: [agentId], projects: [idOf('Harbour')] });
    await round.answer('Harbour', { engineers: [agentId], managers: [idOf('Priya Nair')] });

    const browser = await launch(open);
    console.log(`Browser: ${name} ${browser.version}`);
    const page = phonePages(browser, PHONE.width);

    await test.step('signs in', async () => {
      await page.visit(`${tercet.url}/sign-in`);
      await page.unfold('Sign in with a password');
      await page.fill('email', email);
      await page.fill('password', PASSWORD);
      await page.press('Sign in');
      await page.says('Hello, Chloé Marchand');
      await page.follow('Give preferences');
    });

    await test.step('ranks managers, and reorders them by the buttons', async () => {
      await page.add('Rosa Almeida', 'Tove Lindqvist', 'Priya Nair');
      await page.openList(3);
      await page.choose('Priya Nair');
      await page.press('Move Priya Nair up');
      await page.lists('Rosa Almeida, 1st', 'Priya Nair, 2nd', 'Tove Lindqvist, 3rd');
      await page.press('Move Priya Nair to the top');
      await page.lists('Priya Nair, 1st', 'Rosa Almeida, 2nd', 'Tove Lindqvist, 3rd');
      await page.press('Continue');
    });

    await test.step('ranks projects, and reorders them by dragging', async () => {
      await page.add('Ledger', 'Harbour');
      await page.openList(2);
      await page.dragAbove('Harbour', 'Ledger');
      await page.lists('Harbour, 1st', 'Ledger, 2nd');
      await page.press('Continue');
    });

    await test.step('confirms', async () => {
      await page.press('I’m done');
      await page.says(/Confirmed .*Priya Nair.*Rosa Almeida.*Tove Lindqvist.*Harbour.*Ledger/s);
      const engineer = await signInOverHttp(tercet.url, { email, password: PASSWORD });
      expect((await engineer.call(getAnswerOp, { roundId, agentId })).preferences).toEqual({
        managers: ['Priya Nair', 'Rosa Almeida', 'Tove Lindqvist'].map(idOf),
        projects: ['Harbour', 'Ledger'].map(idOf),
      });
    });

    await test.step('reads the result', async () => {
      await (await round.solve()).publish();
      await page.visit(tercet.url);
      await page.follow('Placed on Harbour');
      await page.says(/Your project\s+Harbour.*Priya Nair.*Chloé Marchand You.*100%/s);
    });

    expect(await browser.errors()).toEqual([]);

    await test.step('an error would have been noticed', async () => {
      await browser.run(() => {
        const script = document.createElement('script');
        script.nonce = document.querySelector('script[nonce]').nonce;
        script.text = 'console.error("logged on purpose"); throw new Error("thrown on purpose")';
        document.head.append(script);
      });
      await expect
        .poll(async () => (await browser.errors()).join())
        .toMatch(/logged on purpose.*thrown on purpose/);
    });
  });
}
