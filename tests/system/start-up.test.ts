import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { get } from 'node:http';
import { createServer } from 'node:net';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { livePid } from '@/lib/cli/process-stamp';
import { getHealthOp, getMeOp, setPasswordOp } from '@/lib/domain/api/accounts';
import { listPeopleOp } from '@/lib/domain/api/people';
import { reservePort } from '@/scripts/reserve-port';
import { untilPrinted } from '@/scripts/until-printed';
import { eventually } from '../support/eventually';
import { firstAdmin, httpCaller, PASSWORD, signInOverHttp, tokenOf } from '../support/http-caller';
import { oneSentence } from '../support/one-sentence';
import {
  blankSettings,
  logOf,
  runTercet,
  scratchFolder,
  spawnTercet,
  startTercet,
} from '../support/tercet-process';

const isServing = (url) =>
  fetch(`${url}/api/health`).then(
    () => true,
    () => false,
  );

describe('tercet start', () => {
  const data = scratchFolder();
  // The demo's switch must do nothing here.
  const env = { TERCET_DEMO: 'on' };
  let tercet;
  let admin;
  beforeAll(async () => {
    tercet = await startTercet('start', { data, env });
    admin = await firstAdmin(tercet);
  });
  afterAll(async () => {
    await tercet.stop();
    rmSync(data, { recursive: true });
  });

  test('is healthy, keeps its secrets private, and its set-up link works once', async () => {
    expect(await httpCaller(tercet.url).call(getHealthOp)).toEqual({ status: 'ok' });
    expect(statSync(`${data}/secrets.json`).mode & 0o777).toBe(0o600);
    await expect(firstAdmin(tercet)).rejects.toThrow('already used');
  });

  test('has none of the demo’s shortcuts', async () => {
    const { id: personId } = await admin.call(getMeOp);
    await expect(signInOverHttp(tercet.url, { personId })).rejects.toThrow('Not signed in');
    expect(await (await fetch(`${tercet.url}/sign-in`)).text()).not.toContain('Continue as');
  });

  test('sends a fresh nonce policy and forbids caching, on pages and the API', async () => {
    const replies = await Promise.all(
      ['/admin', '/admin', '/api/me', '/nowhere'].map((path) => fetch(tercet.url + path, admin)),
    );
    for (const { headers } of replies) {
      expect(headers.get('content-security-policy')).toMatch(
        /script-src 'self' 'nonce-[^']+' 'strict-dynamic';.*frame-ancestors 'none'/,
      );
      expect(headers.get('cache-control')).toContain('no-store');
      expect(headers.get('x-content-type-options')).toBe('nosniff');
    }
    expect(new Set(replies.map(({ headers }) => headers.get('content-security-policy'))).size).toBe(4);
  });

  test('a forwarded address does not get a guesser past the throttle', async () => {
    const guess = (n) =>
      signInOverHttp(
        tercet.url,
        { email: 'x@example.com', password: 'a guess' },
        { 'x-forwarded-for': `guesser-${n}`, 'x-tercet-client-address': `${n}` },
      );
    for (let n = 0; n < 10; n++) await expect(guess(n)).rejects.toThrow('code=credentials');
    await expect(guess(10)).rejects.toThrow('code=throttled');
  });

  test('refuses a broken address as bad input', async () => {
    const reply = await fetch(`${tercet.url}/api/people/%E0/export`, admin);
    expect([reply.status, (await reply.json()).error.code]).toEqual([400, 'invalid']);
  });

  test('refuses an oversized sign-in', async () => {
    const reply = await fetch(`${tercet.url}/api/auth/callback/credentials`, {
      method: 'POST',
      body: 'x'.repeat(20_000),
    });
    expect(reply.status).toBe(413);
  });

  test('logs requests as JSON, without passwords, tokens or searches', async () => {
    await fetch(`${tercet.url}/set-password?token=a-secret-token`);
    await admin.call(listPeopleOp, { search: 'a-searched-name' });
    await eventually(() => tercet.output()).toContain('"path":"/api/people"');
    expect(logOf(tercet)).toContainEqual(
      expect.objectContaining({ level: 'info', path: '/set-password', status: 200 }),
    );
    const { authSecret, databasePassword } = JSON.parse(readFileSync(`${data}/secrets.json`, 'utf8'));
    for (const secret of [
      'a-secret-token',
      'a-searched-name',
      'a guess',
      PASSWORD,
      authSecret,
      databasePassword,
    ]) {
      expect(tercet.output()).not.toContain(secret);
    }
  });

  test('a busy port, a folder in use and a bad setting each get one sentence', async () => {
    const port = String(await reservePort());
    const start = (args, settings = {}) => runTercet(['start', '--data', data, ...args], settings);
    expect(await start(['--port', String(tercet.port)])).toEqual(
      oneSentence(`Port ${tercet.port} is already in use`),
    );
    expect(await start(['--port', port])).toEqual(oneSentence('is in use by another Tercet'));
    expect(await start(['--port', port], { SMTP_URL: 'mail' })).toEqual(oneSentence('SMTP_URL must be'));
    expect(await start(['--only', 'web'])).toEqual(oneSentence('needs DATABASE_URL'));
    const DATABASE_URL = `postgres://tercet:hidden@127.0.0.1:${port}/tercet`;
    expect(await start(['--only', 'worker'], { DATABASE_URL })).toEqual(
      oneSentence('Cannot use the database in DATABASE_URL: connect ECONNREFUSED'),
    );
  });

  test('recover-admin gives a way in while it runs', async () => {
    const { output } = await runTercet(['recover-admin', 'New@Example.com', '--data', data]);
    const credentials = { email: 'new@example.com', password: PASSWORD };
    await httpCaller(tercet.url).call(setPasswordOp, {
      token: tokenOf(/http\S+/.exec(output)[0]),
      password: PASSWORD,
    });
    expect(await (await signInOverHttp(tercet.url, credentials)).call(getMeOp)).toMatchObject({
      roles: ['admin'],
    });
  });

  test('after kill -9 the next start just works, with the same data and sessions', async () => {
    tercet.child.kill('SIGKILL');
    await tercet.exited;
    tercet = await startTercet('start', { data, port: tercet.port });
    expect(tercet.setupLink).toBeUndefined();
    expect(await admin.call(getMeOp)).toMatchObject({ name: 'Ada Admin' });
  });

  test('Ctrl-C stops everything, and the demo will not open the real folder', async () => {
    tercet.child.kill('SIGINT');
    expect(await tercet.exited).toBe(0);
    expect(await isServing(tercet.url)).toBe(false);
    expect(livePid(`${data}/postgres.pid`)).toBeUndefined();
    expect(await runTercet(['demo', '--data', data, '--port', String(tercet.port)])).toEqual(
      oneSentence('holds real data'),
    );
  });
});

