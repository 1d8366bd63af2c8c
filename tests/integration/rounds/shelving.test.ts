import { expect, test } from 'vitest';
import { getAnswerOp, saveAnswerOp } from '@/lib/domain/api/answers';
import { listHistoryOp } from '@/lib/domain/api/history';
import { getRoundProgressOp } from '@/lib/domain/api/next-step';
import { getDashboardOp } from '@/lib/domain/api/participants';
import { publishRunOp, withdrawPublicationOp } from '@/lib/domain/api/publications';
import { getMyResultOp, listMyRoundsOp } from '@/lib/domain/api/results';
import {
  archiveRoundOp,
  cancelRoundOp,
  createRoundOp,
  getRoundOp,
  listRoundsOp,
  openRoundOp,
  reopenRoundOp,
  restoreRoundOp,
  unarchiveRoundOp,
} from '@/lib/domain/api/rounds';
import { getRunOp, listRunsOp, startRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { outsidersOf } from '@/lib/server/publications/amendment-candidates';
import { unarchiveRound } from '@/lib/server/rounds/archive-round';
import { restoreRound } from '@/lib/server/rounds/cancel-round';
import { followSchedule } from '@/lib/server/rounds/follow-schedule';
import { addCompany, storeAnswer } from '../../support/company';
import { closedRound, mailed, publishedRound } from '../../support/staffed-round';

const inHours = (hours) => new Date(Date.now() + hours * 3_600_000);
const idsIn = ({ items }) => items.map((item) => (item.round ?? item).id);

test('a cancelled round is gone for staff, who are told, and restoring it loses nothing', async () => {
  const { admin, roundId, engineers, projects } = await addCompany({
    round: { closesAt: inHours(1).toISOString() },
  });
  const [engineer] = engineers;
  const own = { roundId, agentId: engineer.id };
  const preferences = { projects: [projects[0].id] };
  await storeAnswer(roundId, engineer.id, preferences);
  await admin.call(cancelRoundOp, { roundId });

  expect((await engineer.call(listMyRoundsOp)).items).toEqual([]);
  expect((await engineer.raw(getAnswerOp, own)).status).toBe(404);
  await expect(engineer.call(saveAnswerOp, { ...own, version: 1, preferences: {} })).rejects.toThrow(
    'cancelled',
  );
  expect(await mailed(roundId, 'opened')).toEqual([]);
  expect(await mailed(roundId, 'withdrawn')).toHaveLength(8);
  for (const op of [listRunsOp, getDashboardOp, getRoundProgressOp])
    expect((await admin.raw(op, { roundId })).status).toBe(200);

  const next = await admin.call(createRoundOp, { name: 'Again', copyOf: roundId });
  await admin.call(openRoundOp, { roundId: next.id });
  expect((await engineer.call(getAnswerOp, { ...own, roundId: next.id })).previousRound).toBeNull();
  const empty = await admin.call(createRoundOp, { name: 'Empty' });
  expect(await outsidersOf(db(), empty.id)).toContainEqual(
    expect.objectContaining({ id: engineer.id, answeredIn: null }),
  );

  await followSchedule(inHours(2));
  expect(await restoreRound(admin, { roundId }, inHours(2))).toMatchObject({ state: 'open', closesAt: null });
  expect((await engineer.call(getAnswerOp, own)).preferences).toEqual(preferences);
  expect(await mailed(roundId, 'withdrawn')).toEqual([]);
  expect(await mailed(roundId, 'opened')).toHaveLength(8);
});

test('cancelling stops the solving, and a restored round can publish its runs, but is then past cancelling', async () => {
  const { admin, roundId, solve } = await closedRound();
  const runId = await solve();
  const waiting = await admin.call(startRunOp, { roundId });
  await admin.call(cancelRoundOp, { roundId, tell: false });
  expect(await mailed(roundId, 'withdrawn')).toEqual([]);
  expect((await admin.call(getRunOp, { runId: waiting.id })).state).toBe('failed');
  expect((await admin.call(getRunOp, { runId })).outdated).toBe(false);
  await expect(admin.call(publishRunOp, { runId })).rejects.toThrow('cancelled');

  expect((await admin.call(restoreRoundOp, { roundId })).state).toBe('closed');
  await admin.call(archiveRoundOp, { roundId });
  const { id: publicationId } = await admin.call(publishRunOp, { runId });
  expect(await admin.call(getRoundOp, { roundId })).not.toHaveProperty('archivedAt');
  await admin.call(withdrawPublicationOp, { publicationId });
  await expect(admin.call(cancelRoundOp, { roundId })).rejects.toThrow('Archive it instead');
});

test('an archived round leaves the lists, and its results and history stay', async () => {
  const { admin, roundId, engineers, managers } = await publishedRound();
  await admin.call(archiveRoundOp, { roundId });
  expect(idsIn(await admin.call(listRoundsOp))).not.toContain(roundId);
  expect(idsIn(await admin.call(listRoundsOp, { archived: true }))).toContain(roundId);
  expect(await engineers[0].call(listMyRoundsOp)).toMatchObject({ items: [], inArchive: 1 });
  expect(idsIn(await engineers[0].call(listMyRoundsOp, { archived: true }))).toEqual([roundId]);
  expect((await engineers[0].call(getMyResultOp, { roundId, agentId: engineers[0].id })).satisfaction).toBe(
    1,
  );
  expect(idsIn(await managers[0].call(listHistoryOp))).toContain(roundId);
  await admin.call(unarchiveRoundOp, { roundId });
  expect(idsIn(await engineers[0].call(listMyRoundsOp))).toEqual([roundId]);
});

test('archiving closes an open round, and keeps a draft from opening, also once it is back', async () => {
  const { admin, roundId, engineers } = await addCompany();
  expect(await admin.call(archiveRoundOp, { roundId })).toMatchObject({
    state: 'closed',
    seal: expect.any(String),
  });
  expect((await engineers[0].call(listMyRoundsOp)).items).toEqual([]);
  await admin.call(reopenRoundOp, { roundId });
  expect(idsIn(await engineers[0].call(listMyRoundsOp))).toEqual([roundId]);

  const draft = {
    roundId: (
      await admin.call(createRoundOp, { name: 'Later', copyOf: roundId, opensAt: inHours(1).toISOString() })
    ).id,
  };
  await admin.call(archiveRoundOp, draft);
  await followSchedule(inHours(2));
  expect(await unarchiveRound(admin, draft, inHours(2))).toMatchObject({ state: 'draft', opensAt: null });
  await admin.call(cancelRoundOp, draft);
  expect(await db().mail.count({ where: draft })).toBe(0);
  expect((await admin.call(restoreRoundOp, draft)).state).toBe('draft');
});
