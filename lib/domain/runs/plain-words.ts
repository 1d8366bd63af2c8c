import { TOLERANCE, type Gamma } from '@/lib/matching/market/types';

/** Every page rounds a score here. Nudged, so that two ways of computing it cannot round apart at a half. */
export const inPercent = (fraction: number, digits = 0) =>
  Math.round((fraction + TOLERANCE) * 10 ** (2 + digits)) / 10 ** digits;

export const percent = (fraction: number, digits = 0) => `${inPercent(fraction, digits)}%`;

/** A difference in satisfaction, in percentage points. */
export function points(fraction: number): string {
  const amount = inPercent(fraction, 1);
  return `${amount} ${amount === 1 ? 'point' : 'points'}`;
}

export function balanceText(gamma: Gamma): string {
  if (typeof gamma === 'string') return gamma === 'first' ? 'the people decide' : 'the work decides';
  if (gamma === 0.5) return 'even';
  return gamma > 0.5 ? `${percent(gamma)} to the people` : `${percent(1 - gamma)} to the work`;
}
