import { expect, test } from 'vitest';
import { timeLeft } from '@/lib/cli/solving/time-left';

test('what was spent comes off a limit, which never reaches 0', () => {
  expect(timeLeft(undefined, 2)).toBeUndefined();
  expect(timeLeft(5, 2)).toBe(3);
  for (const spent of [5, 60]) expect(timeLeft(5, spent)).toBeGreaterThan(0);
});
