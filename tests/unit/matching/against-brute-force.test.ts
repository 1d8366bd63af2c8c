import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMatching, ruleConflicts, solveMarket } from '@/lib/matching/public-api';
import { arbitraryMarket } from './arbitrary-market';
import { allMatchings, bestOf, teamsOf } from './brute-force';
import { proveAlone } from './open-search';

describe.each([
  { mostEngineers: 4, mostOthers: 4, mostSeats: 1, methods: ['auto', 'shortest-path'] as const },
  { mostEngineers: 5, mostOthers: 3, mostSeats: 3, methods: ['auto'] as const },
])('markets with up to $mostSeats seats a project', ({ methods, ...shape }) => {
  const cases = fc.sample(arbitraryMarket(shape), { seed: 7, numRuns: 400 }).map((market) => {
    const matchings = allMatchings(market);
    return { market, matchings, best: bestOf(matchings), label: JSON.stringify(market) };
  });

  test('the sample has every outcome', () => {
    expect(new Set(cases.map(({ best }) => best.status))).toEqual(
      new Set(['optimal', 'none-stable', 'infeasible']),
    );
  });

  test.each(methods)('%s finds the best matching and proves it', async (method) => {
    for (const { market, best, label } of cases) {
      const result = await solveMarket(market, { method });
      expect(result.status, label).toBe(best.status);
      if (best.status === 'infeasible') continue;
      expect([result.filled, result.filledBound], label).toEqual([best.filled, best.filled]);
      expect(result.total, label).toBeCloseTo(best.total, 7);
      if (best.status === 'none-stable') expect(result.blocking, label).toBeCloseTo(best.blocking, 8);
    }
  });

  test.each(methods)('%s claims nothing false when its budget runs out', async (method) => {
    let unproven = 0;
    for (const [index, { market, matchings, best, label }] of cases.entries()) {
      const result = await solveMarket(market, { method, effort: [1e-9, 5e-6, 3e-5, 1e-4][index % 4] });
      if (['stable', 'unresolved'].includes(result.status)) unproven++;
      else expect(result.status, label).toBe(best.status);
      const stable = matchings.filter((matching) => matching.stable);
      const asFull = stable.filter(({ filled }) => filled === result.filled);
      expect(result.filledBound, label).toBeGreaterThanOrEqual(
        Math.max(0, ...stable.map(({ filled }) => filled)),
      );
      expect(result.bound + 1e-7, label).toBeGreaterThanOrEqual(
        Math.max(0, ...asFull.map(({ total }) => total)),
      );
    }
    expect(unproven).toBeGreaterThan(20);
  });

  test('the prover needs no heuristic to get there', () => {
    for (const { market, best, label } of cases.filter(({ market }) => ruleConflicts(market).length === 0)) {
      const proof = proveAlone(market);
      expect([proof.isDone, proof.best.filled], label).toEqual([true, best.filled]);
      expect(proof.best.total, label).toBeCloseTo(best.total, 7);
      expect(proof.best.level, label).toBeCloseTo(Math.max(best.blocking, market.settings.tau), 8);
    }
  });

  test('the checker agrees on matchings good and bad', () => {
    for (const { market, matchings, label } of cases) {
      for (const matching of matchings.filter((_, index) => index % Math.ceil(matchings.length / 8) === 0)) {
        const report = checkMatching(market, teamsOf(matching));
        expect(report, label).toMatchObject({
          valid: true,
          stable: matching.stable,
          filled: matching.filled,
        });
        expect(report.total, label).toBeCloseTo(matching.total, 9);
        expect(report.blocking, label).toBeCloseTo(matching.blocking, 9);
      }
    }
  });

  test('rules are said to conflict exactly when no matching keeps them', () => {
    for (const { market, best, label } of cases) {
      expect(ruleConflicts(market).length > 0, label).toBe(best.status === 'infeasible');
    }
  });
});
