import { existsSync } from 'node:fs';
import path from 'node:path';

/** The package's folder, whether this code runs from lib/ or from its bundle in dist/. */
export function projectRoot(from = import.meta.dirname): string {
  return existsSync(path.join(from, 'package.json')) ? from : projectRoot(path.dirname(from));
}
