import { strongestBlockingTriples, type BlockingTriple } from '@/lib/matching/check/blocking-triples';
import { judgeMatching, type Verdict } from '@/lib/matching/check/check-matching';
import type { Judge } from '@/lib/matching/check/judge';
import { TOLERANCE, type Team } from '@/lib/matching/market/types';

const CHECKERS_LIST = 20;
const LONG_LIST = 300;

/** The checker's report, with a longer list of triples when its own ends among those beyond the tolerance. */
export function judgeEdit(judge: Judge, teams: Team[]): Verdict {
  const report = judgeMatching(judge, teams);
  if (report.blockingTriples[CHECKERS_LIST - 1]?.tolerated ?? true) return report;
  return { ...report, blockingTriples: strongestBlockingTriples(judge, teams, LONG_LIST) };
}

const keyOf = ({ engineer, manager, project }: BlockingTriple) => `${engineer} ${manager} ${project}`;

/** The triples that an edit creates or strengthens. A weak old one that merely rises into the list is not new. */
export function newTriples(before: Verdict, after: Verdict): BlockingTriple[] {
  const old = new Map(before.blockingTriples.map((triple) => [keyOf(triple), triple.strength]));
  const isCutOff = old.size === CHECKERS_LIST || old.size === LONG_LIST;
  const unlisted = isCutOff ? Math.min(...old.values()) : 0;
  return after.blockingTriples.filter(
    (triple) => triple.strength > (old.get(keyOf(triple)) ?? unlisted) + TOLERANCE,
  );
}

/** Everyone whose satisfaction differs, from the greatest loss to the greatest gain. */
export function scoreChanges(before: Verdict, after: Verdict): Map<string, number> {
  return new Map(
    Object.entries(after.satisfaction)
      .map(([id, score]): [string, number] => [id, (score ?? 0) - (before.satisfaction[id] ?? 0)])
      .filter(([, gain]) => Math.abs(gain) > TOLERANCE)
      .sort((one, other) => one[1] - other[1]),
  );
}
