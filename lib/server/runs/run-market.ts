import type { Forbid, Market, Pin, Settings } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Run } from '../generated/client';
import { sealedMarket } from '../rounds/seal-round';

/** The sealed market with a run's settings and rules: exactly what the solver is given. */
export async function marketOfRun(
  tx: Transaction,
  run: Pick<Run, 'sealId' | 'settings' | 'pins' | 'forbids'>,
): Promise<Market> {
  return {
    ...(await sealedMarket(tx, run.sealId)),
    settings: fromJson<Settings>(run.settings),
    pins: fromJson<Pin[]>(run.pins),
    forbids: fromJson<Forbid[]>(run.forbids),
  };
}
