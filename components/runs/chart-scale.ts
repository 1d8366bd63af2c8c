export const asPercent = (fraction: number | null) =>
  fraction === null ? null : Math.round(1000 * fraction) / 10;

/** An axis that hugs these percentages, and splits into four whole steps. */
export function percentRange(values: (number | null)[]): [number, number] {
  const known = values.filter((value) => value !== null);
  if (known.length === 0) return [0, 100];
  const low = Math.max(0, Math.floor(Math.min(...known) - 0.5));
  const span = Math.min(100, 4 * Math.ceil((Math.max(...known) + 0.5 - low) / 4));
  const high = Math.min(100, low + span);
  return [high - span, high];
}
