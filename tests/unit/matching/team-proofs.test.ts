import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateMarket } from '@/bench/generate-market';
import { solveMarket } from '@/lib/matching/public-api';
import { proveAlone } from './open-search';
import { samplePath } from './samples';

// Stability costs these markets much of their score, and only the means of managers and projects show it.
test('40 engineers under 7 managers with shared reputations are proven within a third of the usual effort', async () => {
  const market = JSON.parse(readFileSync(samplePath('shortlist-40x7x12-teams.json'), 'utf8'));
  const { status, filled, score } = await solveMarket(market, { effort: 1 / 3 });
  expect([status, filled]).toEqual(['optimal', 28]);
  expect(score).toBeCloseTo(19.2267, 4);
});

test('with short lists, the prover alone settles as many with little work', () => {
  const proof = proveAlone(generateMarket('shortlist-40x7x12-teams-seed1'), 1e8);
  expect([proof.isDone, proof.best.filled]).toEqual([true, 35]);
  expect(proof.score).toBeCloseTo(21.0931, 4);
});
