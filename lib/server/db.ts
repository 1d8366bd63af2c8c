import { setFlagsFromString } from 'node:v8';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { schemaOf } from './database/connection-config';
import { openPool } from './database/pool';
import { PrismaClient, type Prisma } from './generated/client';
import { requiredSetting, serverSettings } from './settings';

export type Transaction = Prisma.TransactionClient;

// Next loads this module once for pages and once for routes; both must share one pool.
const shared = globalThis as { tercetDatabase?: { pool: pg.Pool; prisma: PrismaClient } };

function connect() {
  // Prisma's query compiler is WebAssembly, and runs once for each kind of query. With its usual budget,
  // V8 would spend most of a second in every process on optimising it.
  setFlagsFromString('--wasm-tiering-budget=500000000');
  const pool = openPool(serverSettings().TERCET_DATABASE_POOL);
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool, { schema: schemaOf(requiredSetting('DATABASE_URL')) }),
    transactionOptions: { maxWait: 20_000, timeout: 120_000 },
  });
  return { pool, prisma };
}

export const db = (): PrismaClient => (shared.tercetDatabase ??= connect()).prisma;

/** Runs a statement past Prisma, planned once for each connection. Only for the three that every save needs. */
export async function runPrepared<Row extends object>(
  name: string,
  { text, values }: Prisma.Sql,
): Promise<Row[]> {
  return (await (shared.tercetDatabase ??= connect()).pool.query<Row>({ name, text, values })).rows;
}

export async function closeDatabase(): Promise<void> {
  const open = shared.tercetDatabase;
  delete shared.tercetDatabase;
  await open?.prisma.$disconnect();
  await open?.pool.end();
}

export function transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db().$transaction(work);
}

/** Interfaces have no index signature, so Prisma cannot see that they are JSON. */
export const asJson = (value: object) => value as Prisma.InputJsonValue;

/** A JSON column that only this program writes, as the type that it wrote. */
export const fromJson = <Stored>(value: Prisma.JsonValue) => value as Stored;
