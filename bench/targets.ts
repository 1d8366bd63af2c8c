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
  'shortlist-600x110x100-teams',
  'shortlist-5000x1000x950-teams',
  'firm-40',
  'firm-60',
  'firm-200',
  'firm-200-fair',
  'firm-200-stay',
  'firm-600',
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

/** Two markets on which the bound is known to be weak. They must only fill as many seats as 84a6d70 did. */
const SEATS_BEFORE: Record<string, number> = {
  'shortlist-40x7x12-teams': 28,
  'shortlist-200x42x40-teams-floor': 178,
};

/** Within reach of plain HiGHS, and so a market that must be proven. */
export function isProvable({ engineers, managers, projects, pins = [], settings }: Market): boolean {
  const hasTeams = projects.some(({ seats = 1 }) => seats > 1);
  const isSmall = engineers.length * managers.length * projects.length <= 40 ** 3;
  return pins.length === 0 && isSmall && (!hasTeams || settings?.tau === 1);
}

export function gapOf({ score, scoreBound }: Result): number {
  return scoreBound === 0 ? 0 : (scoreBound - score) / Math.abs(scoreBound);
}

function limitsOf(name: string, engineers: number): { gap: number; seconds: number } {
  if (name.startsWith('campus')) return { gap: 0.005, seconds: 45 };
  if (name in SEATS_BEFORE) return { gap: 1, seconds: 20 };
  if (engineers > 1000) return { gap: 1, seconds: 300 };
  if (name.startsWith('firm')) {
    if (engineers <= 60) return { gap: 0.015, seconds: 10 };
    return engineers <= 200 ? { gap: 0.025, seconds: 20 } : { gap: 0.03, seconds: 45 };
  }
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
  const { gap, seconds } = limitsOf(name, market.engineers.length);
  const seats = /^(firm|campus)/.test(name) ? market.engineers.length : result.filledBound;
  const met = {
    checked: check.exitCode === 0,
    optimal: result.status === 'optimal' || !isProvable(market),
    seats: result.filled >= (SEATS_BEFORE[name] ?? seats),
    'early seats': !name.startsWith('campus') || (await placesAllEarly(market)),
    'best known': result.score >= (TO_REACH[`${name} ${result.seal.slice(0, 8)}`] ?? -Infinity),
    gap: gapOf(result) <= gap,
    time: solve.seconds <= seconds,
    memory: solve.megabytes <= 2048,
    'check time': check.seconds <= 15,
  };
  return Object.entries(met).flatMap(([target, isMet]) => (isMet ? [] : [target]));
}
