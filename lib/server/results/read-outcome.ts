import type { RunOutcome } from '@/lib/domain/run-outcome';
import { db } from '../db';
import { memoryCache } from '../memory-cache';
import { sealedMarket } from '../rounds/seal-round';
import { finishedRun } from '../runs/read-run';
import { briefOf } from '../runs/run-market';

// A finished run never changes, and a whole company reads the same one within minutes of its publication.
const cached = memoryCache<RunOutcome & { roundId: string }>(3, () => Infinity);

/** It holds every answer and every rule, so only what is derived from it may be sent. */
export const readOutcome = (runId: string) =>
  cached(runId, async () => {
    const run = await finishedRun(db(), runId);
    const market = await sealedMarket(db(), run.sealId);
    return { roundId: run.roundId, market, result: run.result, clauses: briefOf(run).clauses };
  });
