import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { AppError } from '@/lib/domain/app-error';
import { withConnection } from '../database/pool';
import { BACKUP_FORMAT, tablesInOrder } from './backup-format';

// Small, because one seal or result can be megabytes.
const BATCH_ROWS = 100;

/** Streams one snapshot of every table, without holding up the running app. Returns the number of rows. */
export function writeBackup(url: string, destination: Writable, now = new Date()): Promise<number> {
  return withConnection(url, async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const tables = await tablesInOrder(client);
    if (!tables.includes('Organisation'))
      throw new AppError('not-found', 'That database holds no Tercet data.');
    const applied = await client.query<{ name: string }>(
      'SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1',
    );
    const migrations = applied.rows.map((row) => row.name);

    let count = 0;
    async function* lines() {
      yield `${JSON.stringify({ format: BACKUP_FORMAT, createdAt: now, migrations })}\n`;
      for (const table of tables) {
        for await (const rows of batchesOf(client, table)) {
          count += rows.length;
          yield `{"table":${JSON.stringify(table)},"rows":[${onOneLine(rows.join(','))}]}\n`;
        }
      }
      yield `${JSON.stringify({ end: true, rows: count })}\n`;
    }
    await pipeline(lines, createGzip(), destination);
    return count;
  });
}

/** JSON allows these two in a string, but line readers may split on them. */
const onOneLine = (json: string) => json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');

async function* batchesOf(client: pg.Client, table: string): AsyncGenerator<string[]> {
  await client.query(
    `DECLARE batch CURSOR FOR SELECT row_to_json(t)::text AS json FROM ${client.escapeIdentifier(table)} t`,
  );
  for (;;) {
    const { rows } = await client.query<{ json: string }>(`FETCH ${BATCH_ROWS} FROM batch`);
    if (rows.length === 0) break;
    yield rows.map((row) => row.json);
  }
  await client.query('CLOSE batch');
}
