import { expect, test } from 'vitest';
import { solveMarket } from '@/lib/matching/public-api';
import { hasOneSeatEach, SMALL_CASES } from './samples';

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
