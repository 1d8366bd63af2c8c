import { existsSync } from 'node:fs';
import path from 'node:path';

/** Every program on PATH with one of these names, in the order of the names. */
export function onPath(...names: string[]): string[] {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).filter(existsSync);
}
