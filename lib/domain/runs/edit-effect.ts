import type { BlockingTriple } from '@/lib/matching/check/blocking-triples';
import type { CheckReport } from '@/lib/matching/check/check-matching';
import { TOLERANCE } from '@/lib/matching/market/types';

/** The checker lists this many triples at most. */
const LISTED_TRIPLES = 20;

const keyOf = ({ engineer, manager, project }: BlockingTriple) => `${engineer} ${manager} ${project}`;

/** The triples that an edit creates or strengthens. A weak old one that merely rises into the list is not new. */
export function newTriples(before: CheckReport, after: CheckReport): BlockingTriple[] {
  const old = new Map(before.blockingTriples.map((triple) => [keyOf(triple), triple.strength]));
  const unlisted = before.blockingTriples[LISTED_TRIPLES - 1]?.strength ?? 0;
  return after.blockingTriples.filter(
    (triple) => triple.strength > (old.get(keyOf(triple)) ?? unlisted) + TOLERANCE,
  );
}

/** Everyone whose satisfaction differs, from the greatest loss to the greatest gain. */
export function scoreChanges(before: CheckReport, after: CheckReport): Map<string, number> {
  return new Map(
    Object.entries(after.satisfaction)
      .map(([id, score]): [string, number] => [id, (score ?? 0) - (before.satisfaction[id] ?? 0)])
      .filter(([, gain]) => Math.abs(gain) > TOLERANCE)
      .sort((one, other) => one[1] - other[1]),
  );
}
