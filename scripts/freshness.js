import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { oneAtATime } from './build-lock.js';

export const root = path.dirname(import.meta.dirname);

/**
 * Every file at or under a path, relative to the project.
 * @param {string} entry
 * @returns {string[]}
 */
export function filesUnder(entry) {
  const stats = statSync(path.join(root, entry), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [entry];
  return readdirSync(path.join(root, entry)).flatMap((name) => filesUnder(`${entry}/${name}`));
}

/**
 * Runs `build` unless the stamp shows that it last ran on these very sources.
 * @param {string} stamp
 * @param {string[]} sources
 * @param {() => void | Promise<void>} build
 */
export async function buildIfStale(stamp, sources, build) {
  const hash = createHash('sha256');
  for (const file of sources.flatMap(filesUnder).sort()) {
    hash.update(file).update(readFileSync(path.join(root, file)));
  }
  const digest = hash.digest('hex');
  const stampFile = path.join(root, stamp);
  const isFresh = () => existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest;
  if (isFresh()) return;
  await oneAtATime(async () => {
    if (isFresh()) return;
    await build();
    mkdirSync(path.dirname(stampFile), { recursive: true });
    writeFileSync(stampFile, digest);
  });
}
