import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright';
import { canUseApt, tryAptInstall } from './apt';
import { onPath } from './on-path';

const MAC_APPS = ['Chromium', 'Google Chrome'].flatMap((name) =>
  ['/', homedir()].map((root) => path.join(root, `Applications/${name}.app/Contents/MacOS/${name}`)),
);

const WINDOWS_PROGRAMS = ['Chromium', 'Google/Chrome'].flatMap((name) =>
  ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)']
    .flatMap((variable) => process.env[variable] ?? [])
    .map((root) => path.join(root, name, 'Application/chrome.exe')),
);

const installed = () =>
  [
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    ...MAC_APPS,
    ...WINDOWS_PROGRAMS,
    chromium.executablePath(),
  ].filter(existsSync);

function downloadPlaywrights() {
  console.log('Downloading Playwright’s Chromium.');
  const folder = path.dirname(createRequire(import.meta.url).resolve('playwright/package.json'));
  const install = ['install', '--no-shell', ...(canUseApt() ? ['--with-deps'] : []), 'chromium'];
  spawnSync(process.execPath, [path.join(folder, 'cli.js'), ...install], { stdio: 'inherit' });
}

/** A file of the right name is not enough: Ubuntu's package is a stub that asks for a snap. */
async function starts(executablePath: string): Promise<boolean> {
  try {
    const browser = await chromium.launch({ executablePath, timeout: 60_000 });
    console.log(`Browser: Chromium ${browser.version()} at ${executablePath}`);
    await browser.close();
    return true;
  } catch (error) {
    console.warn(`${executablePath} does not start: ${(error as Error).message.split('\n')[0]}`);
    return false;
  }
}

/** The path of a Chromium that starts: CHROMIUM_PATH, else an installed one, else Debian's, else Playwright's. */
export async function findChromium(): Promise<string> {
  const named = process.env.CHROMIUM_PATH;
  if (named) {
    if (await starts(named)) return named;
    throw new Error('CHROMIUM_PATH names no Chromium or Chrome that starts. Correct it, or unset it.');
  }
  for (const provide of [() => {}, () => tryAptInstall('chromium'), downloadPlaywrights]) {
    provide();
    for (const file of installed()) if (await starts(file)) return file;
  }
  throw new Error(
    'The tests need Chromium or Chrome, and could neither find nor install one that starts. ' +
      'Install one (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH to its program.',
  );
}
