import { execFile } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import type { DataFolder } from '../data-folder';
import { Refusal } from '../refusal';
import { postgresUser } from './binaries';

export const clusterOf = (data: DataFolder) => path.join(data.path, 'postgres');

/**
 * How to start a Postgres program in a cluster. Node enters the folder before it drops root, and
 * /proc/self/cwd then reaches it without passing its parents, which may stay closed to nobody.
 */
export function inCluster(cluster: string) {
  const PGDATA = postgresUser && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
  const { PATH, SystemRoot, NODE_ENV } = process.env;
  return { cwd: cluster, env: { PATH, SystemRoot, NODE_ENV, PGDATA, LC_ALL: 'C' }, ...postgresUser };
}

/** Creates the cluster under another name first, so that a crash leaves no half-made one. */
export async function ensureCluster(data: DataFolder, binaries: string): Promise<void> {
  if (existsSync(clusterOf(data))) return;
  const staging = `${clusterOf(data)}.new`;
  const passwordFile = path.join(staging, 'password');
  const cluster = path.join(staging, 'cluster');
  rmSync(staging, { recursive: true, force: true, maxRetries: 5 });
  mkdirSync(cluster, { recursive: true, mode: 0o700 });
  writeFileSync(passwordFile, data.secrets.databasePassword, { mode: 0o600 });
  if (postgresUser) {
    for (const entry of [staging, cluster, passwordFile])
      chownSync(entry, postgresUser.uid, postgresUser.gid);
  }
  const options = [
    ...['--username=tercet', '--pwfile=../password', '--auth=scram-sha-256', '--encoding=UTF8'],
    ...['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
  ];
  try {
    await promisify(execFile)(path.join(binaries, 'initdb'), options, inCluster(cluster));
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new Refusal(`Postgres could not be set up in ${data.path}: ${(stderr || message).trim()}`, 1);
  }
  renameSync(cluster, clusterOf(data));
  rmSync(staging, { recursive: true });
}
