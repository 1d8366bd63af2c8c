const MOST_STEPS = 5;

/**
 * Ticks that cover these values, in steps of 1, 2 or 5 times a power of ten, none finer than `finest`.
 * Every such step up to 100 divides it, so an axis of percentages never passes 100.
 */
export function roundTicks(values: number[], finest: number): number[] {
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  for (let power = finest; ; power *= 10) {
    for (const step of [power, 2 * power, 5 * power]) {
      const last = Math.max(1, Math.ceil(high / step));
      const first = Math.min(last - 1, Math.floor(low / step));
      if (last - first > MOST_STEPS) continue;
      return Array.from({ length: last - first + 1 }, (_, index) =>
        Number(((first + index) * step).toPrecision(12)),
      );
    }
  }
}
