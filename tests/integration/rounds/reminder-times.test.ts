import { expect, test } from 'vitest';
import { createRoundOp, getRoundOp, updateRoundOp } from '@/lib/domain/api/rounds';
import { followSchedule } from '@/lib/server/rounds/follow-schedule';
import { updateRound } from '@/lib/server/rounds/update-round';
import { addCompany } from '../../support/company';

const day = (n) => `2099-01-${n}T09:00:00.000Z`;
const SCHEDULE = { opensAt: day(10), remindAt: [day(15)], closesAt: day(20) };
const refused = (path, words) => ({
  code: 'invalid',
  fields: [{ path, message: expect.stringContaining(words) }],
});
const draft = () => addCompany({ open: false, round: SCHEDULE });

test.each([
  ['2020-01-01T00:00:00Z', 'already passed'],
  [day(10), 'after the opening'],
  [day(20), 'before the deadline'],
])('a reminder at %s is refused, in a new round and in an edit', async (time, words) => {
  const { admin, roundId } = await draft();
  const remindAt = [day(15), time];
  const refusal = refused('remindAt.1', words);
  await expect(admin.call(createRoundOp, { name: 'New', ...SCHEDULE, remindAt })).rejects.toMatchObject(
    refusal,
  );
  await expect(admin.call(updateRoundOp, { roundId, remindAt })).rejects.toMatchObject(refusal);
  expect(await admin.call(getRoundOp, { roundId })).toMatchObject(SCHEDULE);
});

test.each([
  ['closesAt', day(14), 'before the deadline'],
  ['opensAt', day(16), 'after the opening'],
])('a page cannot move %s past a reminder, while a released program can', async (path, time, words) => {
  const { admin, roundId } = await draft();
  const { remindAt } = SCHEDULE;
  const move = (more) => admin.call(updateRoundOp, { roundId, [path]: time, ...more });
  await expect(move({ expected: { [path]: SCHEDULE[path] } })).rejects.toMatchObject(
    refused(path, '15 January 2099'),
  );
  await expect(move({ remindAt })).rejects.toMatchObject(refused('remindAt.0', words));
  expect(await move()).toMatchObject({ [path]: time, remindAt });
  expect(await move({ name: 'Renamed', remindAt, expected: {} })).toMatchObject({ name: 'Renamed' });
});

test('a page loaded before a reminder went out can add another, but not one in the past', async () => {
  const { admin, roundId } = await draft();
  for (const n of [11, 16]) await followSchedule(new Date(day(n)));
  const add = (time) =>
    updateRound(
      admin,
      { roundId, remindAt: [day(15), time], expected: { remindAt: [day(15)] } },
      new Date(day(17)),
    );
  await expect(add(day(14))).rejects.toMatchObject(refused('remindAt.1', 'already passed'));
  expect(await add(day(18))).toMatchObject({ remindAt: [day(18)] });
  expect(await add(day(18))).toMatchObject({ remindAt: [day(18)] });
});