test('a port that is taken during the start gets the same sentence, and nothing is left running', async () => {
  const [data, port] = [scratchFolder(), await reservePort()];
  const tercet = spawnTercet(['start', '--data', data, '--port', String(port)]);
  const rival = createServer();
  onTestFinished(async () => {
    tercet.child.kill('SIGTERM');
    await tercet.exited;
    rival.close();
    rmSync(data, { recursive: true });
  });
  // The folder is claimed after the port is checked, and well before the database is ready.
  await eventually(() => existsSync(`${data}/secrets.json`), 200_000).toBe(true);
  await once(rival.listen(port, '127.0.0.1'), 'listening');

  expect(await tercet.exited).toBe(2);
  expect(tercet.output()).toMatch(new RegExp(`^Port ${port} is already in use.*\\n$`, 'm'));
  expect(logOf(tercet).filter(({ level }) => level === 'error')).toEqual([]);
  expect(livePid(`${data}/postgres.pid`)).toBeUndefined();
});

test('npm run demo ignores real settings, answers only at localhost, and stops with npm', async () => {
  const [data, port] = [scratchFolder(), await reservePort()];
  const env = {
    ...process.env,
    ...blankSettings(),
    DATABASE_URL: `postgres://127.0.0.1:${await reservePort()}/real`,
  };
  const npm = spawn('npm', ['run', 'demo', '--', '--data', data, '--port', String(port)], { env });
  try {
    expect(await untilPrinted(npm, /is running/)).toContain(`http://localhost:${port}`);
    const [reply] = await once(
      get({ host: '127.0.0.1', port, path: '/sign-in', headers: { host: 'example.org' } }),
      'response',
    );
    expect(reply.resume().statusCode).toBe(403);
  } finally {
    if (npm.kill('SIGTERM')) await once(npm, 'close');
  }
  expect(livePid(`${data}/postgres.pid`)).toBeUndefined();
  rmSync(data, { recursive: true });
});
