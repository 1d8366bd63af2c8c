import { expect, test } from 'vitest';
import { NO_AIMS } from '@/lib/domain/rules/aims';
import { lastRequest } from '@/lib/domain/runs/last-request';

const round = { settings: { tau: 0.15, gamma: 0.5, floor: null }, closedAt: '2030-01-02' };
const chosen = {
  settings: { tau: 0.25, gamma: 0.7, floor: 0.2 },
  aims: { ...NO_AIMS, fairness: 1 },
  effort: 5,
};
const solve = { kind: 'solve', createdAt: '2030-01-03', sweep: null, ...chosen };

test('the next solve starts as the round says, and then as the last one did', () => {
  expect(lastRequest(round, [])).toEqual({ settings: round.settings, aims: NO_AIMS, effort: 1 });
  expect(
    lastRequest(round, [{ ...solve, kind: 'edited', effort: 1 }, solve, { ...solve, effort: 2 }]),
  ).toEqual(chosen);
});

test('a sweep passes on all but what it varied', () => {
  const step = { ...solve, kind: 'sweep', sweep: { varies: 'fairness' }, aims: undefined, effort: 0.1 };
  expect(lastRequest(round, [step, solve])).toEqual({ ...chosen, effort: 0.1 });
});

test('after a reopening, the default balance is the round’s again', () => {
  expect(lastRequest({ ...round, closedAt: '2030-01-04' }, [solve])).toEqual({
    ...chosen,
    settings: { ...chosen.settings, gamma: 0.5 },
  });
});
