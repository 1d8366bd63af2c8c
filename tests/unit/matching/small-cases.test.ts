import { expect, test } from 'vitest';
import { checkMatching, solveMarket } from '@/lib/matching/public-api';
import { hasOneSeatEach, RULE_CASES, SMALL_CASES } from './samples';

test.each(SMALL_CASES.map((entry, index) => [index + 1, entry]))(
  'small case %i',
  async (_, { market, expected }) => {
    const { status, ...figures } = expected;
    for (const method of hasOneSeatEach(market)
      ? (['auto', 'shortest-path'] as const)
      : (['auto'] as const)) {
      const result = await solveMarket(market, { method });
      expect(result.status).toBe(status);
      for (const [name, figure] of Object.entries<number>(figures))
        expect(result[name]).toBeCloseTo(figure, 8);
      if (status === 'none-stable') expect(result.acceptingTau).toBe(result.blocking);
      if (status === 'infeasible')
        expect(market.pins.flat().some((id) => result.reason!.includes(id))).toBe(true);
    }
  },
);

test.each(RULE_CASES.map((entry, index) => [index + 1, entry]))(
  'rule case %i',
  async (_, { market, expected }) => {
    const { status, ...figures } = expected;
    const result = await solveMarket(market);
    expect(result.status).toBe(status);
    // The file gives six decimals.
    for (const [name, figure] of Object.entries<number>(figures))
      expect(Math.abs(result[name] - figure)).toBeLessThan(5.1e-7);
    const { engineers, managers, projects, format } = market;
    const report = checkMatching({ format, engineers, managers, projects }, result.teams, result);
    expect([report.valid, report.score]).toEqual([status !== 'infeasible', result.score]);
  },
);
