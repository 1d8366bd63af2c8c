import { requireAccess, type Actor } from '@/lib/domain/actor';
import { byName } from '@/lib/domain/name-order';
import { namedTriple } from '@/lib/domain/runs/named-triple';
import { unstaffedIn } from '@/lib/domain/runs/standings';
import { Judge } from '@/lib/matching/check/judge';
import { conflictsOf } from '@/lib/matching/check/rule-conflicts';
import { db } from '../db';
import { explainSince } from '../rules/explain-obstacles';
import { agentNames } from './agent-names';
import { auditView } from './audit-run';
import { letDownIn } from './let-down';
import { finishedRun, type FinishedRun } from './read-run';
import { briefOf, marketOfRun } from './run-market';

/** Counting words a conflict best. Where it finds none, the search has narrowed the clash down. */
async function obstaclesOf(run: FinishedRun) {
  const market = await marketOfRun(db(), run);
  const counted = conflictsOf(new Judge(market));
  const narrowed = (run.result.conflicts ?? []).flatMap(({ rules }) =>
    rules ? [{ kind: 'clash' as const, rules }] : [],
  );
  const scene = { roundId: run.roundId, market, clauses: briefOf(run).clauses };
  return explainSince(db(), scene, counted.length > 0 ? counted : narrowed);
}

export async function getRunFindings(actor: Actor, { runId }: { runId: string }, now = new Date()) {
  requireAccess(actor, 'admin');
  const run = await finishedRun(db(), runId);
  const { summary, result } = run;
  const { named } = await agentNames(db(), Object.keys(result.satisfaction));
  await auditView(actor, 'run.findings-viewed', run, now);
  return {
    unplaced: summary.unplaced.map(({ ids, ...group }) => ({
      ...group,
      agents: ids.map(named).sort(byName),
    })),
    unstaffed: unstaffedIn(result),
    ...(await letDownIn(db(), run, (id) => named(id).name)),
    blockingTriples: summary.blockingTriples.map((triple) => namedTriple(triple, named)),
    obstacles: result.status === 'infeasible' ? await obstaclesOf(run) : [],
  };
}
