import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundTicks } from '@/components/ui/round-ticks';
import {
  bestAtEachTolerance,
  sensibleBalance,
  sensibleLevel,
  sensibleTolerance,
  stepsOf,
} from '@/lib/domain/runs/sweep-steps';

const TOLERANCES = [0, 0.08, 0.15, 0.25, 0.5, 1];

/** Among 100 engineers, so that a total reads as the overall percentage. */
const runAt = (value, figures) => ({
  value,
  summary: figures && {
    ...{ valid: true, filled: 100, blocking: value, sides: { engineer: { count: 100 } } },
    status: figures.valid === false || figures.blocking > value ? 'unstable' : 'stable',
    ...figures,
  },
});
const stepsWith = (values, outcomes) =>
  stepsOf(
    values.map((value, index) => runAt(value, outcomes[index])),
    (run) => run.value,
  );

const sweeps = (score) =>
  fc
    .array(
      fc.option(
        fc.record({
          valid: fc.constantFrom(true, true, true, false),
          filled: fc.integer({ min: 98, max: 100 }),
          total: fc.integer({ min: 70, max: 75 }),
          blocking: fc.constantFrom(0, 0.05, 0.08, 0.2, 0.4, 0.9),
          score,
        }),
      ),
      { minLength: 6, maxLength: 6 },
    )
    .map((outcomes) => stepsWith(TOLERANCES, outcomes));

test('a looser tolerance never shows fewer seats, or at as many a lower score or figure, whatever the aims', () => {
  const withAims = sweeps(fc.record({ reached: fc.integer({ min: 60, max: 65 }) }));
  fc.assert(
    fc.property(withAims, (steps) => {
      const shown = bestAtEachTolerance(steps);
      shown.forEach(({ value, stable }, index) => {
        if (stable) expect(stable.valid && stable.blocking <= value).toBe(true);
        const tighter = shown[index - 1]?.stable;
        if (!tighter) return;
        expect(stable.filled).toBeGreaterThanOrEqual(tighter.filled);
        if (stable.filled > tighter.filled) return;
        expect(stable.total).toBeGreaterThanOrEqual(tighter.total);
        expect(stable.score.reached).toBeGreaterThanOrEqual(tighter.score.reached);
      });
    }),
    { seed: 15, numRuns: 500 },
  );
});

test('each tolerance shows the best run that is stable at it, and its own unless another is better', () => {
  const rank = ({ filled, total }) => 1000 * filled + total;
  fc.assert(
    fc.property(sweeps(fc.constant(undefined)), (steps) => {
      for (const { value, own, shown, stable } of bestAtEachTolerance(steps)) {
        const serving = steps
          .map((step) => step.own)
          .filter(({ summary }) => summary?.valid && summary.blocking <= value);
        const top = Math.max(...serving.map(({ summary }) => rank(summary)));
        const best = serving.filter(({ summary }) => rank(summary) === top);
        expect(best.length === 0 || best.includes(own) ? [own] : best).toContain(shown);
        expect(stable).toBe(best.length > 0 ? shown.summary : null);
      }
    }),
    { seed: 15, numRuns: 500 },
  );
});

test('the sensible tolerance is the least that costs no seat and at most a point, among the moderate ones', () => {
  const chosen = (...outcomes) =>
    sensibleTolerance(bestAtEachTolerance(stepsWith(TOLERANCES, outcomes)))?.value;
  const totals = (...all) => all.map((total) => ({ total }));
  expect(chosen(...totals(70, 74, 74.5, 75, 80, 85))).toBe(0.08);
  expect(chosen({ total: 75, filled: 99 }, ...totals(74, 74, 74, 74, 74))).toBe(0.08);
  expect(chosen(...Array(6).fill({ total: 70, blocking: 0.3 }))).toBe(0.5);
  expect(chosen(...Array(6).fill(null))).toBeUndefined();
});

test('the sensible balance is the most even that loses no seat, and an aim is bought only at a fair price', () => {
  const balances = stepsWith([0.3, 0.5, 0.9], [{ total: 70 }, { total: 70, filled: 99 }, { total: 90 }]);
  expect(sensibleBalance(balances).value).toBe(0.3);
  const outcomes = [
    [80, 9],
    [79, 4],
    [78, 4],
    [77, 0],
  ].map(([total, poor]) => ({ total, poor }));
  expect(sensibleLevel(stepsWith([0, 0.5, 2, 5], outcomes), ({ poor }) => poor).value).toBe(0.5);
});

test('an axis covers its percentages in a few equal, round steps, and stays within 0 to 100', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 1000 }).map((tenths) => tenths / 10)), (values) => {
      const ticks = roundTicks(values, 1);
      const step = ticks[1] - ticks[0];
      expect([1, 2, 5, 10, 20, 50]).toContain(step);
      expect(ticks.length).toBeLessThanOrEqual(6);
      expect(ticks.every((tick, index) => tick % step === 0 && tick === ticks[0] + index * step)).toBe(true);
      expect(ticks[0] >= 0 && ticks.at(-1) <= 100).toBe(true);
      expect(values.every((value) => value >= ticks[0] && value <= ticks.at(-1))).toBe(true);
    }),
    { seed: 15 },
  );
  expect(roundTicks([0, 0.73], 0.01)).toEqual([0, 0.2, 0.4, 0.6, 0.8]);
});
