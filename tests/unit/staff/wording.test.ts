import { expect, test } from 'vitest';
import { SIDE_NAME_PRESETS } from '@/lib/domain/side-names';
import { describeBalance, describeStepCosts, ordinal, timeLeft } from '@/lib/domain/staff-wording';

test.each([
  ['first', 'engineer', 'Engineering', 'The manager decides; the project only breaks ties.'],
  [
    0.3,
    'engineer',
    'Engineering',
    'A step down your list of projects costs more than one down your list of managers.',
  ],
  [0.5, 'engineer', 'Hospital', 'A step down either list costs the same.'],
  [
    0.51,
    'manager',
    'School',
    'A step down your list of teachers costs more than one down your list of classes.',
  ],
  [
    1,
    'project',
    'Engineering',
    'A step down your list of engineers costs much more than one down your list of managers.',
  ],
  ['second', 'project', 'Production lines', 'The supervisor decides; the workers only break ties.'],
])('a balance of %s for a %s in %s', (gamma, side, preset, words) => {
  expect(describeBalance(gamma, side, SIDE_NAME_PRESETS[preset])).toBe(words);
});

test('a step’s cost is given only for a list that has steps, and is never rounded to nothing', () => {
  const words = (costs) => describeStepCosts(costs, 'engineer', SIDE_NAME_PRESETS.Engineering);
  expect(words([0.01, 0.35])).toBe('Each step costs 1 point among managers and 35 points among projects.');
  expect(words([null, 0.001])).toBe('Each step costs under 1 point among projects.');
  expect(words([null, null])).toBe('');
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
