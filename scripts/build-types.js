import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildIfStale, filesUnder, root } from './freshness.js';

/** Writes the declarations of `tercet/matching` to dist/types. */
export async function ensureTypesBuilt() {
  await buildIfStale('dist/types/.stamp', ['lib/matching'], () => {
    const options = [
      ...['--ignoreConfig', '--declaration', '--emitDeclarationOnly', '--noCheck', '--strict'],
      ...[
        '--target',
        'es2023',
        '--module',
        'preserve',
        '--rootDir',
        'lib/matching',
        '--outDir',
        'dist/types',
      ],
    ];
    const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, 'lib/matching/public-api.ts', ...options], {
      cwd: root,
      stdio: ['ignore', 2, 2],
    });
    // A user on Node's own module resolution needs the extension in each import.
    for (const file of filesUnder('dist/types').map((name) => path.join(root, name))) {
      writeFileSync(
        file,
        readFileSync(file, 'utf8').replace(/(['"])(\.\.?\/[\w./-]+?)(?:\.js)?\1/g, '$1$2.js$1'),
      );
    }
  });
}
