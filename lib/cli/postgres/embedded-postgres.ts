import { spawn, type ChildProcess } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '@/lib/server/database/pool';
import { serverSettings } from '@/lib/server/settings';
import type { DataFolder } from '../data-folder';
import { hasExited, keepAlive, type Service } from '../keep-alive';
import { freePortIn } from '../ports';
import { livePid, writePidFile } from '../process-stamp';
import { Refusal } from '../refusal';
import { postgresBinaries } from './binaries';
import { clusterOf, ensureCluster, inCluster } from './cluster';

const START_ATTEMPTS = 20;
const POSTGRES_PORTS = { first: 24_000, last: 31_999 };

const urlOf = (data: DataFolder, port: number | string) =>
  `postgres://tercet:${data.secrets.databasePassword}@127.0.0.1:${port}/postgres`;
const pidFileOf = (data: DataFolder) => path.join(data.path, 'postgres.pid');
const postmasterFileOf = (data: DataFolder) => path.join(clusterOf(data), 'postmaster.pid');

/** The address of the Postgres that a running Tercet keeps in this folder. */
export function runningDatabaseUrl(data: DataFolder): string | undefined {
  if (!livePid(pidFileOf(data)) || !existsSync(postmasterFileOf(data))) return undefined;
  return urlOf(data, readFileSync(postmasterFileOf(data), 'utf8').split('\n')[3]);
}

/** Starts Postgres on loopback, in a folder that this process has claimed, and restarts it if it dies. */
export async function startEmbeddedPostgres(data: DataFolder): Promise<Service & { url: string }> {
  const binaries = await postgresBinaries();
  await ensureCluster(data, binaries);
  const port = await freePortIn(POSTGRES_PORTS, (candidate) => candidate !== serverSettings().PORT);
  const url = urlOf(data, port);
  const logFile = path.join(data.path, 'postgres.log');

  async function launch(): Promise<ChildProcess> {
    await stopOrphan(data);
    // After a kill, the old server's backends hold its shared memory for a moment.
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      const server = spawnServer(data, binaries, port, logFile);
      if (await acceptsConnections(server, url)) return server;
      await sleep(500);
    }
    throw new Refusal(`Postgres would not start; ${logFile} says why.`, 1);
  }
  return { url, ...(await keepAlive('Postgres', launch, 'SIGINT')) };
}

function spawnServer(data: DataFolder, binaries: string, port: number, logFile: string): ChildProcess {
  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    // A failed statement or row could quote someone's preferences.
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_checkpoints: 'off',
    jit: 'off',
  };
  const output = openSync(logFile, 'a', 0o600);
  const server = spawn(
    path.join(binaries, 'postgres'),
    Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
    { ...inCluster(clusterOf(data)), stdio: ['ignore', output, output], detached: true },
  );
  closeSync(output);
  server.on('error', () => undefined);
  if (server.pid === undefined) throw new Refusal(`Postgres could not be run in ${data.path}.`, 1);
  writePidFile(pidFileOf(data), server.pid);
  return server;
}

async function acceptsConnections(server: ChildProcess, url: string): Promise<boolean> {
  while (!hasExited(server)) {
    try {
      return await withConnection(url, async () => true);
    } catch (error) {
      const wrongPassword = (error as { code?: string }).code === '28P01';
      if (wrongPassword) {
        server.kill('SIGINT');
        throw new Refusal('The data folder’s secrets.json does not belong to the database beside it.', 1);
      }
      await sleep(100);
    }
  }
  return false;
}

/** Ends a server that a killed Tercet left running. */
async function stopOrphan(data: DataFolder): Promise<void> {
  const orphan = livePid(pidFileOf(data));
  if (orphan) process.kill(orphan, 'SIGINT');
  while (livePid(pidFileOf(data))) await sleep(100);
  // Its pid may since have gone to another process, which Postgres would take for a running server.
  rmSync(postmasterFileOf(data), { force: true });
}
