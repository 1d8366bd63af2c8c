import type { Result } from '@/lib/matching/market/result';
import type { Market } from '@/lib/matching/market/types';
import type { Measured } from './measure';

/** The markets that the benchmark makes for itself. */
export const GENERATED = [
  'uniform-20x20x20-tau0.05',
  'popular-20x20x20',
  'uniform-45x36x15',
  'popular-45x36x15',
  'shortlist-30x30x30',
  'uniform-30x30x30',
  'uniform-40x40x40',
  'shortlist-40x40x40',
  'popular-50x12x10-teams',
  'uniform-100x100x100',
  'popular-100x100x100',
  'shortlist-100x100x100',
  'popular-120x25x20-teams',
  'uniform-250x250x250',
  'shortlist-600x110x100-teams',
  'shortlist-5000x1000x950-teams',
];

/** Totals to beat on the reference markets, by the start of the seal: from simple annealing, and a goal for WPI. */
const TO_BEAT: Record<string, number> = {
  af744d79: 30.15, // popular-50x12x10-teams
  '4a2a7890': 86.36, // uniform-100x100x100
  df866d92: 68.01, // popular-100x100x100
  a0c5d2eb: 64.85, // shortlist-100x100x100
  '38b346eb': 75.58, // popular-120x25x20-teams
  '11f10fe7': 273.22, // shortlist-600x110x100-teams
  '09eba623': 219.69, // uniform-250x250x250
  '5606ec7a': 600, // wpi-2017
};

/** Small enough for plain HiGHS, and so a market that must be proven. */
export function isProvable({ engineers, managers, projects, pins = [] }: Market): boolean {
  const isPlain = pins.length === 0 && projects.every(({ seats = 1 }) => seats === 1);
  return isPlain && engineers.length * managers.length * projects.length <= 40 ** 3;
}

export function gapOf({ total, bound }: Result): number {
  return bound > 0 ? 1 - total / bound : 0;
}

/** Which of the targets for a market of this size the run missed. */
export function missedTargets(
  name: string,
  market: Market,
  result: Result,
  solve: Measured,
  check: Measured,
): string[] {
  const engineers = market.engineers.length;
  const isOptimal = result.status === 'optimal';
  const { gap, seconds } =
    engineers <= 120
      ? { gap: name.startsWith('popular') ? 0.02 : 0.01, seconds: 20 }
      : engineers <= 1000
        ? { gap: 0.02, seconds: 45 }
        : { gap: 1, seconds: 300 };
  const met = {
    checked: check.exitCode === 0,
    optimal: isOptimal || !isProvable(market),
    seats: result.filled === result.filledBound,
    'best known': isOptimal || result.total > (TO_BEAT[result.seal.slice(0, 8)] ?? 0),
    gap: gapOf(result) <= gap,
    time: solve.seconds <= seconds,
    memory: solve.megabytes <= 2048,
    'check time': check.seconds <= 15,
  };
  return Object.entries(met).flatMap(([target, isMet]) => (isMet ? [] : [target]));
}
