import { test, expect } from 'vitest';
import { releaseOvertakenPairs } from '@/lib/domain/own-pairs';

const answerWith = (preferences) => ({
  agent: { side: 'engineer' },
  candidateCounts: [3, 3],
  round: { gamma: 0.5, rankOrigin: 0, floor: null },
  preferences,
});
const [LOW, HIGH] = [
  { managers: ['a', 'b', 'm'], projects: ['c', 'd', 'p'] },
  { managers: ['m', 'a', 'b'], projects: ['p', 'c', 'd'] },
];
const HALFWAY = { ...LOW, managers: HIGH.managers };

test.each([
  ['raised, and the lists pass it', 0.9, LOW, HIGH, true],
  ['raised, and the lists stay under it', 0.9, LOW, HALFWAY, false],
  ['lowered, and the lists fall under it', 0.4, HIGH, LOW, true],
  ['lowered, and the lists stay over it', 0.4, HIGH, HALFWAY, false],
])('a pair that is %s', (_what, satisfaction, before, after, isReleased) => {
  const combinations = [{ with: ['m', 'p'], satisfaction }];
  expect(releaseOvertakenPairs(answerWith({ ...before, combinations }), { ...after, combinations })).toEqual({
    preferences: { ...after, combinations: isReleased ? [] : combinations },
    released: isReleased ? [['m', 'p']] : [],
  });
});

test('a pair that is set anew is never released', () => {
  const [before, after] = [0.9, 0.1].map((satisfaction) => ({
    ...HALFWAY,
    combinations: [{ with: ['m', 'p'], satisfaction }],
  }));
  expect(releaseOvertakenPairs(answerWith(before), after).preferences).toEqual(after);
});
