import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkMatching, solveMarket } from '@/lib/matching/public-api';

test('the market in docs/model.md gives the result that the page shows', async () => {
  const page = readFileSync(new URL('../../../docs/model.md', import.meta.url), 'utf8');
  const [market, shown] = [...page.matchAll(/```json\r?\n([^`]*)```/g)].map(([, json]) => JSON.parse(json));
  const result = await solveMarket(market);
  expect(result).toMatchObject(shown);
  expect(checkMatching(market, result.teams, result)).toMatchObject({ valid: true, stable: true });
});
