import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { readDataFolder } from '@/lib/cli/data-folder';
import { launchByPgCtl } from '@/lib/cli/postgres/launch-server';
import { runningDatabaseUrl, startEmbeddedPostgres } from '@/lib/cli/postgres/embedded-postgres';
import { livePid, writePidFile } from '@/lib/cli/process-stamp';
import { getHealthOp } from '@/lib/domain/api/accounts';
import { createPersonOp, listPeopleOp } from '@/lib/domain/api/people';
import { reservePort } from '@/scripts/reserve-port';
import { query, RELEASED_BACKUP } from '../support/databases';
import { eventually } from '../support/eventually';
import { forThisTest } from '../support/external-parts';
import { firstAdmin, httpCaller } from '../support/http-caller';
import { oneSentence } from '../support/one-sentence';
import { logOf, runTercet, scratchFolder, spawnTercet, startTercet } from '../support/tercet-process';

const CONTAINER = ['unshare', '--pid', '--ipc', '--fork', '--mount-proc', '--kill-child'];
// Namespaces take Linux and root.
const withNamespaces = test.skipIf(spawnSync(CONTAINER[0], [...CONTAINER.slice(1), 'true']).status !== 0);

const scratch = scratchFolder();
let made = 0;
const newPath = () => `${scratch}/${made++}`;
beforeAll(async () => {
  expect(await runTercet(['restore', RELEASED_BACKUP, '--data', `${scratch}/model`])).toMatchObject({
    status: 0,
  });
});
afterAll(() => rmSync(scratch, { recursive: true }));

function copyOf(folder = `${scratch}/model`) {
  const copy = newPath();
  // Unlike Node's copy, this keeps the owner that Postgres insists on. A running server's files may vanish.
  spawnSync('cp', ['-a', folder, copy]);
  return copy;
}
const backUp = (data, under = []) => runTercet(['backup', newPath(), '--data', data], {}, under);
const BACKED_UP = { status: 0, output: expect.stringContaining('Backed up') };
const startedAt = async (data) =>
  (await query(runningDatabaseUrl(readDataFolder(data)), 'SELECT pg_postmaster_start_time() AS at'))[0].at;

describe('after three starts in one instant', () => {
  let data, starts, owner;
  const outcomes = () =>
    starts.map(({ output }) => /is running|in use by another Tercet/.exec(output())?.[0]);
  beforeAll(async () => {
    data = copyOf();
    const ports = await Promise.all([1, 2, 3].map(() => reservePort()));
    starts = ports.map((port) => ({
      port,
      ...spawnTercet(['start', '--data', data, '--port', String(port)]),
    }));
    await vi.waitUntil(() => outcomes().every(Boolean), 90_000);
    owner = starts[outcomes().indexOf('is running')];
  });
  afterAll(() => Promise.all(starts.map(({ child, exited }) => (child.kill('SIGTERM'), exited))));

  test('one owns the folder', () => {
    expect(outcomes().sort()).toEqual(['in use by another Tercet', 'in use by another Tercet', 'is running']);
  });

  withNamespaces(
    'a second container joins the owner’s database or is refused, and a copy leaves it alone',
    async () => {
      const before = await startedAt(data);
      expect(await backUp(data, CONTAINER)).toEqual(BACKED_UP);
      expect(await backUp(data, [...CONTAINER, '--net'])).toEqual(
        oneSentence('run this command in its container'),
      );
      const start = ['start', '--data', data, '--port', String(await reservePort())];
      expect(await runTercet(start, {}, CONTAINER)).toEqual(oneSentence('in use by another Tercet'));
      expect(await backUp(copyOf(data))).toEqual(BACKED_UP);
      expect(await startedAt(data)).toEqual(before);
    },
  );

  test('a Postgres that cannot be relaunched is reported with its cause, less and less often, until it can', async () => {
    const settings = `${data}/postgres/postgresql.auto.conf`;
    writeFileSync(settings, 'no_such_setting = 1\n');
    process.kill(livePid(`${data}/postgres.pid`), 'SIGKILL');
    const reports = () => logOf(owner).filter((entry) => entry.service === 'Postgres' && entry.cause);
    await eventually(() => reports().length).toBeGreaterThan(1);
    writeFileSync(settings, '');
    expect(reports()[0].cause).toMatch(/would not start \(configuration file .* contains errors\)/);
    expect(reports()[1].retryInSeconds).toBe(2 * reports()[0].retryInSeconds);
    await eventually(() => httpCaller(`http://localhost:${owner.port}`).call(getHealthOp)).toEqual({
      status: 'ok',
    });
  });

  withNamespaces(
    'a killed owner’s Postgres is asked to stop from another container, or else left alone',
    async () => {
      const orphanFile = `${scratch}/orphan.pid`;
      writePidFile(orphanFile, livePid(`${data}/postgres.pid`));
      onTestFinished(() => void (livePid(orphanFile) && process.kill(livePid(orphanFile), 'SIGINT')));
      owner.child.kill('SIGKILL');
      await owner.exited;
      const before = await startedAt(data);
      expect(await backUp(data, [...CONTAINER, '--net'])).toEqual(oneSentence('cannot reach is still using'));
      expect(await startedAt(data)).toEqual(before);
      expect(await backUp(data, CONTAINER)).toEqual(BACKED_UP);
      expect(livePid(orphanFile)).toBeUndefined();
    },
  );
});

