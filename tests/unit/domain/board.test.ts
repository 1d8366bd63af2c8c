import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newTriples } from '@/lib/domain/runs/edit-effect';
import { describeFinding } from '@/lib/domain/runs/describe-finding';
import { peopleAt, seatingOf, withMove } from '@/lib/domain/runs/seating';
import { SIDE_NAME_PRESETS } from '@/lib/domain/side-names';

const ENGINEERS = ['E1', 'E2', 'E3', 'E4'];
const START = seatingOf(
  ['P1', 'P2', 'P3'],
  [
    { project: 'P1', manager: 'M1', engineers: ['E1', 'E2'] },
    { project: 'P2', manager: 'M2', engineers: ['E3'] },
  ],
);
const placeOf = (seating, id) => seating.find((table) => peopleAt(table).includes(id))?.project ?? null;

it('moves and swaps only those named, and never seats anyone twice', () => {
  const engineer = fc.constantFrom(...ENGINEERS);
  const destination = fc.oneof(
    fc.record({ swapWith: engineer }),
    fc.record({ project: fc.constantFrom('P1', 'P2', 'P3', null) }),
  );
  const property = fc.property(fc.array(fc.tuple(engineer, destination)), (moves) => {
    let seating = START;
    for (const [person, to] of moves.filter(([person, to]) => to.swapWith !== person)) {
      const expected = Object.fromEntries([...ENGINEERS, 'M1', 'M2'].map((id) => [id, placeOf(seating, id)]));
      if (to.swapWith) [expected[person], expected[to.swapWith]] = [expected[to.swapWith], expected[person]];
      else expected[person] = to.project;
      const seatOf = (id) => ({ person: id, project: placeOf(seating, id) });
      const [from, target] = [seatOf(person), to.swapWith ? seatOf(to.swapWith) : to];
      if (from.project !== target.project) seating = withMove(seating, from, 'engineer', target);
      const seated = Object.entries(expected).filter(([, project]) => project !== null);
      expect(seating.flatMap((table) => peopleAt(table).map((id) => [id, table.project])).sort()).toEqual(
        seated.sort(),
      );
    }
  });
  fc.assert(property, { seed: 5 });
});

it('leaves a team without its manager when the manager moves', () => {
  expect(
    withMove(START, { person: 'M1', project: 'P1' }, 'manager', { project: 'P3' }).map(
      ({ manager }) => manager,
    ),
  ).toEqual([null, 'M2', 'M1']);
});

it('moves a manager of two teams out of one of them only', () => {
  const twice = withMove(START, { person: 'M1', project: null }, 'manager', { project: 'P3' });
  const swapped = withMove(twice, { person: 'M1', project: 'P3' }, 'manager', {
    person: 'M2',
    project: 'P2',
  });
  expect([twice, swapped].map((seating) => seating.map(({ manager }) => manager))).toEqual([
    ['M1', 'M2', 'M1'],
    ['M1', 'M1', 'M2'],
  ]);
});

it('counts a triple as new if it appears or grows, but not if it only rises into the list', () => {
  const triple = (engineer, strength) => ({ engineer, manager: 'M', project: 'P', strength });
  const before = { blockingTriples: Array.from({ length: 20 }, (_, index) => triple(`E${index}`, 0.1)) };
  const after = {
    blockingTriples: [triple('new', 0.4), triple('E1', 0.3), triple('E2', 0.1), triple('old', 0.05)],
  };
  expect(newTriples(before, after).map(({ engineer }) => engineer)).toEqual(['new', 'E1']);
});

it('rewords the checker for a school, and leaves names alone', () => {
  const vocabulary = { nameOf: () => 'The engineers’ project', sides: SIDE_NAME_PRESETS.School };
  expect(
    describeFinding({ kind: 'too-many-engineers', project: 'P', engineers: 2, seats: 1 }, vocabulary),
  ).toBe('The engineers’ project has 2 teachers but room for 1.');
  expect(describeFinding({ kind: 'two-managers', project: 'P', pinned: ['M1', 'M2'] }, vocabulary)).toMatch(
    /^The engineers’ project has more than one head teacher pinned/,
  );
});
