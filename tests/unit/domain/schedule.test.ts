import { expect, test } from 'vitest';
import { instantOf, wallTimeOf } from '@/lib/domain/schedule';

test.each([
  ['2027-01-15T17:00', 'Asia/Kolkata', '2027-01-15T11:30:00.000Z'],
  ['2027-03-13T09:00', 'America/New_York', '2027-03-13T14:00:00.000Z'],
  ['2027-03-14T09:00', 'America/New_York', '2027-03-14T13:00:00.000Z'],
  // This half past two comes twice; the later gives people more time, not less.
  ['2027-10-31T02:30', 'Europe/Berlin', '2027-10-31T01:30:00.000Z'],
])('%s in %s is %s, and back', (wallTime, zone, instant) => {
  expect(instantOf(wallTime, zone)).toBe(instant);
  expect(wallTimeOf(instant, zone)).toBe(wallTime);
});

test('a time that the clocks skip is refused by name', () => {
  expect(() => instantOf('2027-03-28T02:30', 'Europe/Berlin')).toThrow(
    'Clocks in Europe/Berlin skip 2027-03-28 02:30',
  );
});
