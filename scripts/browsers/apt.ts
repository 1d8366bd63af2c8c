import { spawnSync } from 'node:child_process';
import { onPath } from './on-path';

const isRoot = process.getuid?.() === 0;

/** A new machine may have no font, and text then has no size. */
const FONT = 'fonts-liberation';

function aptGet(...args: string[]) {
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300'];
  const [command, ...rest] = [...(isRoot ? [] : ['sudo', '-n']), ...apt, ...args];
  return spawnSync(command, rest, { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}

/** There is apt, and it can be run without asking for a password. */
export const canUseApt = () =>
  onPath('apt-get').length > 0 && (isRoot || spawnSync('sudo', ['-n', 'true']).status === 0);

/** Installs a browser's packages if that is possible. The caller looks for the result. */
export function tryAptInstall(...packages: string[]): void {
  if (!canUseApt()) return;
  console.log(`Installing ${packages.join(', ')} with apt. This can take a few minutes.`);
  // One broken source fails the update, though the others may have what is needed.
  aptGet('update');
  aptGet('install', '-y', '--no-install-recommends', ...packages, FONT);
}
