import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { getHealthOp, getMeOp } from '@/lib/domain/api/accounts';
import { createRoundOp, getRoundOp } from '@/lib/domain/api/rounds';
import { startScratchPostgres } from '@/scripts/scratch-postgres';
import { createDatabase, query, RELEASED_BACKUP } from '../support/databases';
import { eventually } from '../support/eventually';
import { forThisTest } from '../support/external-parts';
import { firstAdmin } from '../support/http-caller';
import { oneSentence } from '../support/one-sentence';
import { runTercet, scratchFolder, startTercet } from '../support/tercet-process';

/** An empty database, its superuser's address, and that of a new user with no rights yet. */
async function databaseWithUser(server = inject('postgresUrl')) {
  const [asOwner, user] = [await createDatabase(server), `user_${randomUUID().slice(0, 8)}`];
  await query(asOwner, `CREATE USER ${user} PASSWORD 'secret'`);
  return {
    asOwner,
    user,
    name: asOwner.split('/').at(-1),
    url: asOwner.replace(/\/\/.*@/, `//${user}:secret@`),
  };
}
const restore = (DATABASE_URL) => runTercet(['restore', RELEASED_BACKUP], { DATABASE_URL });
const recover = (DATABASE_URL) => runTercet(['recover-admin', 'new@example.com'], { DATABASE_URL });
const homesOfPeople = async (url) =>
  (await query(url, `SELECT schemaname FROM pg_tables WHERE tablename = 'Person'`)).map(
    (row) => row.schemaname,
  );

test('a company’s server works: a private authority, Tokyo time, its own options and a schema for the user', async () => {
  const server = await startScratchPostgres();
  onTestFinished(server.stop);
  for (const [setting, file] of [
    ['ssl_cert_file', 'test-only.crt'],
    ['ssl_key_file', 'test-only.key'],
  ]) {
    const pem = readFileSync(`tests/fixtures/tls/${file}`, 'utf8').trim();
    await query(
      server.url,
      `COPY (SELECT regexp_split_to_table('${pem}', '\n')) TO PROGRAM 'umask 077; cat > ${file}'`,
    );
    await query(server.url, `ALTER SYSTEM SET ${setting} = '${file}'`);
  }
  await query(server.url, 'ALTER SYSTEM SET ssl = on');
  await query(server.url, 'SELECT pg_reload_conf()');
  const { asOwner, url, user, name } = await databaseWithUser(server.url);
  await query(
    asOwner,
    `GRANT CREATE ON DATABASE ${name} TO ${user}; CREATE SCHEMA AUTHORIZATION ${user};
     ALTER DATABASE ${name} SET TimeZone = 'Asia/Tokyo'; ALTER DATABASE ${name} SET DateStyle = 'SQL, DMY'`,
  );
  expect(await recover(`${url}?sslmode=require`)).toEqual(
    oneSentence('self.signed certificate.*sslrootcert=FILE'),
  );
  expect(await recover(`${url}?sslrootcert=nowhere.crt`)).toEqual(
    oneSentence('nowhere.crt.*Check the files'),
  );

  // Relative to a folder that is not the program's own.
  const under = ['sh', '-c', `cd '${path.resolve('tests/fixtures')}' && exec "$0" "$@"`];
  const DATABASE_URL = `${url}?sslmode=require&sslrootcert=tls/test-only.crt&options=-c%20application_name%3Dtheirs`;
  const tercet = await forThisTest(startTercet('start', { env: { DATABASE_URL }, under }));
  const admin = await firstAdmin(tercet);
  expect(await admin.call(getMeOp)).toMatchObject({ name: 'Ada Admin' });
  await eventually(() => admin.call(getHealthOp)).toEqual({ status: 'ok' });
  const { id: roundId } = await admin.call(createRoundOp, {
    name: 'Spring',
    closesAt: '2099-02-01T12:00:00Z',
  });
  expect(await admin.call(getRoundOp, { roundId })).toMatchObject({ closesAt: '2099-02-01T12:00:00.000Z' });
  expect(
    await query(asOwner, `SELECT FROM ${user}."Round" WHERE "closesAt" = '2099-02-01T12:00:00Z'`),
  ).toHaveLength(1);
  expect(
    await query(
      asOwner,
      `SELECT DISTINCT application_name, ssl FROM pg_stat_activity JOIN pg_stat_ssl USING (pid) WHERE usename = $1`,
      [user],
    ),
  ).toEqual([{ application_name: 'theirs', ssl: true }]);
});

test('?schema= holds the tables, through a restore and a backup, and a second Tercet is refused', async () => {
  const url = await createDatabase(inject('postgresUrl'));
  const DATABASE_URL = `${url}?schema=HR%20Tools`;
  const restored = await restore(DATABASE_URL);
  expect(await homesOfPeople(url)).toEqual(['HR Tools']);
  const file = `${scratchFolder()}/again.backup`;
  onTestFinished(() => rmSync(path.dirname(file), { recursive: true }));
  const { output } = await runTercet(['backup', file], { DATABASE_URL });
  const [{ added }] = await query(url, 'SELECT count(*)::int AS added FROM "HR Tools"."PublishedName"');
  expect(output).toContain(
    `Backed up ${Number(/Restored (\d+) rows/.exec(restored.output)[1]) + added} rows`,
  );
  expect(await recover(DATABASE_URL)).toMatchObject({ status: 0 });
  expect(await recover(`${url}?schema=other`)).toEqual(
    oneSentence('already holds a Tercet, in the schema HR Tools'),
  );
});

test('data that the first release put in public, ignoring ?schema=, still opens', async () => {
  const url = await createDatabase(inject('postgresUrl'));
  await restore(url);
  expect(await recover(`${url}?schema=tercet`)).toEqual({
    status: 0,
    output: expect.stringMatching(/data is in the schema public[^]*is an admin/),
  });
  expect(await homesOfPeople(url)).toEqual(['public']);
});

test('missing rights are named with the statements that grant them, and those are enough', async () => {
  const { asOwner, url } = await databaseWithUser();
  const first = await restore(url);
  expect(first).toEqual(oneSentence('may not create Tercet’s tables'));
  await query(asOwner, /GRANT.*/.exec(first.output)[0]);
  expect(await restore(url)).toMatchObject({ status: 0 });
});
