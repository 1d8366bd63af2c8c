import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adjusted, ANYONE, ownPairs } from '@/lib/domain/own-pairs';
import { checkMatching } from '@/lib/matching/check/check-matching';

const ids = (prefix) => Array.from({ length: 7 }, (_, index) => `${prefix}${index}`);
const [managers, projects] = [ids('m'), ids('p')];
const round = { gamma: 0.5, rankOrigin: 0, floor: null };
const pairsOf = (preferences) =>
  ownPairs({ agent: { side: 'engineer' }, preferences, candidateCounts: [7, 7], round });

/** The checker's score for this pair as a team, or null if it is not allowed. */
function checked(preferences, [manager, project]) {
  const agents = (list) => list.map((id) => ({ id }));
  const market = {
    engineers: [{ id: 'e', ...preferences }],
    managers: agents(managers),
    projects: agents(projects),
  };
  const check = checkMatching(market, [{ project, manager, engineers: ['e'] }]);
  return check.valid ? check.satisfaction.e : null;
}

test('the best pairs are those that the checker scores highest', () => {
  const some = (list) => fc.shuffledSubarray(list, { minLength: 1 });
  const answers = fc.record({
    managers: some(managers),
    projects: some(projects),
    gamma: fc.constantFrom(undefined, 'first', 'second', 0.1, 0.7),
    changes: fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.constantFrom(0, 0.4, 1, 'ruled-out', 'wholly')), {
      maxLength: 3,
    }),
  });
  const property = fc.property(answers, ({ changes, ...lists }) => {
    let preferences = lists;
    for (const [first, second, to] of changes) {
      const pair = [lists.managers[first] ?? lists.managers[0], lists.projects[second] ?? lists.projects[0]];
      preferences =
        to === 'wholly' ? adjusted(preferences, pair[0], 'ruled-out') : adjusted(preferences, pair, to);
    }
    const all = lists.managers.flatMap((manager) =>
      lists.projects.map((project) => checked(preferences, [manager, project])),
    );
    const expected = all.filter((score) => score !== null).sort((one, other) => other - one);
    expect(
      pairsOf(preferences)
        .best(2)
        .map(({ satisfaction }) => satisfaction),
    ).toEqual(expected.slice(0, 2));
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

test('with one list, the other partner is anyone; with none, there are no pairs', () => {
  expect(pairsOf({ projects: ['p1', 'p2'] }).best(5)).toMatchObject([
    { pair: [ANYONE, 'p1'], satisfaction: 1 },
    { pair: [ANYONE, 'p2'], satisfaction: 0.5 },
  ]);
  expect(pairsOf({}).best(5)).toEqual([]);
});

test('a pair at the round’s minimum is too low, and is not among the best', () => {
  const preferences = { managers: ['m0', 'm1'], projects: ['p0', 'p1'] };
  const pairs = ownPairs({
    agent: { side: 'engineer' },
    preferences,
    candidateCounts: [7, 7],
    round: { ...round, floor: 0.5 },
  });
  expect(pairs.rate(['m1', 'p1'])).toMatchObject({ satisfaction: 0.5, isTooLow: true });
  expect(pairs.best(5).map(({ satisfaction }) => satisfaction)).toEqual([1, 0.75, 0.75]);
  expect(pairs.stepCosts).toEqual([0.25, 0.25]);
});
