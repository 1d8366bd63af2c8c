import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spreadOf, withUnplaced } from '@/lib/domain/spread';

const times = (count, score) => Array(count).fill(score);

test('the reader’s own score does not make up a group', () => {
  expect(spreadOf(times(4, 0.5), [0.5, 0.5])).toBeNull();
  expect(spreadOf([...times(5, 0.95), ...times(4, 0.2)], [0.2]).bands).toEqual([]);
  expect(spreadOf([...times(5, 0.95), ...times(5, 0.2)], [0.2])).toEqual({
    count: 11,
    mean: 55,
    bands: [
      { from: 0, to: 80, count: 6 },
      { from: 80, to: 100, count: 5 },
    ],
  });
});

test('the average with the unplaced tells no more than the blurred one', () => {
  const [full, good] = [1, 0.9].map((score) => withUnplaced(spreadOf(times(5, score), []), 10));
  expect(full).toEqual(good);
  expect(full.meanWithUnplaced).toBe(30);
});

test('a group in which everyone has full marks reads like one in which they do not', () => {
  expect(spreadOf(times(5, 1), [])).toEqual(spreadOf([...times(4, 1), 0.45], []));
});

test('bands span the whole scale, count everyone once, and each holds five others', () => {
  const score = fc.nat(100).map((percent) => percent / 100);
  const groups = [
    fc.array(score, { minLength: 5, maxLength: 80, size: 'max' }),
    fc.array(score, { maxLength: 3 }),
  ];
  let splits = 0;
  const property = fc.property(...groups, (others, own) => {
    const { bands } = spreadOf(others, own);
    if (bands.length === 0) return;
    splits += 1;
    expect([...bands.map(({ from }) => from), 100]).toEqual([0, ...bands.map(({ to }) => to)]);
    expect(bands.reduce((sum, { count }) => sum + count, 0)).toBe(others.length + own.length);
    for (const { from, to, count } of bands) {
      const known = own.filter((each) => each >= from / 100 && (each < to / 100 || to === 100));
      expect(count - known.length).toBeGreaterThanOrEqual(5);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
  expect(splits).toBeGreaterThan(100);
});
