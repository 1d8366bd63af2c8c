import { describe, expect, test } from 'vitest';
import { getOrganisationOp, updateOrganisationOp } from '@/lib/domain/api/organisation';
import { updatePersonOp } from '@/lib/domain/api/people';
import { updateProfileOp } from '@/lib/domain/api/profile';
import { updateProjectOp } from '@/lib/domain/api/projects';
import { closeRoundOp, getRoundOp, updateRoundOp } from '@/lib/domain/api/rounds';
import { changesBetween, expectedBy } from '@/lib/domain/edits';
import { addCompany } from '../../support/company';

const { admin, roundId, engineers, owners, projects } = await addCompany();
const round = [updateRoundOp, { roundId }];
const person = [updatePersonOp, { personId: engineers[0].id }];
const project = [updateProjectOp, { projectId: projects[0].id }];
const day = (n) => `2099-01-0${n}T09:00:00.000Z`;
const need = (name) => [{ bound: 'at-most', count: 1, of: 'skill', name }];
const nested = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);

// A field's value as a form loaded it, as it was changed elsewhere, as the form would save it; and the second in words.
describe.each([
  ['closesAt', ...round, day(7), day(8), day(9), '8 January 2099 at 09:00 (UTC time)'],
  ['remindAt', ...round, [], [day(1)], [day(2)], '1 January 2099'],
  ['settings.gamma', ...round, 0.5, 'first', 0.3, '“the people decide”'],
  ['minListLength', ...round, 2, 0, 3, '“0”'],
  ['tags', ...person, ['A'], ['A', 'B'], ['A', 'C'], '“A; B”'],
  ['roles', ...person, ['engineer'], ['engineer', 'owner'], ['engineer', 'admin'], 'project owner'],
  ['presentProjectId', ...person, null, projects[0].id, projects[1].id, '“Project 1”'],
  ['externalId', ...person, 'a', null, 'c', 'emptied'],
  ['needs', ...project, need('Go'), need('SQL'), [], 'at most 1 with the skill SQL'],
  ['ownerId', ...project, owners[0].id, owners[1].id, null, '“Owner 2”'],
  ['skills', updateProfileOp, {}, [], ['Go', 'SQL'], ['Rust'], '“Go, SQL”'],
  ['sideNames.project.plural', updateOrganisationOp, {}, 'projects', 'jobs', 'tasks', '“jobs”'],
])('%s', (path, op, target, loaded, theirs, mine, words) => {
  const save = (value, expected) => admin.call(op, { ...target, ...nested(path, value), expected });

  test('is not overwritten unseen, and can be saved once seen, twice over', async () => {
    await save(loaded);
    await save(theirs, { [path]: loaded });
    await expect(save(mine, { [path]: loaded })).rejects.toMatchObject({
      status: 409,
      code: 'conflict',
      fields: [{ path, stored: theirs, message: expect.stringContaining(words) }],
    });
    const reply = await save(mine, { [path]: theirs });
    expect(await save(mine, { [path]: theirs })).toEqual(reply);
    await expect(save(loaded, { [path]: theirs })).rejects.toMatchObject({ fields: [{ stored: mine }] });
  });
});

test('a form sends only what differs, so a change elsewhere to another field stays', async () => {
  const loaded = await admin.call(getOrganisationOp);
  await admin.call(updateOrganisationOp, { name: 'Theirs', sideNames: { engineer: { singular: 'maker' } } });
  const typed = structuredClone(loaded);
  typed.sideNames.engineer.plural = 'makers';
  const changes = changesBetween(loaded, typed);
  expect(
    await admin.call(updateOrganisationOp, { ...changes, expected: expectedBy(changes, loaded, {}) }),
  ).toEqual({
    ...loaded,
    name: 'Theirs',
    sideNames: { ...loaded.sideNames, engineer: { singular: 'maker', plural: 'makers' } },
  });
});

test('of HR and a person who save the same field at once, one is told', async () => {
  const [, me] = engineers;
  const outcomes = await Promise.allSettled([
    admin.call(updatePersonOp, { personId: me.id, title: 'By HR', expected: { title: '' } }),
    me.call(updateProfileOp, { title: 'By me', expected: { title: '' } }),
  ]);
  expect(outcomes.map(({ reason }) => reason?.code ?? 'saved').sort()).toEqual(['conflict', 'saved']);
});

test.each(['titel', 'tags', 'passwordHash', 'constructor'])(
  'a profile has no %s to compare',
  async (path) => {
    await expect(engineers[0].call(updateProfileOp, { expected: { [path]: 'x' } })).rejects.toMatchObject({
      status: 400,
      fields: [{ path: `expected.${path}` }],
    });
  },
);

test('a page loaded before the round opened cannot set its opening', async () => {
  const edit = { roundId, opensAt: day(1) };
  await expect(admin.call(updateRoundOp, { ...edit, expected: { opensAt: null } })).rejects.toMatchObject({
    code: 'wrong-state',
  });
  expect(await admin.call(updateRoundOp, edit)).toMatchObject({ opensAt: null });
});

test('a closed round takes a new name and note, and nothing else', async () => {
  const closed = await admin.call(closeRoundOp, { roundId });
  const words = { name: 'Summer', description: 'Moved' };
  await admin.call(updateRoundOp, { roundId, ...words });
  await expect(admin.call(updateRoundOp, { roundId, name: 'No', maxVetoes: 1 })).rejects.toMatchObject({
    code: 'wrong-state',
  });
  expect(await admin.call(getRoundOp, { roundId })).toEqual({ ...closed, ...words });
});
