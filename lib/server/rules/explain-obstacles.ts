import type { Obstacle } from '@/lib/domain/api/rule-fields';
import { meaningOf, type Clause } from '@/lib/domain/rules/clauses';
import type { CompiledClause } from '@/lib/domain/rules/compile-rules';
import { causesOf, remedyFor, type Cause } from '@/lib/domain/rules/trace-findings';
import { describeFinding } from '@/lib/domain/runs/describe-finding';
import type { Finding } from '@/lib/matching/check/findings';
import { sidesById } from '@/lib/matching/market/sides';
import type { Market } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { inOwnWords } from '../runs/own-words';
import { readClauses } from './read-clauses';

const MOST_OBSTACLES = 20;

interface Scene {
  roundId: string;
  market: Market;
  /** Those that the findings were made under. */
  clauses: CompiledClause[];
  /** Those in force now, if they may differ. */
  today?: Clause[];
}

/** Findings in plain words, each with the rules behind it, the reasons given for them and a way out. */
export async function explainObstacles(
  tx: Transaction,
  scene: Scene,
  findings: Finding[],
): Promise<Obstacle[]> {
  if (findings.length === 0) return [];
  const { roundId, market, clauses, today = clauses } = scene;
  const rows = await tx.rule.findMany({ where: { roundId } });
  const reasons = new Map(rows.map((rule) => [rule.id, rule.reason]));
  // A rule that was removed and added again has another id, and an old run knows none.
  const inForce = new Map(today.map((clause) => [meaningOf(clause.terms), clause]));
  const asOfToday = ({ sentence, clause, remedy }: Cause) => {
    if (!clause) {
      const relaxed = Boolean(remedy?.add && inForce.has(meaningOf(remedy.add)));
      return { sentence, reason: '', relaxed, remedy: relaxed ? null : remedy };
    }
    const now = inForce.get(meaningOf(clause.terms));
    return {
      sentence,
      reason: reasons.get(now?.ruleId ?? '') ?? '',
      relaxed: !now,
      remedy: now ? remedyFor(now) : null,
    };
  };
  const managers = market.managers.map(({ id }) => id);

  return inOwnWords(tx, roundId, (words) =>
    findings.slice(0, MOST_OBSTACLES).map((finding) => {
      const rules = causesOf(finding, clauses, managers, words).map(asOfToday);
      return {
        message:
          finding.kind === 'clash'
            ? 'At least one of these has to give.'
            : describeFinding(finding, words, clauses),
        reasons: rules.map(({ reason }) => reason).filter(Boolean),
        rules,
      };
    }),
  );
}

/** The same for a run's findings, whose rules may have been relaxed since. */
export async function explainSince(tx: Transaction, scene: Scene, findings: Finding[]): Promise<Obstacle[]> {
  if (findings.length === 0) return [];
  const sideOf = sidesById(scene.market);
  const today = await readClauses(tx, scene.roundId, (id) => sideOf.has(id));
  return explainObstacles(tx, { ...scene, today }, findings);
}
