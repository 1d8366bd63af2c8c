import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Judge } from '@/lib/matching/check/judge';
import { TeamPicker } from '@/lib/matching/solve/model/team-picker';
import { TeamShapes } from '@/lib/matching/solve/model/team-shapes';
import { marketOf } from './samples';

const IDS = [...'abcdefghij'];
const SUBSETS = Array.from({ length: 2 ** IDS.length }, (_, bits) => IDS.filter((_, at) => (bits >> at) & 1));
const group = fc.constantFrom('x', 'y', 'z');
const some = fc.subarray(IDS);

const situation = fc.record({
  seats: fc.integer({ min: 2, max: 7 }),
  least: fc.integer({ min: 1, max: 3 }),
  groups: fc.record({ x: some, y: some, z: some }),
  quotas: fc.array(
    fc.oneof(
      fc.record({ group, min: fc.integer({ min: 1, max: 2 }) }),
      fc.record({ group, max: fc.integer({ min: 0, max: 3 }), project: fc.constantFrom('P', undefined) }),
    ),
    { maxLength: 3 },
  ),
  together: fc.array(fc.shuffledSubarray(IDS, { minLength: 2, maxLength: 2 }), { maxLength: 4 }),
  // Few values, so that many tie.
  profits: fc.array(fc.constantFrom(-2, -1, 0, 1, 1, 2, 3), { minLength: IDS.length, maxLength: IDS.length }),
  fixed: fc.subarray(IDS, { maxLength: 1 }),
  absent: fc.subarray(IDS, { maxLength: 1 }),
});

test('the picker finds the profit that trying every team does', () => {
  let possible = 0;
  for (const sample of fc.sample(fc.noBias(situation), { seed: 3, numRuns: 600 })) {
    const { seats, least, profits, fixed, absent, ...rules } = sample;
    const judge = new Judge(marketOf(IDS, ['M'], [{ id: 'P', seats }], rules));
    const profitOf = (id) => profits[IDS.indexOf(id)];
    const candidates = IDS.filter((id) => fixed.includes(id) || !absent.includes(id));
    const teams = SUBSETS.filter((team) => team.length >= least && team.length <= seats)
      .filter((team) => fixed.every((id) => team.includes(id)) && team.every((id) => candidates.includes(id)))
      .filter((team) => rules.together.every(([one, other]) => team.includes(one) === team.includes(other)))
      .filter((team) => judge.fits('P', team));
    const best = Math.max(...teams.map((team) => team.reduce((sum, id) => sum + profitOf(id), 0)));

    const picker = new TeamPicker(new TeamShapes(judge, IDS, ['P']), IDS.length);
    for (const id of candidates.toSorted((left, right) => profitOf(right) - profitOf(left)))
      picker.add(IDS.indexOf(id), profitOf(id), fixed.includes(id));
    expect(picker.pick(0, least, -Infinity), JSON.stringify(sample)).toBeCloseTo(best, 9);
    if (teams.length === 0) continue;
    possible++;
    expect(teams).toContainEqual([...picker.team.subarray(0, picker.size)].map((at) => IDS[at]).sort());
  }
  expect(possible).toBeGreaterThan(300);
});
