import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { buildIfStale, filesUnder, root } from './freshness.js';

/** Generates the Prisma client and bundles the command line, the worker and their threads into dist/. */
export async function ensureProgramBuilt() {
  await buildIfStale('lib/server/generated/.stamp', ['prisma/schema.prisma'], () => {
    const prisma = path.join(root, 'node_modules/prisma/build/index.js');
    execFileSync(process.execPath, [prisma, 'generate'], {
      cwd: root,
      env: { ...process.env, CHECKPOINT_DISABLE: '1' },
    });
  });
  await buildIfStale('dist/.stamp', ['lib', 'scripts/build-program.js'], bundle);
}

async function bundle() {
  const { build } = await import('esbuild');
  // A thread or child process needs a file of its own: lib/**/x.thread.ts becomes dist/x.thread.js.
  const standalone = filesUnder('lib').filter((file) => /\.(thread|process)\.ts$/.test(file));
  await build({
    absWorkingDir: root,
    entryPoints: [
      { in: 'lib/cli/main.ts', out: 'tercet' },
      { in: 'lib/matching/public-api.ts', out: 'matching' },
      ...standalone.map((file) => ({ in: file, out: path.basename(file, '.ts') })),
    ],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'error',
  });
}
