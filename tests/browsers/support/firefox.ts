import puppeteer from 'puppeteer-core';
import { findFirefox } from '@/scripts/browsers/other-browsers';

/** Playwright needs a Firefox of its own making. Puppeteer drives an ordinary one, with no driver between. */
export async function openFirefox(viewport, onClose) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: viewport,
  });
  onClose(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(20_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const find = (xpath) => page.waitForSelector(`xpath/${xpath}`, { visible: true });
  return {
    version: (await browser.version()).split('/').at(-1),
    errors: () => errors,
    find,
    goTo: (url) => page.goto(url),
    run: (script, argument) => page.evaluate(script, argument),
    click: async (xpath) => (await find(xpath)).click(),
    type: async (xpath, text) => (await find(xpath)).type(text),
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    },
    screenshot: () => page.screenshot(),
  };
}
