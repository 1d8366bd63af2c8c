import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateMarket } from '@/bench/generate-market';
import { proveAlone } from './open-search';
import { samplePath } from './samples';

// Stability costs these markets much of their score, and only the means of managers and projects show it.
test.each([
  {
    name: 'short lists with shared reputations',
    market: JSON.parse(readFileSync(samplePath('shortlist-40x7x12-teams.json'), 'utf8')),
    work: 3e8,
    filled: 28,
    score: 19.2267,
  },
  {
    name: 'short lists',
    market: generateMarket('shortlist-40x7x12-teams-seed1'),
    work: 1e8,
    filled: 35,
    score: 21.0931,
  },
])(
  'the prover settles 40 engineers under 7 managers with little work: $name',
  ({ market, work, filled, score }) => {
    const proof = proveAlone(market, work);
    expect([proof.isDone, proof.best.filled]).toEqual([true, filled]);
    expect(proof.score).toBeCloseTo(score, 4);
  },
);
