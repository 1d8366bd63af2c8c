/**
 * The default method. docs/solver.md defines its words.
 * 1. Find a rough matching, so that there is one to return. If it breaks a rule, try to show that all do.
 * 2. Bound the seats, and give the prover a short try.
 * 3. Let the heuristics and the prover take turns of growing length, until a proof is complete or the budget is spent.
 *
 * Invariant: the incumbent knows whether it is valid, and every fact is true, so the search may be interrupted anywhere.
 */
import { ANY_BLOCKING } from './facts';
import { completeMatching } from './fill/complete-matching';
import { Heuristics } from './heuristics';
import { MarketBounds } from './relax/market-bounds';
import type { Search } from './search';
import { BOUND_SEATS_FIRST_ABOVE, PROOF_LIKELY_BELOW, PROVE_FIRST_BELOW } from './size-limits';
import { Prover } from './tree/prover';

/** Enough to prove most markets of a department's size. */
const FIRST_PROOF_WORK = 4e7;
/** Turns start short, so that an easy market ends early, and grow to a limit, so that neither side starves. */
const MOST_TURNS = 40;
const FEWEST_TURNS = 10;
const TURN_GROWTH = 1.5;
/** The prover's work for each unit of the heuristics'. */
const PROOF_SHARE = { token: 0.1, even: 1, seekingFirst: 2, finishing: 3 };
/** The share of the gap that the prover must have closed to earn an even share, and the largest. */
const CLOSED_FOR_EVEN = 0.15;
const CLOSED_FOR_FINISHING = 0.3;
/** With so few possible scores left below the bound, a tree is the quickest way to any better one. */
const FEW_STEPS = 3.5;

/** `isEnough` ends the search before a proof would. */
export function solveAuto(search: Search, isEnough = () => false): void {
  const { instance, incumbent, facts, budget } = search;
  const bounds = new MarketBounds(search);
  const prover = new Prover(search, bounds);
  const heuristics = new Heuristics(search, bounds);
  const isDone = () => isEnough() || prover.isDone;
  const rough = completeMatching(search, incumbent.best.matching);
  incumbent.offer(rough);
  if (!incumbent.isValid) bounds.refuteRules();
  if (!isDone()) heuristics.start(rough);
  if (isDone()) return;

  const { filled } = incumbent.best;
  if (
    incumbent.isValid &&
    !facts.rulesOut(ANY_BLOCKING, filled + 1) &&
    instance.agentCount > BOUND_SEATS_FIRST_ABOVE
  )
    bounds.boundSeats(filled);
  if (instance.agentCount < PROVE_FIRST_BELOW)
    prover.run(Math.min(FIRST_PROOF_WORK, budget.total / FEWEST_TURNS));
  for (
    let turn = budget.total / MOST_TURNS;
    budget.left > 0 && !isDone();
    turn = Math.min(TURN_GROWTH * turn, budget.total / FEWEST_TURNS)
  ) {
    heuristics.takeTurn(turn);
    if (isEnough()) return;
    bounds.forSeats(incumbent.best.filled);
    prover.run(turn * proofShare(search, bounds));
  }
  if (!isDone()) bounds.forSeats(incumbent.best.filled);
}

/** The more of the gap the prover has closed, the likelier it is to finish, and the more work it gets. */
function proofShare({ incumbent, facts, instance }: Search, bounds: MarketBounds): number {
  const { best } = incumbent;
  const isProofLikely = instance.agentCount < PROOF_LIKELY_BELOW;
  if (!incumbent.isValid) return PROOF_SHARE.even;
  if (!incumbent.isStable || !facts.rulesOut(best.level, best.filled + 1))
    return isProofLikely ? PROOF_SHARE.seekingFirst : PROOF_SHARE.token;
  const { bound } = bounds.forSeats(best.filled);
  const closed = (bound - facts.ceiling(best.level, best.filled)) / (bound - best.score);
  const isNearlyProven = facts.ceiling(best.level, best.filled) - best.score < FEW_STEPS * instance.scoreStep;
  if (closed > CLOSED_FOR_FINISHING || isNearlyProven) return PROOF_SHARE.finishing;
  return closed > CLOSED_FOR_EVEN || isProofLikely ? PROOF_SHARE.even : PROOF_SHARE.token;
}
