import { expect } from '@playwright/test';

const named = (tag, name) => `//${tag}[@aria-label="${name}" or normalize-space()="${name}"]`;
const handle = (name) => `//*[@data-handle][starts-with(@aria-label, "Move ${name},")]`;

/** The staff pages, driven by the few commands that both drivers have. Each check also checks the width. */
export function phonePages(browser, width) {
  const read = (script) => expect.poll(() => browser.run(script));
  async function click(xpath) {
    // A driver scrolls only to the edge, where the form's bar covers the target.
    await browser.run((node) => void node.scrollIntoView({ block: 'center' }), await browser.find(xpath));
    await browser.click(xpath);
  }
  const press = (name) => click(named('button', name));
  const interactive = () => read(() => 'interactive' in document.documentElement.dataset).toBe(true);
  async function fits() {
    const widths = await browser.run(() => [innerWidth, document.documentElement.scrollWidth]);
    expect(widths[0]).toBe(width);
    expect(widths[1]).toBeLessThanOrEqual(width);
  }
  const topOfGrip = (name) =>
    browser.run((label) => {
      const grip = document.querySelector(`[aria-label^="${label}"] [data-grip]`);
      const { x, y, width: across, height } = grip.getBoundingClientRect();
      return { x: Math.round(x + across / 2), y: Math.round(y + height / 4) };
    }, `Move ${name},`);

  return {
    press,
    unfold: (name) => click(named('summary', name)),
    follow: (name) => click(`//a[contains(normalize-space(), "${name}")]`),
    fill: (field, text) => browser.type(`//input[@name="${field}"]`, text),
    choose: (name) => click(handle(name)),
    openList: (length) => click(named('label', `Your list (${length})`)),
    async visit(url) {
      await browser.goTo(url);
      await interactive();
    },
    async add(...names) {
      for (const name of names) await press(`Add ${name}`);
      await fits();
    },
    async dragAbove(name, other) {
      await click(handle(other));
      await browser.drag(await topOfGrip(name), await topOfGrip(other));
    },
    async says(text) {
      // A read fails while the browser is between two pages.
      await expect(async () => expect(await browser.run(() => document.body.innerText)).toMatch(text)).toPass(
        { timeout: 20_000 },
      );
      await interactive();
      await fits();
    },
    /** The list as it is read out, such as "Ann, 1st". */
    async lists(...rows) {
      await read(() => [...document.querySelectorAll('[data-handle]')].map((row) => row.ariaLabel)).toEqual(
        rows.map((row) => `Move ${row}`),
      );
      await fits();
    },
  };
}
