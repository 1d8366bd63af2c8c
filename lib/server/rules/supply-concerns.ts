import type { Concern } from '@/lib/domain/api/participants';
import type { Round } from '@/lib/domain/api/rounds';
import { abridged } from '@/lib/domain/readiness';
import { capacityOf } from '@/lib/domain/rules/capacity';
import { wordCapacity } from '@/lib/domain/rules/word-capacity';
import { Judge } from '@/lib/matching/check/judge';
import { conflictsOf } from '@/lib/matching/check/rule-conflicts';
import type { Market } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { describeFindings, inOwnWords } from '../runs/own-words';
import { explainObstacles } from './explain-obstacles';
import { readRules } from './read-ruling';

/** What today's rules and plain counting say of a round's chances, the gravest first. */
export async function supplyConcerns(tx: Transaction, round: Round, market: Market): Promise<Concern[]> {
  const { rules, clauses } = await readRules(tx, round.id, market);
  const judge = new Judge(market, { settings: round.settings, ...rules });
  const scene = { roundId: round.id, market, clauses };
  const [conflicts, capacity] = [conflictsOf(judge), capacityOf(judge)];
  const unmeetable = await explainObstacles(tx, scene, [...capacity.unmeetable.values()]);
  const concerns = await inOwnWords(tx, round.id, (words) =>
    wordCapacity(capacity, { market, clauses, unmeetable }, words),
  );
  if (conflicts.length === 0) return concerns;
  const clash: Concern = {
    ...{ kind: 'rules-clash', severity: 'blocker' },
    message: 'Some rules clash, so no outcome can keep them all.',
    examples: abridged(await describeFindings(tx, round.id, conflicts, clauses)),
    obstacles: await explainObstacles(tx, scene, conflicts),
  };
  return [clash, ...concerns];
}
