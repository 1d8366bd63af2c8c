import { expect, test } from 'vitest';
import { generateAnyMarket } from '@/bench/generate-with-rules';
import { indicesBelow } from '@/lib/matching/solve/model/instance';
import { Core } from '@/lib/matching/solve/relax/core';
import { fullDomain } from '@/lib/matching/solve/relax/domain';
import { MarketBounds } from '@/lib/matching/solve/relax/market-bounds';
import { PriceDescent } from '@/lib/matching/solve/relax/price-descent';
import { searchOf } from './open-search';

// Pricing skips most of the cube, by estimates that only come into play in markets too large for a brute force.
test.each([
  ['shortlist-100x54x54', {}],
  ['shortlist-200x52x52-teams', { rankOrigin: 1 }],
  ['popular-60x14x12-teams', { floor: 0.3 }],
  ['firm-208-stay', { fairness: 2, rankOrigin: 1 }],
  ['firm-120', { floor: 0.1 }],
])('the bound of %s is the one that its whole cube gives at the same prices', (name, settings) => {
  const market = { ...generateAnyMarket(name), settings };
  market.engineers[0].combinations = [{ with: ['M3', 'P5'], satisfaction: 1 }];
  market.managers[2].combinations = [{ with: ['E1', 'P5'], satisfaction: 1 }];
  const search = searchOf(market, 1e8);
  const { bound, prices, core } = new MarketBounds(search).forSeats(0);

  const everyKey = indicesBelow(market.engineers.length * market.managers.length * market.projects.length);
  const cube = new Core(search.instance, core.scope, core.demands, everyKey);
  const descent = new PriceDescent(cube, search.budget);
  descent.load(fullDomain(cube), true);
  descent.prices.set(cube.localPrices(prices));
  expect(core.size).toBeLessThan(cube.size / 2);
  expect(bound).toBeCloseTo(descent.bound(), 9);
});
