import type { Brief } from '@/lib/domain/rules/brief';
import type { RunOutcome } from '@/lib/domain/team-needs';
import { db, fromJson } from '../db';
import { memoryCache } from '../memory-cache';
import { sealedMarket } from '../rounds/seal-round';
import { finishedRun } from '../runs/read-run';

// A finished run never changes, and a whole company reads the same one within minutes of its publication.
const cached = memoryCache<RunOutcome & { roundId: string }>(3, () => Infinity);

/** It holds every answer and every rule, so only what is derived from it may be sent. */
export const readOutcome = (runId: string) =>
  cached(runId, async () => {
    const { roundId, sealId, result } = await finishedRun(db(), runId);
    const { brief } = await db().run.findUniqueOrThrow({ where: { id: runId }, select: { brief: true } });
    const clauses = brief ? fromJson<Brief>(brief).clauses : [];
    return { roundId, market: await sealedMarket(db(), sealId), result, clauses };
  });
