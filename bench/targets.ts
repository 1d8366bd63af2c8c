import type { Result } from '@/lib/matching/market/result';
import type { Market } from '@/lib/matching/market/types';
import { solveMarket } from '@/lib/matching/solve/solve-market';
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
  'renowned-40x7x12-teams',
  'renowned-200x42x40-teams-floor',
  'renowned-600x110x100-teams',
  'renowned-5000x1000x950-teams',
  'renowned-15000x3000x2850-teams',
  'scattered-8300x8300x8300',
  'firm-40',
  'firm-60',
  'firm-200',
  'firm-200-fair',
  'firm-200-stay',
  'firm-600',
  'firm-5000',
  'campus-400',
  'campus-400-combinations',
];

/**
 * Scores to reach on the reference markets, by name and the start of the seal. Most are from simple annealing. WPI's
 * is a goal, and campus-400-combinations' is 99.5% of its optimum.
 */
const TO_REACH: Record<string, number> = {
  'popular-50x12x10-teams af744d79': 30.15,
  'uniform-100x100x100 4a2a7890': 86.36,
  'popular-100x100x100 df866d92': 68.01,
  'shortlist-100x100x100 a0c5d2eb': 64.85,
  'popular-120x25x20-teams 38b346eb': 75.58,
  'shortlist-600x110x100-teams 11f10fe7': 273.22,
  'uniform-250x250x250 09eba623': 219.69,
  'wpi-2017 5606ec7a': 600,
  'firm-40 069b0c30': 29.494962,
  'firm-60 ce2878dd': 34.56,
  'firm-200 1d1eebe1': 120.22,
  'firm-200-fair 1d1eebe1': 103.67,
  'firm-200-stay 1d1eebe1': 126.11,
  'firm-600 79337412': 341.24,
  'shortlist-40x7x12-teams d5dec119': 19.22,
  'campus-400 2c5004e6': 125.95238,
  'campus-400-combinations 7eedb330': 127.076,
};

/** The least geometric mean of the speed-ups over plain HiGHS, with one seat a project. */
export const SPEED_UP = 40;

/** The `scattered` markets show how soon after a time limit the checked result comes. */
export const timeLimitOf = (name: string) => (name.startsWith('scattered') ? 10 : null);

/** Within reach of plain HiGHS, and so a market that must be proven. */
export function isProvable({ engineers, managers, projects, pins = [], settings }: Market): boolean {
  const hasTeams = projects.some(({ seats = 1 }) => seats > 1);
  const isSmall = engineers.length * managers.length * projects.length <= 40 ** 3;
  return pins.length === 0 && isSmall && (!hasTeams || settings?.tau === 1);
}

export function gapOf({ score, scoreBound }: Result): number {
  return scoreBound === 0 ? 0 : (scoreBound - score) / Math.abs(scoreBound);
}

interface Limits {
  gap: number;
  seconds: number;
  /** How far `filled` may be from its bound. */
  seats?: number;
}

function limitsOf(name: string, engineers: number): Limits {
  const timeLimit = timeLimitOf(name);
  if (timeLimit) return { gap: 1, seconds: timeLimit + 2 };
  if (name.startsWith('campus')) return { gap: 0.005, seconds: 45 };
  if (name.includes('-floor')) return { gap: 1, seconds: 20, seats: 4 };
  if (/^firm|-teams/.test(name) && engineers <= 40) return { gap: 0, seconds: 10 };
  if (name.startsWith('firm')) {
    if (engineers <= 60) return { gap: 0.015, seconds: 10 };
    if (engineers > 1000) return { gap: 0.05, seconds: 180 };
    return engineers <= 200 ? { gap: 0.025, seconds: 20 } : { gap: 0.03, seconds: 45 };
  }
  if (name.includes('-teams') && engineers > 120) {
    if (engineers <= 600) return { gap: 0.01, seconds: 10 };
    return engineers <= 5000 ? { gap: 0.02, seconds: 60 } : { gap: 0.05, seconds: 300 };
  }
  if (engineers > 1000) return { gap: 1, seconds: 300 };
  if (engineers > 120) return { gap: 0.02, seconds: 45 };
  return { gap: name.startsWith('popular') ? 0.02 : 0.01, seconds: 20 };
}

/** Whether a solve has placed every engineer by the time that it has spent a tenth of its budget. */
async function placesAllEarly(market: Market): Promise<boolean> {
  let latest = { filled: 0, fraction: 0 };
  const isPlaced = () => latest.filled === market.engineers.length;
  await solveMarket(market, { onProgress: (progress) => (latest = progress), shouldStop: isPlaced });
  return isPlaced() && latest.fraction <= 0.1;
}

/** Which of the targets for a market of this kind and size the run missed. */
export async function missedTargets(
  name: string,
  market: Market,
  result: Result,
  solve: Measured,
  check: Measured,
): Promise<string[]> {
  const { gap, seconds, seats: seatsShort = 0 } = limitsOf(name, market.engineers.length);
  const seats = /^(firm|campus)/.test(name) ? market.engineers.length : result.filledBound;
  const met = {
    checked:
      check.exitCode === 0 || (result.timedOut && (JSON.parse(check.stdout) as { valid: boolean }).valid),
    optimal: result.status === 'optimal' || !isProvable(market),
    seats: result.filled >= seats - seatsShort,
    'early seats': !name.startsWith('campus') || (await placesAllEarly(market)),
    'best known': result.score >= (TO_REACH[`${name} ${result.seal.slice(0, 8)}`] ?? -Infinity),
    gap: gapOf(result) <= gap,
    time: solve.seconds <= seconds,
    memory: solve.megabytes <= 2048,
    'check time': check.seconds <= 15,
  };
  return Object.entries(met).flatMap(([target, isMet]) => (isMet ? [] : [target]));
}
