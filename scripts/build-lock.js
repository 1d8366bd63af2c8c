import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const LOCK = path.join(import.meta.dirname, '../dist/.building');
// A killed builder's pid can pass to another process, so no lock is believed for ever.
const LONGEST_BUILD_MS = 10 * 60_000;

function isHeld() {
  try {
    return (
      Date.now() - statSync(LOCK).mtimeMs < LONGEST_BUILD_MS &&
      process.kill(Number(readFileSync(LOCK, 'utf8')), 0)
    );
  } catch {
    return false;
  }
}

/**
 * Two commands started together in a fresh clone would otherwise build over each other.
 * @param {() => Promise<void>} build
 */
export async function oneAtATime(build) {
  mkdirSync(path.dirname(LOCK), { recursive: true });
  for (;;) {
    try {
      writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
      if (isHeld()) await sleep(250);
      else rmSync(LOCK, { force: true });
    }
  }
  try {
    await build();
  } finally {
    rmSync(LOCK, { force: true });
  }
}
