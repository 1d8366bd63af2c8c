import type { Transaction } from '../db';

/**
 * Holds a named lock until the transaction ends. Unlike a row's share lock, it queues fairly,
 * so a stream of sharers cannot keep an exclusive taker waiting.
 */
export async function lock(tx: Transaction, name: string, mode: 'exclusive' | 'shared' = 'exclusive') {
  if (mode === 'shared')
    await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
  else await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
