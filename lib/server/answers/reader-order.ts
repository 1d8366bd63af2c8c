import { createHash } from 'node:crypto';

/** A number drawn from a text, the same each time. */
export const lotOf = (text: string) => createHash('sha256').update(text).digest().readInt32BE();

/** MurmurHash3's last step: each bit of the input changes about half of the output's. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** A shuffle that is the same at each visit of one reader, so that pages hold still, and favours nobody across readers. */
export function inReaderOrder<Entry extends { lot: number }>(entries: Entry[], reader: string): Entry[] {
  const own = lotOf(reader);
  return entries.toSorted((one, other) => mix(one.lot ^ own) - mix(other.lot ^ own));
}
