import type { RunOutcome } from '@/lib/domain/results/run-outcome';
import { lineageOf, type Ancestor } from '@/lib/domain/runs/lineage';
import { teamsByMember } from '@/lib/domain/runs/standings';
import { sidesById } from '@/lib/matching/market/sides';
import { db } from '../db';
import { memoryCache } from '../memory-cache';
import { sealedMarket } from '../rounds/seal-round';
import { finishedRun } from '../runs/read-run';
import { briefOf } from '../runs/run-market';

// A finished run never changes, and a whole company reads the same one within minutes of its publication.
const cached = memoryCache<RunOutcome & { roundId: string }>(3, () => Infinity);

const readLine = (runId: string) => db().$queryRaw<Ancestor[]>`
  WITH RECURSIVE line AS (
    SELECT id, "baseId", 0 AS age FROM "Run" WHERE id = ${runId}
    UNION ALL SELECT r.id, r."baseId", age + 1 FROM "Run" r JOIN line ON r.id = line."baseId")
  SELECT result->'teams' AS teams, kind = 'edited' AS "isEdited", "amendmentId" IS NOT NULL AS amends,
    EXISTS (SELECT FROM "Publication" WHERE "runId" = r.id) AS "wasPublished",
    array_remove(ARRAY["askedPersonId", "askedPartnerId"], NULL) AS "askedIds"
  FROM line JOIN "Run" r USING (id) ORDER BY age DESC`;

/** It holds every answer and every rule, so only what is derived from it may be sent. */
export const readOutcome = (runId: string) =>
  cached(runId, async () => {
    const run = await finishedRun(db(), runId);
    const market = await sealedMarket(db(), run.sealId);
    const { roundId, result } = run;
    return {
      ...{ roundId, market, result, clauses: briefOf(run).clauses },
      ...{ sideOf: sidesById(market), teamsOf: teamsByMember(result.teams) },
      ...lineageOf(await readLine(runId)),
    };
  });
