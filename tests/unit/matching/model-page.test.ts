import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkMatching, solveMarket } from '@/lib/matching/public-api';

const page = readFileSync(new URL('../../../docs/model.md', import.meta.url), 'utf8');
const [plain, ruled, ruledResult, plainResult] = [...page.matchAll(/```json\r?\n([^`]*)```/g)].map(
  ([, json]) => JSON.parse(json),
);

test.each([
  ['first market', plain, plainResult],
  [
    'market with team rules',
    ruled,
    { ...ruledResult, total: expect.closeTo(0.867, 3), score: expect.closeTo(0.537, 3) },
  ],
])('the %s in docs/model.md gives the result that the page shows', async (_, market, shown) => {
  const result = await solveMarket(market);
  expect(result).toMatchObject(shown);
  expect(checkMatching(market, result.teams, result)).toMatchObject({ valid: true, stable: true });
});
