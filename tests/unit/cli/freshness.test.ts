import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';

test('any edit rebuilds, while a touch or a copy does not', async () => {
  const project = mkdtempSync(path.join(os.tmpdir(), 'tercet-freshness-'));
  onTestFinished(() => {
    vi.useRealTimers();
    rmSync(project, { recursive: true });
  });
  const at = (name) => path.join(project, name);
  for (const script of ['scripts/freshness.js', 'scripts/build-lock.js']) cpSync(script, at(script));
  writeFileSync(at('package.json'), '{"type": "module"}');
  const { buildIfStale } = await import(at('scripts/freshness.js'));
  async function rebuilds() {
    const build = vi.fn();
    await buildIfStale('dist/.stamp', ['lib'], build);
    // The next change then falls in a later tick of the file system's clock.
    await sleep(20);
    return build.mock.calls.length > 0;
  }
  function saveWithOldTime(text) {
    writeFileSync(at('lib/a.ts'), text);
    utimesSync(at('lib/a.ts'), 1000, 1000);
  }

  vi.useFakeTimers({ toFake: ['Date'] });
  mkdirSync(at('lib'));
  saveWithOldTime('one');
  expect([await rebuilds(), await rebuilds()]).toEqual([true, false]);
  expect(existsSync(at('dist/.digests')), 'times this recent are not trusted').toBe(false);

  vi.setSystemTime(Date.now() + 3_600_000);
  expect([await rebuilds(), existsSync(at('dist/.digests'))]).toEqual([false, true]);
  saveWithOldTime('two');
  expect([await rebuilds(), await rebuilds()]).toEqual([true, false]);
  utimesSync(at('lib/a.ts'), 2000, 2000);
  expect(await rebuilds()).toBe(false);
  cpSync(at('lib/a.ts'), at('copy'));
  renameSync(at('copy'), at('lib/a.ts'));
  expect(await rebuilds()).toBe(false);
  writeFileSync(at('lib/b.ts'), '');
  expect(await rebuilds()).toBe(true);
  rmSync(at('lib/b.ts'));
  expect(await rebuilds()).toBe(true);
});
