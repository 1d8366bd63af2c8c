import { existsSync } from 'node:fs';
import { tryAptInstall } from './apt';
import { onPath } from './on-path';

const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';

function provide(find: () => string[], debianPackage: string, what: string): string {
  if (find().length === 0) tryAptInstall(debianPackage);
  const [program] = find();
  if (program) return program;
  throw new Error(`This test needs ${what}. On Debian: sudo apt-get install ${debianPackage}`);
}

export const findFirefox = () =>
  process.env.FIREFOX_PATH ||
  provide(
    () => [...onPath('firefox-esr', 'firefox'), MAC_FIREFOX].filter(existsSync),
    'firefox-esr',
    'Firefox, on PATH or named by FIREFOX_PATH',
  );

export const findWebKitDriver = () =>
  provide(() => onPath('WebKitWebDriver'), 'webkit2gtk-driver', 'WebKitGTK’s WebKitWebDriver, on Linux');

/** WebKitGTK has no headless mode. */
export const findXvfb = () => provide(() => onPath('Xvfb'), 'xvfb', 'Xvfb, a screen for WebKit');
