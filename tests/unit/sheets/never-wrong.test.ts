import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from './sheet-samples';
import { ordersIn, SURVEY_ROSTER, surveys } from './written-surveys';

const RUNS = { seed: Number(process.env.SHEETS_SEED ?? 14), numRuns: Number(process.env.SHEETS_RUNS ?? 200) };

test('a survey comes back right, or as a question if it is unclear, and never wrong', async () => {
  await fc.assert(
    fc.asyncProperty(surveys, async ({ file, orders, isClear }) => {
      const { lists, errors, log } = await convert(file, { roster: SURVEY_ROSTER });
      if (isClear) expect(errors).toBe('');
      if (lists) expect(ordersIn(lists)).toEqual(orders);
      else expect(log.problems[0]).toMatchObject({ severity: 'error', question: expect.anything() });
    }),
    RUNS,
  );
});
