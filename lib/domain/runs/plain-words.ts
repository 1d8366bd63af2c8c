import type { Side } from '@/lib/matching/market/types';
import { withNames } from '../ids';
import type { SideNames } from '../side-names';

export const percent = (fraction: number, digits = 0) => `${Number((100 * fraction).toFixed(digits))}%`;

/** A difference in satisfaction, in percentage points. */
export function points(fraction: number): string {
  const amount = Number((100 * fraction).toFixed(1));
  return `${amount} ${amount === 1 ? 'point' : 'points'}`;
}

/** A message of the checker's, with names for ids, the organisation's words and percentages. */
export function inPlainWords(message: string, names: ReadonlyMap<string, string>, sides: SideNames): string {
  const reworded = message
    .replace(/is ([\d.]+), not above/g, (_, score) => `would be ${percent(Number(score))}, not above`)
    .replace(/floor of (\d(?:\.\d+)?)/g, (_, floor) => `minimum of ${percent(Number(floor), 1)}`)
    .replace(/\b(engineer|manager|project)(s?)\b/g, (_, side: Side, plural) =>
      plural ? sides[side].plural : sides[side].singular,
    );
  return withNames(reworded, names);
}
