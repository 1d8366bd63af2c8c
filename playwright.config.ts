import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { defineConfig } from '@playwright/test';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** CHROMIUM_PATH, an installed browser, or the Linux build that comes as an npm package. */
async function findBrowser(): Promise<string> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = BROWSER_NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const installed = [...candidates, MAC_CHROME].find((file) => existsSync(file));
  if (installed) return installed;
  // This makes the package unpack the system libraries that it ships, which a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  // It unpacks into the temporary folder, for its owner only, so each user needs a folder of their own.
  const shared = tmpdir();
  process.env.TMPDIR = path.join(shared, `tercet-chromium-${process.getuid?.()}`);
  mkdirSync(process.env.TMPDIR, { recursive: true });
  const unpacked = await (await import('@sparticuz/chromium')).default.executablePath();
  process.env.TMPDIR = shared;
  return unpacked;
}

// Workers inherit it, so only the first process searches.
process.env.CHROMIUM_PATH ||= await findBrowser();

export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 240_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  use: {
    actionTimeout: 20_000,
    locale: 'en-GB',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
  },
});
