import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listOf, placeOf, putAt, RANKING_EDITS, rankingOf } from '@/lib/domain/ranking';

const parse = (text) => text.split(' ').map((tie) => [...tie]);

test.each([
  ['a b c', 'up', 'c', 'a c b'],
  ['a b c', 'up', 'a', 'a b c'],
  ['a b c', 'down', 'a', 'b a c'],
  ['a b c', 'down', 'c', 'a b c'],
  ['a bc d', 'up', 'c', 'a c b d'],
  ['a bc d', 'down', 'b', 'a c b d'],
  ['a bc d', 'up', 'd', 'a d bc'],
  ['a b c', 'tie', 'b', 'ab c'],
  ['abc', 'tie', 'b', 'a bc'],
  ['a bc', 'tie', 'b', 'abc'],
  ['a b', 'tie', 'a', 'a b'],
  ['a bc', 'top', 'c', 'c a b'],
  ['a b', 'add', 'a', 'b a'],
  ['a bc', 'remove', 'a', 'bc'],
])('%s, after %s on %s, is %s', (before, change, id, after) => {
  expect(RANKING_EDITS[change](parse(before), id)).toEqual(parse(after));
});

test('scores are ranked highest first, and equal scores are tied', () => {
  expect(rankingOf({ a: 1, b: 7.5, c: 1, d: 0 })).toEqual(parse('b ac d'));
});

test('no run of edits lists anyone twice, loses anyone, or leaves an empty place', () => {
  const id = fc.constantFrom(...'abcdef');
  const change = fc.oneof(
    fc.constantFrom(...Object.keys(RANKING_EDITS)),
    fc.record({ place: fc.nat(6), tied: fc.boolean() }),
  );
  const property = fc.property(fc.array(fc.tuple(id, change), { maxLength: 40, size: 'max' }), (edits) => {
    let ranking = [];
    const listed = new Set();
    for (const [id, change] of edits) {
      if (typeof change === 'object') ranking = putAt(ranking, id, change);
      else
        ranking = RANKING_EDITS[placeOf(ranking, id) < 0 && change !== 'remove' ? 'add' : change](
          ranking,
          id,
        );
      listed[change === 'remove' ? 'delete' : 'add'](id);
      expect(ranking.flat().sort()).toEqual([...listed].sort());
      expect(rankingOf(listOf(ranking))).toEqual(ranking);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});
