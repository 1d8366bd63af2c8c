import type { Terms } from '@/lib/domain/api/rule-fields';
import { loadsUnder, meaningOf, type Clause } from '@/lib/domain/rules/clauses';
import { clausesBehind } from '@/lib/domain/rules/trace-findings';
import { sentenceOf } from '@/lib/domain/rules/word-rules';
import { describeFinding } from '@/lib/domain/runs/describe-finding';
import { teamsByMember } from '@/lib/domain/runs/standings';
import { unmetBy } from '@/lib/domain/runs/summarise-run';
import { faultsOf } from '@/lib/matching/check/check-matching';
import { Judge } from '@/lib/matching/check/judge';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Result } from '@/lib/matching/market/result';
import type { Market, Team } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { Run } from '../generated/client';
import { sealedMarket } from '../rounds/seal-round';
import { readClauses } from '../rules/read-clauses';
import { compileClauses, readRules } from '../rules/read-ruling';
import { inOwnWords } from './own-words';
import { briefOf } from './run-market';

type Wording = (words: Vocabulary) => string;

/**
 * A newer rule that each of these runs breaks, as a sentence. They have teams, and share one seal.
 * A rule that a run had is not counted afresh, whatever skills have changed. Where no rule has changed, neither
 * the market nor a second result is read.
 */
export async function brokenRules(tx: Transaction, roundId: string, runIds: string[]) {
  const sentences = new Map<string, string>();
  if (runIds.length === 0) return sentences;
  const resultOf = async (id: string) =>
    fromJson<Result>((await tx.run.findUniqueOrThrow({ where: { id }, select: { result: true } })).result);
  const { satisfaction } = await resultOf(runIds[0]);
  const today = await readClauses(tx, roundId, (id) => id in satisfaction);
  const runs = await tx.run.findMany({
    where: { id: { in: runIds } },
    omit: { result: true, summary: true, progress: true },
  });

  let market: Market | undefined;
  const checkers = new Map<string, (teams: Team[]) => Wording | undefined>();
  for (const run of runs) {
    const had = new Set(briefOf(run).clauses.map(({ terms }) => meaningOf(terms)));
    const added = today.filter(({ terms }) => !had.has(meaningOf(terms)));
    if (added.length === 0 && today.length === had.size) continue;
    const key = added.map(({ terms }) => meaningOf(terms)).join();
    if (!checkers.has(key))
      checkers.set(key, await checkerOf(tx, (market ??= await sealedMarket(tx, run.sealId)), today, added));
    const { teams } = await resultOf(run.id);
    const [overload] = overloadsIn(teams, today);
    const wording: Wording | undefined = overload
      ? (words) => sentenceOf(overload, words)
      : checkers.get(key)!(teams);
    if (wording) sentences.set(run.id, await inOwnWords(tx, roundId, wording));
  }
  return sentences;
}

/** A load can fall with no rule added: by removing the one that raised it. */
function overloadsIn(teams: Team[], today: Clause[]): Terms[] {
  const [loadOf, teamsOf] = [loadsUnder(today), teamsByMember(teams)];
  return [...new Set(teams.map(({ manager }) => manager))]
    .filter((id) => teamsOf.get(id)!.length > loadOf(id))
    .map((id) => ({ kind: 'load', agentIds: [id], max: loadOf(id) }));
}

/** Today's rules that an amendment's teams do not keep, other than those that its run reports. */
export async function newlyUnmetBy(
  tx: Transaction,
  run: Omit<Run, 'result' | 'summary' | 'progress'> & { result: Result },
): Promise<Terms[]> {
  const { result } = run;
  const { rules, clauses } = await readRules(tx, run.roundId, await sealedMarket(tx, run.sealId));
  const reported = [...unmetBy(result, briefOf(run).clauses).keys()].map(({ terms }) => terms);
  const unmet = [...unmetBy({ ...result, groups: rules.groups }, clauses).keys()].map(({ terms }) => terms);
  const known = new Set(reported.map(meaningOf));
  return [
    ...unmet.filter((terms) => terms.kind !== 'load' && !known.has(meaningOf(terms))),
    ...(reported.some(({ kind }) => kind === 'load') ? [] : overloadsIn(result.teams, clauses)),
  ];
}

/** Whether a run started now would be asked for something else than this one was. */
export async function hasOlderRules(tx: Transaction, runId: string): Promise<boolean> {
  const run = await tx.run.findUniqueOrThrow({
    where: { id: runId },
    omit: { result: true, summary: true, progress: true },
  });
  const today = await readRules(tx, run.roundId, await sealedMarket(tx, run.sealId));
  const meanings = (clauses: Clause[]) =>
    clauses
      .map(({ terms }) => meaningOf(terms))
      .sort()
      .join();
  return meanings(today.clauses) !== meanings(briefOf(run).clauses);
}

async function checkerOf(tx: Transaction, market: Market, today: Clause[], added: Clause[]) {
  if (added.length === 0) return () => undefined;
  const binding = today.filter(
    (clause) => added.includes(clause) || ['load', 'size'].includes(clause.terms.kind),
  );
  const { rules, clauses } = await compileClauses(tx, market, binding);
  const judge = new Judge(market, rules);
  return (teams: Team[]): Wording | undefined => {
    const [fault] = faultsOf(judge, teams);
    if (!fault) return undefined;
    const [clause] = clausesBehind(fault, clauses);
    return (words) => (clause ? sentenceOf(clause.terms, words) : describeFinding(fault, words, clauses));
  };
}
