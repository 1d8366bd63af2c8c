import { expect, test } from 'vitest';
import { agentSatisfaction } from '@/lib/matching/market/agent-satisfaction';

const engineer = (preferences) =>
  agentSatisfaction('engineer', preferences, [5, 2], { gamma: 0.5, rankOrigin: 0 });

test('ties share a rank, and the unlisted come last', () => {
  const { rank, isListed, worstRank, mu } = engineer({
    managers: ['a', ['b', 'c'], 'd'],
    projects: ['x', 'y'],
  });
  expect([...'abcde'].map((id) => rank(0, id))).toEqual([0, 1, 1, 2, 3]);
  expect([isListed(0, 'd'), isListed(0, 'e')]).toEqual([true, false]);
  expect(worstRank).toEqual([3, 1]);
  expect([mu('a', 'x'), mu('b', 'y'), mu('e', 'y')]).toEqual([1, 0.5, 0]);
});

test('in dictionary order the second list only breaks ties', () => {
  const { mu, weights } = engineer({ managers: { a: 9, b: 8.9 }, projects: { x: 100 }, gamma: 'first' });
  expect(weights).toEqual([2, 1]);
  expect(mu('a', 'y')).toBeGreaterThan(mu('b', 'x'));
});

test('a score of 0 means that anything suits, and no list at all means silence', () => {
  expect(engineer({ managers: { a: 0 } }).mu('b', 'x')).toBe(1);
  expect(engineer({ managers: [], vetoes: ['a'] }).silent).toBe(true);
  const combined = engineer({ combinations: [{ with: ['a', 'x'], satisfaction: 0.9 }] });
  expect([combined.silent, combined.mu('a', 'x'), combined.mu('a', 'y')]).toEqual([false, 0.9, 0]);
});
