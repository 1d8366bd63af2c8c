import { found } from '@/lib/domain/app-error';
import { lock } from '../database/advisory-lock';
import type { Transaction } from '../db';

/**
 * The round, held in its state until the transaction ends. Saves share the lock and a change of state
 * takes it alone, so a save is either before the seal or sees the round closed. The SQL function
 * `hold_open_round` takes the same lock by the same name.
 */
export async function lockRound(
  tx: Transaction,
  roundId: string,
  mode: 'exclusive' | 'shared' = 'exclusive',
) {
  await lock(tx, `round ${roundId}`, mode);
  return found(await tx.round.findUnique({ where: { id: roundId } }), 'round');
}
