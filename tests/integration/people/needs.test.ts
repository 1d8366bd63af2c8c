import { expect, test } from 'vitest';
import { listHoldersOp, listTraitsOp } from '@/lib/domain/api/traits';
import { db } from '@/lib/server/db';
import { addCompany, addPerson } from '../../support/company';

test('a trait counts each engineer once however it is spelt, on the roster or in one round', async () => {
  const { admin, roundId, engineers, managers } = await addCompany();
  const give = ({ id }, data) => db().person.update({ where: { id }, data });
  await give(engineers[0], { skills: ['Pen testing', 'pen  TESTING'], tags: ['Pen testing'] });
  await give(engineers[1], { skills: ['PEN testing'], title: 'Lead' });
  await give(managers[0], { skills: ['Pen testing'] });
  await addPerson('Outside', ['engineer'], { skills: ['Pen testing'] });
  await addPerson('Gone', ['engineer'], { skills: ['Pen testing'] }).then((one) =>
    give(one, { active: false }),
  );

  const inRound = await admin.call(listTraitsOp, { roundId });
  expect(inRound.engineers).toBe(4);
  expect(inRound.traits.map(({ of, count }) => `${of} ${count}`).sort()).toEqual([
    'skill 2',
    'tag 1',
    'title 1',
  ]);
  const holders = async (among) =>
    (await admin.call(listHoldersOp, { ...among, of: 'skill', name: 'pen testing' })).items.map(
      ({ name }) => name,
    );
  expect(await holders({ roundId })).toEqual(['Engineer 1', 'Engineer 2']);
  expect(await holders({})).toEqual(['Engineer 1', 'Engineer 2', 'Outside']);
  await expect(admin.call(listTraitsOp, { roundId: 'none' })).rejects.toMatchObject({ status: 404 });
});
