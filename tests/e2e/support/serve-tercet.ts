import { test as base } from '@playwright/test';
import { readDataFolder } from '@/lib/cli/data-folder';
import { runningDatabaseUrl } from '@/lib/cli/postgres/embedded-postgres';
import { snapshot } from '../../support/databases';
import { startTercet } from '../../support/tercet-process';

/** A real Tercet that can put its data back as it was at the start, which is far quicker than starting again. */
async function startResettable(command, { args = [], env = {} } = {}) {
  const tercet = await startTercet(command, { args, env: { TZ: 'America/Los_Angeles', ...env } });
  const url = runningDatabaseUrl(readDataFolder(tercet.data));
  return { ...tercet, databaseUrl: url, reset: await snapshot(url) };
}

/** Started when a worker's first journey needs it, and kept for its later ones. */
const sharedServer = (args) => [
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async ({}, provide) => {
    const demo = await startResettable('demo', { args });
    await provide(demo);
    await demo.stop();
  },
  { scope: 'worker', timeout: 120_000 },
];

export const test = base.extend({
  sharedDemo: sharedServer([]),
  sharedFirm: sharedServer(['--size', 'firm']),
});

/** The small demo, as new for each journey, so that none rests on another. Its fields are there once one starts. */
export function serveDemo() {
  const tercet = {};
  test.beforeEach(({ sharedDemo }) => Object.assign(tercet, sharedDemo).reset());
  return tercet;
}

/** The same, for the firm demo. */
export function serveFirm() {
  const tercet = {};
  test.beforeEach(({ sharedFirm }) => Object.assign(tercet, sharedFirm).reset());
  return tercet;
}

/** The same, for a file that needs a command or settings of its own. */
export function serveTercet(command, options = {}) {
  const tercet = {};
  test.beforeAll(async () => {
    Object.assign(
      tercet,
      await startResettable(command, typeof options === 'function' ? await options() : options),
    );
  });
  test.beforeEach(() => tercet.reset());
  test.afterAll(() => tercet.stop?.());
  return tercet;
}
