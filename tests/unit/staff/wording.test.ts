import { expect, test } from 'vitest';
import { SIDE_NAME_PRESETS } from '@/lib/domain/side-names';
import { describeBalance, ordinal, timeLeft } from '@/lib/domain/staff-wording';

test.each([
  ['first', 'engineer', 'Engineering', 'The manager decides; the project only breaks ties.'],
  [0.3, 'engineer', 'Engineering', 'The project matters more than the manager.'],
  [0.5, 'engineer', 'Hospital', 'The lead expert and the care programme matter equally.'],
  [0.51, 'manager', 'School', 'The teachers matter more than the class.'],
  [1, 'project', 'Engineering', 'The engineers matter much more than the manager.'],
  ['second', 'project', 'Production lines', 'The supervisor decides; the workers only break ties.'],
])('a balance of %s for a %s in %s', (gamma, side, preset, words) => {
  expect(describeBalance(gamma, side, SIDE_NAME_PRESETS[preset])).toBe(words);
});

test('the time left is never rounded up', () => {
  const minutes = [-1, 0.9, 1.9, 119, 179, 47.9 * 60, 71.9 * 60];
  expect(minutes.map((count) => timeLeft(count * 60_000))).toEqual([
    'Time is up',
    'Under a minute left',
    '1 minute left',
    '119 minutes left',
    '2 hours left',
    '47 hours left',
    '2 days left',
  ]);
});

test('places', () => {
  expect([1, 2, 3, 4, 11, 12, 22, 113].map(ordinal).join(' ')).toBe('1st 2nd 3rd 4th 11th 12th 22nd 113th');
});
