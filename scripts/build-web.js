import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { buildIfStale, root } from './freshness.js';

const SOURCES = [
  'app',
  'components',
  'lib',
  'instrumentation-client.ts',
  'next.config.js',
  'postcss.config.js',
  'package-lock.json',
];

/**
 * Builds the web app unless it is up to date. Turbopack is the faster, but its output has symlinks that
 * `npm pack` drops, so a package is built with webpack.
 * @param {'turbopack' | 'webpack'} bundler
 */
export async function ensureWebBuilt(bundler = 'turbopack') {
  await buildIfStale(`.next/tercet-${bundler}.stamp`, SOURCES, () => {
    console.error('Building the web app. This takes a minute or two, once.');
    const next = path.join(root, 'node_modules/next/dist/bin/next');
    const { status, stdout, stderr } = spawnSync(process.execPath, [next, 'build', `--${bundler}`], {
      cwd: root,
      env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
      encoding: 'utf8',
    });
    if (status === 0) return;
    console.error(`${stdout}${stderr}\nThe web app could not be built.`);
    process.exit(1);
  });
}
