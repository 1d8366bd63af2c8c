/**
 * The sizes, in agents, at which the search changes tactics. Each is a separate trade between speed and quality,
 * so tune them apart, with the benchmark. None of them decides whether a result is true.
 */

/** Up to here the prover settles the seats so soon that it does not pay to bound them beforehand. */
export const BOUND_SEATS_FIRST_ABOVE = 30;

/** A tree this small soon closes what a rough bound leaves open, so the whole market is relaxed only briefly. */
export const BRIEF_RELAXATION_BELOW = 60;

/** A proof is likely within the budget, so the prover keeps a full share of it even while it shows no progress. */
export const PROOF_LIKELY_BELOW = 130;

/** Under quotas a step takes longer, and a small market has all but settled by half the usual work. */
export const HALF_WORK_UNDER_QUOTAS_BELOW = 130;

/** With one seat a project, the prover gets to a stable matching sooner than a long repair would. */
export const BRIEF_REPAIR_BELOW = 150;

/** A short try may prove the market outright, so the prover goes before the heuristics' first turn. */
export const PROVE_FIRST_BELOW = 200;

/** Each rematching scans the whole market for threats. From here on, annealing does more with that work. */
export const REMATCH_BELOW = 3000;