test('a process that has inherited a stale pid gets no signal', async () => {
  const data = copyOf();
  const bystander = spawn('sleep', ['600']);
  onTestFinished(() => void bystander.kill());
  // As a system without /proc sees it: the pid is alive, and nothing tells it from the old server.
  writePidFile(`${data}/postgres.pid`, bystander.pid);
  writeFileSync(
    `${data}/postgres/postmaster.pid`,
    `${bystander.pid}\n${data}/postgres\n0\n${await reservePort()}\n`,
  );
  expect(await backUp(data)).toEqual(BACKED_UP);
  expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);
});

test('the first release, which takes no lock, keeps its folder for as long as it runs', async () => {
  const data = copyOf();
  const start = async () => runTercet(['start', '--data', data, '--port', String(await reservePort())]);
  writePidFile(`${data}/tercet.pid`, process.pid);
  expect(await start()).toEqual(oneSentence('in use by another Tercet'));

  // In another container its pid means nothing here, but its heartbeat moves the database's log.
  writeFileSync(`${data}/tercet.pid`, '1\nanother clock\n');
  const heartbeat = setInterval(() => appendFileSync(`${data}/postgres/pg_wal/beat`, '.'), 500);
  expect(await start().finally(() => clearInterval(heartbeat))).toEqual(
    oneSentence('in use by another Tercet'),
  );
  expect(await backUp(data)).toEqual(BACKED_UP);
});

test('a folder of another Postgres version names both, and the way out', async () => {
  const data = copyOf();
  writeFileSync(`${data}/postgres/PG_VERSION`, '17\n');
  expect(await backUp(data)).toEqual(
    oneSentence('made by Postgres 17, but this Tercet has Postgres 18.*tercet restore'),
  );
});

test('pg_ctl, which Windows needs, starts Postgres, brings it back and stops it', async () => {
  const data = copyOf();
  const postgres = await startEmbeddedPostgres(readDataFolder(data), launchByPgCtl);
  onTestFinished(postgres.stop);
  const first = await startedAt(data);
  process.kill(livePid(`${data}/postgres.pid`), 'SIGKILL');
  await eventually(async () => (await startedAt(data)) > first).toBe(true);
  await postgres.stop();
  expect(existsSync(`${data}/postgres/postmaster.pid`)).toBe(false);
});

withNamespaces(
  'a full disk is named by the API, the health check and a start, and nothing is lost',
  async () => {
    const data = scratchFolder();
    const holder = spawn('unshare', [
      '--mount',
      'sh',
      '-c',
      `mount -t tmpfs -o size=120m disk ${data} && echo && exec cat`,
    ]);
    onTestFinished(() => (holder.kill(), rmSync(data, { recursive: true })));
    await once(holder.stdout, 'data');
    const under = ['nsenter', `--target=${holder.pid}`, '--mount', `--wd=${process.cwd()}`];
    const filler = `/proc/${holder.pid}/root${data}/filler`;
    const fill = () => expect(() => appendFileSync(filler, Buffer.alloc(120 << 20))).toThrow('ENOSPC');

    const tercet = await forThisTest(startTercet('start', { data, under }));
    const admin = await firstAdmin(tercet);
    fill();
    const full = { status: 503, message: expect.stringMatching(/disk is full.*free some space/) };
    await expect(admin.call(getHealthOp)).rejects.toMatchObject(full);
    let saved = 0;
    const addUntilRefused = async () => {
      for (; saved < 1000; saved++)
        await admin.call(createPersonOp, { name: 'Saved', roles: [], about: 'x'.repeat(1000) });
    };
    await expect(addUntilRefused()).rejects.toMatchObject(full);

    rmSync(filler);
    await eventually(() => admin.call(getHealthOp)).toEqual({ status: 'ok' });
    expect(await admin.call(listPeopleOp, { search: 'Saved' })).toMatchObject({ total: saved });

    await tercet.stop();
    fill();
    const start = await runTercet(['start', '--data', data, '--port', String(tercet.port)], {}, under);
    expect(start).toEqual({
      status: 1,
      output: expect.stringMatching(/^The disk that holds .* is full; free some space.*\n$/),
    });
  },
);
