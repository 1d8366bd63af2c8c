import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildIfStale, filesUnder, root } from './freshness.js';

/** Generates the Prisma client and bundles the command line, the worker and their threads into dist/. */
export async function ensureProgramBuilt() {
  await buildIfStale('lib/server/generated/.stamp', ['prisma/schema.prisma'], generateClient);
  await buildIfStale('dist/.stamp', ['lib', 'package.json', 'scripts/build-program.js'], bundle);
}

async function generateClient() {
  const { execFileSync } = await import('node:child_process');
  const prisma = path.join(root, 'node_modules/prisma/build/index.js');
  execFileSync(process.execPath, [prisma, 'generate'], {
    cwd: root,
    env: { ...process.env, CHECKPOINT_DISABLE: '1' },
  });
}

/**
 * A thread or child process needs a file of its own: x.thread.ts, anywhere in lib, becomes dist/x.thread.js.
 * @param {string} file
 */
const entryOf = (file) => ({ in: file, out: path.basename(file, '.ts') });

/** @param {string} file */
const isForSolving = (file) => /^lib\/(matching|cli\/solving)\//.test(file);

async function bundle() {
  const { build } = await import('esbuild');
  const standalone = filesUnder('lib').filter((file) => /\.(thread|process)\.ts$/.test(file));
  /** @satisfies {import('esbuild').BuildOptions} */
  const common = {
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'error',
  };
  await Promise.all([
    build({
      ...common,
      entryPoints: [
        { in: 'lib/cli/main.ts', out: 'tercet' },
        { in: 'lib/matching/public-api.ts', out: 'matching' },
        ...standalone.filter((file) => !isForSolving(file)).map(entryOf),
      ],
      splitting: true,
      packages: 'external',
    }),
    // Loading many chunks takes as long as a small solve, so these two builds give each entry one whole file.
    build({ ...common, entryPoints: standalone.filter(isForSolving).map(entryOf), packages: 'external' }),
    build({
      ...common,
      entryPoints: [{ in: 'lib/cli/solving-main.ts', out: 'tercet-solving' }],
      // Commander is bundled too: it is CommonJS, and its licence goes with it.
      banner: {
        js: [
          `/*! Includes commander.\n${readFileSync(path.join(root, 'node_modules/commander/LICENSE'), 'utf8')}*/`,
          "import { createRequire } from 'node:module';",
          'const require = createRequire(import.meta.url);',
        ].join('\n'),
      },
    }),
  ]);
}
