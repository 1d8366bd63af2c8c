import { TOLERANCE } from '@/lib/matching/market/types';

/** Every page rounds a score here. Nudged, so that two ways of computing it cannot round apart at a half. */
export const inPercent = (fraction: number, digits = 0) =>
  Math.round((fraction + TOLERANCE) * 10 ** (2 + digits)) / 10 ** digits;

export const percent = (fraction: number, digits = 0) => `${inPercent(fraction, digits)}%`;

/** A difference in satisfaction, in percentage points. */
export function points(fraction: number): string {
  const amount = inPercent(fraction, 1);
  return `${amount} ${amount === 1 ? 'point' : 'points'}`;
}
