/**
 * The sizes, in agents, at which the search changes tactics. Each is a separate trade between speed and quality,
 * so tune them apart, with the benchmark. None of them decides whether a result is true.
 */
import type { Instance } from './model/instance';

/** Up to here the prover settles the seats so soon that it does not pay to bound them beforehand. */
export const BOUND_SEATS_FIRST_ABOVE = 30;

/** A proof is likely within the budget, so the prover keeps a full share of it even while it shows no progress. */
export const PROOF_LIKELY_BELOW = 130;

/**
 * Under quotas a step takes longer and swaps are harder to come by. A small market then gets half the usual work, and
 * does better to spend it on long, hot annealing than on more dives, which all end alike.
 */
export const isSmallUnderQuotas = ({ shapes, agentCount }: Instance) =>
  shapes.bindsEngineers && agentCount < 130;

/** With one seat a project, the prover gets to a stable matching sooner than a long repair would. */
export const BRIEF_REPAIR_BELOW = 150;

/** From here on a proof takes long enough, if it comes at all, for a second thread to pay for its start. */
export const TWO_LANES_FROM = 160;

/** Each rematching scans the whole market for threats. From here on, annealing does more with that work. */
export const REMATCH_BELOW = 3000;
