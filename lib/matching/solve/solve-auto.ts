/**
 * The default method. docs/solver.md defines its words.
 * 1. Find a rough matching, so that there is one to return. If it breaks a rule, try to show that all do.
 * 2. Bound the seats, and give the prover a short try.
 * 3. Let the heuristics and the prover take turns of growing length, until a proof is complete or the budget is spent.
 *
 * A large market runs this twice at once, in two roles that each leave some steps to the other.
 *
 * Invariant: the incumbent knows whether it is valid, and every fact is true, so the search may be interrupted anywhere.
 */
import { ANY_BLOCKING } from './facts';
import { completeMatching } from './fill/complete-matching';
import { Heuristics } from './heuristics';
import { MarketBounds } from './relax/market-bounds';
import type { Search } from './search';
import { BOUND_SEATS_FIRST_ABOVE, PROOF_LIKELY_BELOW } from './size-limits';
import { Prover } from './tree/prover';

/** The share of a lane's budget that one relaxation may take. */
const RELAXATION_SHARE = { alone: 0.3, finding: 0.3, bounding: 0.42 };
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
/** With so few possible scores left below the bound, or so small a gap, a tree is the quickest way to any better one. */
const FEW_STEPS = 3.5;
const SMALL_GAP = 0.02;

/** A large market is searched by two lanes: one only finds matchings, and the other first bounds them. */
export type Role = 'alone' | 'finding' | 'bounding';

/** The whole search in one lane. `isEnough` ends it before a proof would. */
export function solveAuto(search: Search, isEnough = () => false): void {
  const steps = stepsOf(search, 'alone');
  while (!steps.next().done && !isEnough());
}

/** Pauses wherever another lane's finds may be taken in. Returns whether the market is settled. */
export function* stepsOf(search: Search, role: Role): Generator<void, boolean> {
  const { instance, incumbent, facts, budget } = search;
  const bounds = new MarketBounds(search, RELAXATION_SHARE[role]);
  const prover = new Prover(search, bounds);
  const heuristics = new Heuristics(search, bounds);
  const proves = role !== 'finding';
  const rough = completeMatching(search, incumbent.best.matching);
  incumbent.offer(rough);
  if (proves && !incumbent.isValid) bounds.refuteRules();
  yield;
  if (role !== 'bounding' && !prover.isDone) heuristics.start(rough);
  yield;
  if (prover.isDone) return true;

  const { filled } = incumbent.best;
  const mayFillMore = incumbent.isValid && !facts.rulesOut(ANY_BLOCKING, filled + 1);
  if (proves && mayFillMore && instance.agentCount > BOUND_SEATS_FIRST_ABOVE) bounds.boundSeats(filled);
  if (role === 'alone') prover.run(Math.min(FIRST_PROOF_WORK, budget.total / FEWEST_TURNS));
  for (
    let turn = budget.total / MOST_TURNS;
    budget.left > 0 && !prover.isDone;
    turn = Math.min(TURN_GROWTH * turn, budget.total / FEWEST_TURNS)
  ) {
    if (role !== 'bounding') heuristics.takeTurn(turn);
    yield;
    if (!proves || prover.isDone) continue;
    bounds.forSeats(incumbent.best.filled);
    if (role === 'bounding') bounds.heedingStability(incumbent.best.filled);
    yield;
    const before = budget.spent;
    prover.run(turn * proofShare(search, bounds));
    // The prover took only a token share, or its next tree would be too large.
    if (role === 'bounding' && budget.spent - before < turn && !prover.isDone) heuristics.takeTurn(turn);
  }
  if (proves && !prover.isDone) bounds.forSeats(incumbent.best.filled);
  return prover.isDone;
}

/** The more of the gap the prover has closed, the likelier it is to finish, and the more work it gets. */
function proofShare({ incumbent, facts, instance }: Search, bounds: MarketBounds): number {
  const { best } = incumbent;
  const isProofLikely = instance.agentCount < PROOF_LIKELY_BELOW;
  if (!incumbent.isValid) return PROOF_SHARE.even;
  if (!incumbent.isStable || !facts.rulesOut(best.level, best.filled + 1))
    return isProofLikely ? PROOF_SHARE.seekingFirst : PROOF_SHARE.token;
  const bound = bounds.lowestFor(best.filled);
  const closed = (bound - facts.ceiling(best.level, best.filled)) / (bound - best.score);
  const isNearlyProven =
    facts.ceiling(best.level, best.filled) - best.score < Math.max(SMALL_GAP, FEW_STEPS * instance.scoreStep);
  if (closed > CLOSED_FOR_FINISHING || isNearlyProven) return PROOF_SHARE.finishing;
  return closed > CLOSED_FOR_EVEN || isProofLikely ? PROOF_SHARE.even : PROOF_SHARE.token;
}
