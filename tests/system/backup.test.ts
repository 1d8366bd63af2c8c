import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { readDataFolder } from '@/lib/cli/data-folder';
import { runningDatabaseUrl, startEmbeddedPostgres } from '@/lib/cli/postgres/embedded-postgres';
import { createPersonOp } from '@/lib/domain/api/people';
import { checkMatching } from '@/lib/matching/check/check-matching';
import { sealOf } from '@/lib/matching/market/seal';
import { signInOverHttp } from '@/scripts/http-caller';
import { createDatabase, query } from '../support/databases';
import { runTercet, scratchFolder, startTercet } from '../support/tercet-process';

const FIXTURES = 'tests/fixtures/backups';
const folder = scratchFolder();
const file = `${folder}/demo.backup`;
let demo, demoUrl, admin, original;

/** Every row of every table, found from the catalogue so that a new table cannot be forgotten. */
async function contentsOf(url) {
  const contents = {};
  for (const { tablename } of await query(
    url,
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`,
  )) {
    // The first has each database's own dates, and the second changes every few seconds.
    if (tablename === '_prisma_migrations' || tablename === 'WorkerBeat') continue;
    contents[tablename] = (
      await query(url, `SELECT to_jsonb(t) AS row FROM "${tablename}" t ORDER BY 1`)
    ).map(({ row }) => row);
  }
  return contents;
}

async function restoreExternally(backup) {
  const url = await createDatabase(inject('postgresUrl'));
  return { url, ...(await runTercet(['restore', backup], { DATABASE_URL: url })) };
}

beforeAll(async () => {
  demo = await startTercet('demo');
  demoUrl = runningDatabaseUrl(readDataFolder(demo.data));
  const [{ id: personId }] = await query(demoUrl, `SELECT id FROM "Person" WHERE 'admin' = ANY(roles)`);
  admin = await signInOverHttp(demo.url, { personId });
  await admin.call(createPersonOp, {
    name: `Zoë "O'Test" \\ 😀`,
    roles: [],
    skills: ['a,b', '{c}', 'NULL'],
    about: 'one\ntwo\u2028three',
  });
  expect(await runTercet(['backup', file, '--data', demo.data])).toMatchObject({ status: 0 });
  original = await contentsOf(demoUrl);
});
afterAll(async () => {
  await demo.stop();
  rmSync(folder, { recursive: true });
});

test('a backup of the running app restores into external Postgres, every table alike', async () => {
  const { url, status } = await restoreExternally(file);
  expect(status).toBe(0);
  expect(original.Placement).toHaveLength(32);
  expect(await contentsOf(url)).toEqual(original);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  const [{ id }] = await query(url, `INSERT INTO "AuditEvent" (at, action) VALUES (now(), 'x') RETURNING id`);
  expect(id).toBeGreaterThan(original.AuditEvent.length);
});

test('it restores into embedded Postgres too, and never over data', async () => {
  const restore = () => runTercet(['restore', file, '--data', `${folder}/data`]);
  expect(await restore()).toMatchObject({ status: 0 });
  expect(await restore()).toEqual({ status: 2, output: expect.stringContaining('overwrites nothing') });
  const embedded = await startEmbeddedPostgres(readDataFolder(`${folder}/data`));
  expect(await contentsOf(embedded.url).finally(embedded.stop)).toEqual(original);
});

test('a backup taken amid writes holds each change whole or not at all', async () => {
  let done = false;
  const backup = runTercet(['backup', `${folder}/busy.backup`, '--data', demo.data]).finally(
    () => (done = true),
  );
  for (let n = 0; n < 2000 && !done; n++) await admin.call(createPersonOp, { name: 'Busy', roles: [] });
  await backup;
  const { Person, AuditEvent } = await contentsOf((await restoreExternally(`${folder}/busy.backup`)).url);
  const busy = Person.filter((person) => person.name === 'Busy').length;
  expect(busy).toBeGreaterThan(0);
  expect(AuditEvent.filter((event) => event.action === 'person.created')).toHaveLength(busy + 1);
});

const edited = (change) => (bytes) => gzipSync(change(gunzipSync(bytes).toString()));

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -200), 'not a whole Tercet backup'],
  ['without its end', edited((text) => text.replace(/\{"end".*\n/, '')), 'not a whole Tercet backup'],
  ['that is not one', () => 'id,name\n', 'not a whole Tercet backup'],
  [
    'from a later release',
    edited((text) => text.replace('"migrations":[', '"migrations":["2999_later",')),
    'newer Tercet',
  ],
])('a backup %s is refused, and leaves the database empty', async (_kind, spoil, message) => {
  writeFileSync(`${folder}/bad.backup`, spoil(readFileSync(file)));
  const { url, status, output } = await restoreExternally(`${folder}/bad.backup`);
  expect({ status, output }).toEqual({ status: 2, output: expect.stringContaining(message) });
  expect(await contentsOf(url)).toEqual({});
});

test('runs that are based on each other restore in any order', async () => {
  const { url } = await restoreExternally(`${FIXTURES}/amended-0.1.0.backup`);
  await runTercet(['backup', `${folder}/based.backup`], { DATABASE_URL: url });
  const oneRunALineBackwards = (line) =>
    line.table === 'Run'
      ? line.rows
          .toSorted((a, b) => b.createdAt.localeCompare(a.createdAt))
          .map((row) => ({ ...line, rows: [row] }))
      : line;
  const reorder = edited((text) =>
    text
      .trim()
      .split('\n')
      .flatMap((line) => oneRunALineBackwards(JSON.parse(line)))
      .map((line) => JSON.stringify(line))
      .join('\n'),
  );
  writeFileSync(`${folder}/based.backup`, reorder(readFileSync(`${folder}/based.backup`)));
  expect(await contentsOf((await restoreExternally(`${folder}/based.backup`)).url)).toEqual(
    await contentsOf(url),
  );
});

// Each release adds a backup of its demo here. None is ever replaced.
test.each(readdirSync(FIXTURES))(
  'the released backup %s restores whole, and its rounds still verify',
  async (name) => {
    const { url, status } = await restoreExternally(`${FIXTURES}/${name}`);
    expect(status).toBe(0);
    const restored = await contentsOf(url);
    const lines = gunzipSync(readFileSync(`${FIXTURES}/${name}`))
      .toString()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    for (const [table, rows] of Object.entries(restored)) {
      // Migrations make these rows out of others. released-data.test.ts and migrations.test.ts check them.
      if (['Amendment', 'PublishedName'].includes(table) && !lines.some((line) => line.table === table))
        continue;
      expect(rows, table).toHaveLength(
        lines.filter((line) => line.table === table).flatMap((line) => line.rows).length,
      );
    }
    const { result, sealId } = restored.Run.find((run) => run.id === restored.Publication[0].runId);
    const { market, hash } = restored.Seal.find((seal) => seal.id === sealId);
    expect(sealOf(market)).toBe(hash);
    expect(checkMatching(market, result.teams, result)).toMatchObject({
      valid: true,
      stable: true,
      total: expect.closeTo(result.total, 9),
    });
  },
);
