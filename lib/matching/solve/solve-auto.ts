/**
 * The default method. A relaxation gives a bound and prices; a dive rounds it to a matching; annealing or mending
 * makes that stable; rematching small groups improves it; and between these the prover works toward a proof, in
 * turns of growing length. Small markets are settled in the prover's first turn.
 */
import { ANY_BLOCKING } from './facts';
import { Heuristics } from './heuristics';
import { MarketBounds } from './relax/market-bounds';
import type { Search } from './search';
import { Prover } from './tree/prover';

/** Enough to prove most markets of a department's size. */
const FIRST_PROOF_WORK = 4e7;

export function solveAuto(search: Search): void {
  const { instance, incumbent, facts, budget } = search;
  const bounds = new MarketBounds(search);
  const prover = new Prover(search, bounds);
  const heuristics = new Heuristics(search, bounds);
  heuristics.start();
  if (prover.isDone) return;

  const { filled } = incumbent.best;
  if (!facts.rulesOut(ANY_BLOCKING, filled + 1) && instance.agentCount > 30) bounds.boundSeats(filled);
  if (instance.agentCount < 200) prover.run(Math.min(FIRST_PROOF_WORK, budget.total / 10));
  for (
    let turn = budget.total / 40;
    budget.left > 0 && !prover.isDone;
    turn = Math.min(1.5 * turn, budget.total / 10)
  ) {
    heuristics.takeTurn(turn);
    bounds.forSeats(incumbent.best.filled);
    prover.run(turn * proofShare(search, bounds));
  }
  if (!prover.isDone) bounds.forSeats(incumbent.best.filled);
}

/** The prover's work for each unit of the heuristics': more, the more of the gap it has closed. */
function proofShare({ incumbent, facts, instance }: Search, bounds: MarketBounds): number {
  const { best } = incumbent;
  const isSmall = instance.agentCount < 130;
  if (!incumbent.isStable || !facts.rulesOut(best.level, best.filled + 1)) return isSmall ? 2 : 0.1;
  const { bound } = bounds.forSeats(best.filled);
  const closed = (bound - facts.ceiling(best.level, best.filled)) / (bound - best.total);
  return closed > 0.3 ? 3 : closed > 0.15 || isSmall ? 1 : 0.1;
}
