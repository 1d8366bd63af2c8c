import { expect, test } from 'vitest';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { seedDemo } from '@/lib/server/demo/seed-demo';
import { addPerson, finishRun } from '../../support/company';

test('the firm’s demo places all forty, stably and under its rules, in both of its rounds', async () => {
  await db().organisation.deleteMany();
  await seedDemo('firm');
  const admin = await addPerson('Ada Admin', ['admin']);
  const { id: roundId } = await db().round.findFirst({ where: { state: 'open' } });
  await admin.call(closeRoundOp, { roundId });
  await finishRun((await admin.call(startRunOp, { roundId, effort: 0.1 })).id);

  const [past, present] = await db().run.findMany({ orderBy: { createdAt: 'asc' } });
  for (const { result, pins, teamRules } of [past, present]) {
    expect(result).toMatchObject({ filled: 40, status: expect.stringMatching(/^(optimal|stable)$/) });
    expect([pins.length, teamRules.required.length, Object.keys(teamRules.loads).length]).toEqual([2, 1, 7]);
  }
  expect(present.brief.present.length).toBeGreaterThan(40);
});
