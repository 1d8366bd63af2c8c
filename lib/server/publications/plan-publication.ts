import { AppError } from '@/lib/domain/app-error';
import { requireState } from '@/lib/domain/round-state';
import { loadsUnder, meaningOf, type Clause } from '@/lib/domain/rules/clauses';
import { clausesBehind } from '@/lib/domain/rules/trace-findings';
import { sentenceOf } from '@/lib/domain/rules/word-rules';
import { describeFinding } from '@/lib/domain/runs/describe-finding';
import { points } from '@/lib/domain/runs/plain-words';
import { isAffected, standingsOf, teamsByMember } from '@/lib/domain/runs/standings';
import { countOf } from '@/lib/domain/side-names';
import { faultsOf } from '@/lib/matching/check/check-matching';
import { Judge } from '@/lib/matching/check/judge';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import { isStableStatus } from '@/lib/matching/market/result';
import type { Transaction } from '../db';
import type { Round } from '../generated/client';
import { sealedMarket } from '../rounds/seal-round';
import { readClauses } from '../rules/read-clauses';
import { compileClauses } from '../rules/read-ruling';
import { inOwnWords } from '../runs/own-words';
import { liveSealIds, pendingAmendment } from '../runs/live-seals';
import { finishedRun, type FinishedRun } from '../runs/read-run';
import { briefOf } from '../runs/run-market';

const refusal = (message: string) => new AppError('conflict', message);

/** What publishing this run would mean. Throws if it cannot be published. */
export async function planPublication(tx: Transaction, round: Round, run: FinishedRun) {
  const pending = await pendingAmendment(tx, round.id);
  const amendment = pending?.sealId === run.sealId ? pending : null;
  if (run.kind === 'question') throw refusal('This run only answers a question.');
  if (!amendment) requireState(round, ['closed'], 'publish this run');
  if (!(await liveSealIds(tx, round)).includes(run.sealId)) {
    throw refusal('This run is outdated: the round was sealed again after it.');
  }
  if (!run.summary.figures.valid) throw refusal('This run found no teams that keep all the rules.');
  if (!amendment) await requireTodaysRules(tx, run);

  const standings = standingsOf(run.result);
  let affected = [...standings.keys()];
  if (amendment) {
    const { runId } = await tx.publication.findFirstOrThrow({
      where: { roundId: round.id, state: 'current' },
    });
    const before = standingsOf((await finishedRun(tx, runId)).result);
    affected = affected.filter((id) => isAffected(before.get(id), standings.get(id)));
  }
  return { amendment, standings, affected, toAcknowledge: acknowledgementFor(run) };
}

function acknowledgementFor({ kind, result, summary }: FinishedRun): string | null {
  const unmet = summary.figures.rules?.unmet ?? 0;
  const admissions = [
    unmet > 0 && `These teams fall short of ${countOf(unmet, { singular: 'need', plural: 'needs' })}.`,
    kind === 'edited' && 'These teams were edited by hand.',
    !isStableStatus(result.status) &&
      `The outcome is not stable: some trio would each gain at least ${points(result.blocking)} by teaming up, and the tolerance is ${points(result.settings.tau)}.`,
  ];
  return admissions.filter(Boolean).join(' ') || null;
}

/**
 * A rule added after the run binds it too. One that the run had is not counted afresh, whatever skills have changed.
 * No rule can be added while a round is published, so an amendment has none to fear.
 */
async function requireTodaysRules(tx: Transaction, run: FinishedRun): Promise<void> {
  const { satisfaction, teams } = run.result;
  const today = await readClauses(tx, run.roundId, (id) => id in satisfaction);
  const refuse = async (write: (words: Vocabulary) => string) => {
    throw refusal(
      `This run breaks a rule added since: ${await inOwnWords(tx, run.roundId, write)} Solve again, or remove the rule.`,
    );
  };
  const [loadOf, teamsOf] = [loadsUnder(today), teamsByMember(teams)];
  const overloaded = teams.find(({ manager }) => teamsOf.get(manager)!.length > loadOf(manager))?.manager;
  if (overloaded)
    await refuse((words) =>
      sentenceOf({ kind: 'load', agentIds: [overloaded], max: loadOf(overloaded) }, words),
    );

  const had = new Set(briefOf(run).clauses.map(({ terms }) => meaningOf(terms)));
  const isNew = ({ terms }: Clause) => !had.has(meaningOf(terms));
  if (!today.some(isNew)) return;
  const market = await sealedMarket(tx, run.sealId);
  const binding = today.filter((clause) => isNew(clause) || ['load', 'size'].includes(clause.terms.kind));
  const { rules, clauses } = await compileClauses(tx, market, binding);
  const [fault] = faultsOf(new Judge(market, rules), teams);
  if (!fault) return;
  const [clause] = clausesBehind(fault, clauses);
  await refuse((words) =>
    clause ? sentenceOf(clause.terms, words) : describeFinding(fault, words, clauses),
  );
}

/** The active people who answer for these agents, whether or not the agents are in the round yet. In bulk. */
export async function peopleBehind(tx: Transaction, roundId: string, agentIds: string[]): Promise<string[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT p.id FROM unnest(${agentIds}::text[]) AS agent(id)
    LEFT JOIN "Participant" a ON a."roundId" = ${roundId} AND a."agentId" = agent.id AND a."withdrawnAt" IS NULL
    LEFT JOIN "Project" j ON j.id = agent.id AND a."agentId" IS NULL
    JOIN "Person" p ON p.id = coalesce(a."personId", j."ownerId", agent.id) AND p.active`;
  return rows.map(({ id }) => id);
}
