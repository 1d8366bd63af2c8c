import { expect, inject, test } from 'vitest';
import { applyMigrations, knownMigrations, migrate, withMigrationLock } from '@/lib/server/database/migrate';
import { schemaDiff } from '@/scripts/schema-diff';
import { createDatabase, query } from '../../support/databases';

const migratedDatabase = () => createDatabase(inject('postgresUrl'), { template: 'migrated' });

test('the migrations and schema.prisma agree, and a difference would be seen', async () => {
  const url = await migratedDatabase();
  expect(await schemaDiff(url)).toBe('');
  await query(url, 'ALTER TABLE "Person" DROP COLUMN about');
  expect(await schemaDiff(url)).toContain('"about"');
});

test('several processes migrating at once apply each migration once', async () => {
  const url = await createDatabase(inject('postgresUrl'));
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  const rows = await query(url, 'SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1');
  expect(rows.map((row) => row.name)).toEqual(knownMigrations().map((migration) => migration.name));
});

test('a database newer than the program is refused', async () => {
  const url = await migratedDatabase();
  await query(
    url,
    `INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '29990101000000_later')`,
  );
  await expect(migrate(url)).rejects.toThrow(/newer than this Tercet.*29990101000000_later/);
});

test('a migration edited after it was applied is refused', async () => {
  const url = await migratedDatabase();
  await query(url, `UPDATE _prisma_migrations SET checksum = 'other'`);
  await expect(migrate(url)).rejects.toThrow(/was edited/);
});

test.each(['AuditEvent', 'Seal'])('%s rows cannot be changed or deleted', async (table) => {
  const url = await migratedDatabase();
  await expect(query(url, `DELETE FROM "${table}"`)).rejects.toThrow('append-only');
  await expect(query(url, `UPDATE "${table}" SET id = id`)).rejects.toThrow('append-only');
});

test('the first release’s own seats, sent reminders and queued mail carry over', async () => {
  const url = await createDatabase(inject('postgresUrl'));
  await withMigrationLock(url, (client) => applyMigrations(client, knownMigrations().slice(0, 3)));
  await query(
    url,
    `INSERT INTO "Round" (id, name, "timeZone", settings) VALUES ('r', 'Spring', 'UTC', '{}');
     INSERT INTO "Project" (id, name, seats) VALUES ('follows', 'A', 2), ('own', 'B', 2);
     INSERT INTO "Participant" ("roundId", "agentId", side, "projectId", seats)
       VALUES ('r', 'follows', 'project', 'follows', 2), ('r', 'own', 'project', 'own', 3);
     INSERT INTO "AuditEvent" (at, action, "roundId") VALUES ('2030-01-01Z', 'round.reminded', 'r');
     SELECT graphile_worker.add_job('send-mail'), graphile_worker.add_job('solve-run')`,
  );
  await migrate(url);
  expect(await query(url, 'SELECT "agentId" FROM "Participant" WHERE "hasOwnSeats"')).toEqual([
    { agentId: 'own' },
  ]);
  expect(await query(url, 'SELECT "remindedAt" FROM "Round"')).toEqual([
    { remindedAt: new Date('2030-01-01') },
  ]);
  expect(await query(url, 'SELECT task_identifier AS task FROM graphile_worker.jobs')).toEqual([
    { task: 'solve-run' },
  ]);
});

test('an inherited answer is hidden, and a published version is held as it read, by the migration', async () => {
  const url = await createDatabase(inject('postgresUrl'));
  await withMigrationLock(url, (client) => applyMigrations(client, knownMigrations().slice(0, 8)));
  await query(
    url,
    `INSERT INTO "Person" (id, name, title) VALUES ('old', 'Kit', 'Tester'), ('new', 'Kit', 'Lead');
     INSERT INTO "Project" (id, name, description, "ownerId") VALUES ('moved', 'A', 'Words', 'new'), ('kept', 'B', '', 'old');
     INSERT INTO "Round" (id, name, "timeZone", settings) VALUES ('r', 'Spring', 'UTC', '{}');
     INSERT INTO "Participant" ("roundId", "agentId", side, "projectId", "personId")
       SELECT 'r', id, 'project', id, "ownerId" FROM "Project";
     INSERT INTO "Answer" ("roundId", "agentId", preferences, "updatedAt") SELECT 'r', id, '{"gamma": 0.3}', now() FROM "Project";
     INSERT INTO "AuditEvent" (at, action, "roundId", "actorId", "subjectId") SELECT now(), 'answer.saved', 'r', 'old', id FROM "Project";
     INSERT INTO "Seal" VALUES ('s', 'r', 1, 'close', '', '{}', now());
     INSERT INTO "Run" (id, "roundId", "sealId", number, settings, "createdAt") VALUES ('n', 'r', 's', 1, '{}', now());
     INSERT INTO "Publication" (id, "roundId", "runId", version, "publishedAt") VALUES ('v', 'r', 'n', 1, now());
     INSERT INTO "Placement" ("publicationId", "agentId", side, name) SELECT 'v', id, 'project', name FROM "Project"`,
  );
  await migrate(url);
  const rows = async (sql) => (await query(url, sql)).map(Object.values);
  expect(await rows('SELECT "agentId" FROM "Answer"')).toEqual([['kept']]);
  expect(await rows('SELECT "agentId", "ownerId", preferences, counts FROM "FormerOwner"')).toEqual([
    ['moved', 'old', { gamma: 0.3 }, true],
  ]);
  expect(await rows('SELECT description, "ownerId", "isStandIn" FROM "Placement" ORDER BY name')).toEqual([
    ['Words', 'new', true],
    ['', 'old', false],
  ]);
  expect(await rows('SELECT id, detail FROM "PublishedName" ORDER BY id')).toEqual([
    ['new', 'Lead'],
    ['old', 'Tester'],
  ]);
});
