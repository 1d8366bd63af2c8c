import pg from 'pg';
import { describeError, log } from '../log';
import { requiredSetting } from '../settings';

/** A pool that outlives a restart of Postgres: a lost connection fails its query, not the process. */
export function openPool(max: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: requiredSetting('DATABASE_URL'),
    max,
    connectionTimeoutMillis: 20_000,
    idleTimeoutMillis: 300_000,
    keepAlive: true,
    // Prisma's adapter sends and reads timestamps as if the session were in UTC.
    options: '-c TimeZone=UTC',
  });
  const note = (error: Error) => log().debug({ error: describeError(error) }, 'database connection lost');
  pool.on('error', note);
  pool.on('connect', (client) => client.on('error', note));
  return pool;
}

/** One plain connection, for work on the schema itself. */
export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // The query in flight rejects with the same error.
  client.on('error', () => undefined);
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
