import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { AppError } from '@/lib/domain/app-error';
import { projectRoot } from '../project-root';
import { withConnection } from './pool';

const OLDEST_POSTGRES = 15;

export interface Migration {
  name: string;
  sql: string;
}

export function knownMigrations(): Migration[] {
  const folder = path.join(projectRoot(), 'prisma/migrations');
  return readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => ({ name, sql: readFileSync(path.join(folder, name, 'migration.sql'), 'utf8') }));
}

/** Brings a database up to date, whole or not at all. Any number of processes may call it at once. */
export async function migrate(url: string): Promise<void> {
  await withMigrationLock(url, (client) => applyMigrations(client, knownMigrations()));
}

/** Runs `work` in one transaction, with no other migrator at work, and then updates the job queue's tables. */
export async function withMigrationLock(url: string, work: (client: pg.Client) => Promise<void>) {
  await withConnection(url, async (client) => {
    await requireFitServer(client);
    await client.query(`SELECT pg_advisory_lock(hashtextextended('tercet migrations', 0))`);
    await client.query('BEGIN');
    await work(client);
    await client.query('COMMIT');
    await runMigrations({ connectionString: url, logger: new Logger(() => () => undefined) });
  });
}

async function requireFitServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ version: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version,
            current_setting('server_encoding') AS encoding`,
  );
  const [{ version, encoding }] = rows;
  if (version < OLDEST_POSTGRES) {
    throw new AppError('conflict', `Tercet needs Postgres ${OLDEST_POSTGRES} or newer, not ${version}.`);
  }
  if (encoding !== 'UTF8') throw new AppError('conflict', `Tercet needs a UTF8 database, not ${encoding}.`);
}

// Line ends are left out, because git may change them on checkout.
const checksumOf = (sql: string) => createHash('sha256').update(sql.replaceAll('\r\n', '\n')).digest('hex');

/** Keeps Prisma's own history table, so that its tools read this database as theirs. */
export async function applyMigrations(client: pg.Client, migrations: Migration[]): Promise<void> {
  await client.query(`CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
    migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`);
  const pending = new Map(migrations.map(({ name, sql }) => [name, sql]));
  const applied = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations',
  );
  for (const { name, checksum } of applied.rows) {
    const sql = pending.get(name);
    if (sql === undefined) {
      throw new AppError(
        'conflict',
        `The database is newer than this Tercet (it has ${name}); upgrade Tercet.`,
      );
    }
    if (checksumOf(sql) !== checksum) {
      throw new AppError('conflict', `The migration ${name} was edited after this database applied it.`);
    }
    pending.delete(name);
  }
  for (const [name, sql] of pending) {
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksumOf(sql), name],
    );
  }
}
