// Every command in a checkout starts here, so what only a hash or a build needs is imported late.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.dirname(import.meta.dirname);

/** Two edits within one tick of a file system's clock get the same time. The coarsest tick is 2 s. */
const SETTLING_MS = 3000;

/**
 * @param {string} entry
 * @param {(file: string, stats: import('node:fs').Stats) => void} visit
 */
function visitFiles(entry, visit) {
  const stats = statSync(`${root}/${entry}`, { throwIfNoEntry: false });
  if (stats?.isDirectory())
    for (const name of readdirSync(`${root}/${entry}`)) visitFiles(`${entry}/${name}`, visit);
  else if (stats) visit(entry, stats);
}

/**
 * Every file at or under a path, relative to the project.
 * @param {string} entry
 */
export function filesUnder(entry) {
  /** @type {string[]} */
  const files = [];
  visitFiles(entry, (file) => files.push(file));
  return files;
}

/** @param {string} file */
const textOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/**
 * The hash of the sources. It is remembered beside a listing of them, and they are read again only once that differs.
 * @param {string[]} sources
 * @param {string} memoFile
 */
async function digestOf(sources, memoFile) {
  const settledBefore = Date.now() - SETTLING_MS;
  let listing = '';
  let lastChange = 0;
  for (const source of sources) {
    // An edit can keep the size and put the mtime back, but not the ctime.
    visitFiles(source, (file, { ino, size, mtimeMs, ctimeMs }) => {
      listing += `\n${file} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
      lastChange = Math.max(lastChange, ctimeMs);
    });
  }
  const memo = textOf(memoFile);
  const [remembered] = memo.split('\n', 1);
  if (remembered && memo === remembered + listing) return remembered;

  const hash = (await import('node:crypto')).createHash('sha256');
  for (const file of sources.flatMap(filesUnder).sort()) {
    hash.update(file).update(readFileSync(path.join(root, file)));
  }
  const digest = hash.digest('hex');
  try {
    if (lastChange < settledBefore) write(memoFile, digest + listing);
  } catch {
    // A checkout that is read-only still runs, and hashes at each start.
  }
  return digest;
}

/**
 * Runs `build` unless the stamp shows that it last ran on these very sources.
 * @param {string} stamp
 * @param {string[]} sources
 * @param {() => void | Promise<void>} build
 */
export async function buildIfStale(stamp, sources, build) {
  // Not beside the stamp, which can itself be among the sources of another build.
  const digest = await digestOf(sources, path.join(root, 'dist/.digests', stamp.replaceAll('/', '-')));
  const stampFile = path.join(root, stamp);
  const isFresh = () => textOf(stampFile) === digest;
  if (isFresh()) return;
  const { oneAtATime } = await import('./build-lock.js');
  await oneAtATime(async () => {
    if (isFresh()) return;
    await build();
    write(stampFile, digest);
  });
}
