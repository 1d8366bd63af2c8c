import { Judge } from '@/lib/matching/check/judge';
import { sealOf } from '@/lib/matching/market/seal';
import { Assertions } from '@/lib/matching/solve/assertions/assertions';
import { Budget } from '@/lib/matching/solve/budget';
import { compileInstance } from '@/lib/matching/solve/model/compile-instance';
import { MarketBounds } from '@/lib/matching/solve/relax/market-bounds';
import { openSearch } from '@/lib/matching/solve/search';
import { Prover } from '@/lib/matching/solve/tree/prover';

export function searchOf(market, work = 1e10, { asserts = false } = {}) {
  const judge = new Judge(market);
  const seal = sealOf(market);
  const instance = compileInstance(judge, seal);
  const assertions = asserts ? new Assertions(judge, instance) : undefined;
  return openSearch(instance, judge.settings.tau, seal, new Budget(work, () => {}), assertions);
}

/** Without the heuristics, which would hide a tree that prunes too much by finding the optimum first. */
export function proveAlone(market, work = 1e10) {
  const search = searchOf(market, work);
  const prover = new Prover(search, new MarketBounds(search));
  prover.run(work);
  const { best, isValid } = search.incumbent;
  const score = search.instance.scoring.released(best.score, best.filled);
  return { isDone: prover.isDone, isValid, best, score, facts: search.facts };
}
