import { expect, test } from 'vitest';
import { getRoundProgressOp } from '@/lib/domain/api/next-step';
import { getDashboardOp } from '@/lib/domain/api/participants';
import { invitePersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { publishRunOp, startAmendmentOp, withdrawPublicationOp } from '@/lib/domain/api/publications';
import { closeRoundOp, createRoundOp, openRoundOp, reopenRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { startRunOp } from '@/lib/domain/api/runs';
import { nextStepOf } from '@/lib/domain/next-step';
import { DEFAULT_SIDE_NAMES } from '@/lib/domain/side-names';
import { db } from '@/lib/server/db';
import { countLockedOut } from '@/lib/server/rounds/locked-out';
import { overrideSettings } from '@/lib/server/settings';
import { addCompany, answerAll, finishRun } from '../../support/company';
import { closedRound, publishedRound } from '../../support/staffed-round';

const stepIn = async ({ admin, roundId }) =>
  nextStepOf(await admin.call(getRoundProgressOp, { roundId }), DEFAULT_SIDE_NAMES);
const textIn = async (round) => (await stepIn(round)).text;

test('the next step follows a round from an empty draft to its close', async () => {
  const round = await addCompany({ open: false });
  const { admin, roundId } = round;
  const empty = await admin.call(createRoundOp, { name: 'Empty' });
  expect((await stepIn({ admin, roundId: empty.id })).link.path).toBe('/participants');
  expect(await textIn(round)).toContain('then open the round');
  await admin.call(openRoundOp, { roundId });
  expect(await textIn(round)).toContain('Still waiting for 8 answers');
  await answerAll(round);
  expect(await textIn(round)).toContain('Everyone has answered');
  await admin.call(closeRoundOp, { roundId });
  expect(await textIn(round)).toContain('Solve the round');
});

test('and through its runs, a leaver, an amendment and a withdrawal', async () => {
  const round = await closedRound();
  const { admin, roundId, e, p } = round;
  const { id } = await admin.call(startRunOp, { roundId });
  expect(await textIn(round)).toContain('Run 1 is solving');
  await finishRun(id);
  expect((await stepIn(round)).link).toEqual({ label: 'Review run 1', path: `/runs/${id}` });
  await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [e[0], p[0]], reason: 'Asked' });
  expect(await textIn(round)).toBe('Run 1 breaks a newer rule. Solve again.');
  await db().rule.deleteMany({ where: { roundId } });
  await admin.call(reopenRoundOp, { roundId });
  await admin.call(closeRoundOp, { roundId });
  expect(await textIn(round)).toContain('changed since its last run');

  const { id: publicationId } = await admin.call(publishRunOp, { runId: await round.solve() });
  expect(await textIn(round)).toMatch(/^Published/);
  // The fourth has no place, so no team needs mending for them.
  for (const personId of [e[0], e[3]]) await admin.call(updatePersonOp, { personId, active: false });
  expect(await stepIn(round)).toMatchObject({
    isWarning: true,
    link: { path: `/publication/amend?leaver=${e[0]}` },
  });
  await admin.call(startAmendmentOp, { roundId, leavers: [e[0]] });
  expect(await textIn(round)).toContain('An amendment is solving');
  await finishRun((await admin.call(getRoundProgressOp, { roundId })).run.id);
  expect(await textIn(round)).toContain('Review the amendment');
  await admin.call(withdrawPublicationOp, { publicationId });
  expect(await textIn(round)).toContain('2 people have been deactivated');
  await db().person.updateMany({ where: { id: { in: e } }, data: { active: true } });
  expect(await textIn(round)).toContain('The publication is withdrawn');
});

test('everyone who could not see their result is counted, though all have answered', async () => {
  const { admin, roundId, e, m, owners } = await publishedRound();
  expect((await admin.call(getRoundProgressOp, { roundId })).lockedOut).toBe(8);
  await admin.call(invitePersonOp, { personId: e[0] });
  await db().person.updateMany({ where: { id: { in: m } }, data: { passwordHash: 'set' } });
  await db().person.updateMany({ where: { id: { in: [m[0], owners[0].id] } }, data: { email: null } });
  expect(await countLockedOut(db(), roundId)).toBe(6);
  expect((await admin.call(getDashboardOp, { roundId })).readiness).toContainEqual(
    expect.objectContaining({ kind: 'no-address', examples: ['Manager 1', 'Owner 1'] }),
  );
  overrideSettings({
    OIDC_ISSUER: 'https://login.example.com',
    OIDC_CLIENT_ID: 'id',
    OIDC_CLIENT_SECRET: 'secret',
  });
  expect(await countLockedOut(db(), roundId)).toBe(2);
});
