import { test, expect } from 'vitest';
import { saveAnswerOp, confirmAnswerOp, getAnswerOp } from '@/lib/domain/api/answers';
import { updatePersonOp } from '@/lib/domain/api/people';
import { publishRunOp, startAmendmentOp } from '@/lib/domain/api/publications';
import { getMyResultOp, listMyRoundsOp } from '@/lib/domain/api/results';
import { closeRoundOp, cancelRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { startRunOp } from '@/lib/domain/api/runs';
import { wordCause, wordNoPlace } from '@/lib/domain/results/word-missed-choices';
import { DEFAULT_SIDE_NAMES } from '@/lib/domain/side-names';
import { addCompany, storeAnswer, finishRun } from '../../support/company';
import { publishedRound } from '../../support/staffed-round';

/**
 * Project 1 has 8 seats and manager 1, and engineers 2 and 3 are pinned to it. Project 2 has manager 2 and one seat.
 * Engineer 1, who reads the result, ranks project 1 first.
 */
async function resultAfter(arrange, settings = {}) {
  const company = await addCompany({ engineers: 3, seats: [8, 1] });
  const { admin, roundId, engineers } = company;
  const [e, m, p] = [engineers, company.managers, company.projects].map((rows) => rows.map(({ id }) => id));
  const rule = (kind, agentIds, more) =>
    admin.call(addRuleOp, { roundId, kind, agentIds, reason: 'Secret', ...more });
  for (const pin of [
    [m[0], p[0]],
    [e[1], p[0]],
    [e[2], p[0]],
  ])
    await rule('pin', pin);
  const answer = (agentId, preferences) => storeAnswer(roundId, agentId, preferences);
  const own = await arrange({ admin, e, m, p, rule, answer });
  if (own !== null) await answer(e[0], { projects: p, ...own });
  await admin.call(closeRoundOp, { roundId });
  const { id: runId } = await admin.call(startRunOp, { roundId, settings });
  await finishRun(runId);
  await admin.call(publishRunOp, { runId, acknowledge: true });
  const view = await engineers[0].call(getMyResultOp, { roundId, agentId: e[0] });
  return { view, words: view.missed.map((choice) => wordCause(choice, view, DEFAULT_SIDE_NAMES)) };
}

const GO = { of: 'skill', name: 'Go', bound: 'at-most', count: 0 };
const BY_RULE = 'A staffing rule decided it.';

test.each([
  [
    'their veto of its manager',
    ({ m }) => ({ vetoes: [m[0]] }),
    'That would have meant working with Manager 1',
  ],
  ['their veto of the pair', ({ m, p }) => ({ vetoes: [[m[0], p[0]]] }), 'You had ruled out Manager 1'],
  ['their pin', ({ e, p, rule }) => rule('pin', [e[0], p[1]]).then(() => ({})), 'HR placed you on Project 2'],
  ['a forbid', ({ e, p, rule }) => rule('forbid', [e[0], p[0]]).then(() => ({})), BY_RULE],
  ['being kept apart', ({ e, rule }) => rule('apart', [e[0], e[1]]).then(() => ({})), BY_RULE],
  ['the manager’s veto', ({ e, m, answer }) => answer(m[0], { vetoes: [e[0]] }).then(() => ({})), BY_RULE],
  ['a size of 2', ({ p, rule }) => rule('size', [p[0]], { max: 2 }).then(() => ({})), 'It had only 2 seats.'],
  [
    'a cap on their skill',
    async ({ admin, e, p, rule }) => {
      await admin.call(updatePersonOp, { personId: e[0], skills: ['Go'] });
      await rule('need', [p[0]], { need: GO });
    },
    'It could take nobody with the skill Go.',
  ],
  [
    'a cap on their tag',
    async ({ admin, e, p, rule }) => {
      await admin.call(updatePersonOp, { personId: e[0], tags: ['Go'] });
      await rule('need', [p[0]], { need: { ...GO, of: 'tag' } });
    },
    BY_RULE,
  ],
])('a first choice that was missed through %s says so, or says nothing', async (cause, arrange, sentence) => {
  const { view, words } = await resultAfter(arrange);
  expect(words).toEqual([expect.stringContaining(sentence)]);
  expect(view.isPlacedByHr).toBe(cause === 'their pin' || undefined);
  expect(JSON.stringify(view)).not.toMatch(/Secret|"tag"/);
});

test('a choice that their own score puts under the minimum says so', async () => {
  const { words } = await resultAfter(
    ({ m, p }) => ({ combinations: [{ with: [m[0], p[0]], satisfaction: 0.1 }] }),
    { floor: 0.2 },
  );
  expect(words[0]).toContain('minimum of 20%');
});

test.each([
  [
    'rule',
    undefined,
    async ({ e, p, rule }) => {
      for (const project of p) await rule('forbid', [e[0], project]);
      return null;
    },
  ],
  ['own-veto', 'only-vetoes', ({ m }) => ({ projects: [], vetoes: m })],
])('someone who ranked nobody and has no place is given the cause: %s', async (noPlace, noScore, arrange) => {
  const { view } = await resultAfter(arrange);
  expect([view.teams, view.noPlace, view.noScore]).toEqual([[], noPlace, noScore]);
});

test('a team whose manager is amended out is told so, and its lists keep their places', async () => {
  const { admin, roundId, engineers, managers, m, p } = await publishedRound({ engineers: 3 });
  const { runId } = await admin.call(startAmendmentOp, { roundId, leavers: [m[0]] });
  await finishRun(runId);
  await admin.call(publishRunOp, { runId, acknowledge: true });

  const view = await engineers[0].call(getMyResultOp, { roundId, agentId: engineers[0].id });
  expect(wordNoPlace(view, DEFAULT_SIDE_NAMES)).toMatch(
    /Project 1.* has ended: its manager left, and no other took over/,
  );
  expect(view.missed).toMatchObject([
    { id: m[0], name: 'Manager 1', place: 1, cause: 'left' },
    { id: m[1], place: 2, cause: 'team-full' },
    { id: p[0], place: 1, cause: 'lost-manager' },
    { id: p[1], place: 2, cause: 'limited' },
  ]);

  expect((await managers[0].call(listMyRoundsOp)).items).toMatchObject([{ isTakenOut: true, result: null }]);
  await expect(managers[0].call(getMyResultOp, { roundId, agentId: m[0] })).rejects.toThrow(
    'taken you out of the round',
  );
  await expect(engineers[0].call(getMyResultOp, { roundId, agentId: m[0] })).rejects.toThrow('not found');
});

test('a veto alone is an answer, and a cancelled round says that it is cancelled', async () => {
  const {
    admin,
    roundId,
    engineers: [me],
    projects,
  } = await addCompany();
  const own = { roundId, agentId: me.id };
  await me.call(saveAnswerOp, { ...own, version: 0, preferences: { vetoes: [projects[0].id] } });
  expect((await me.call(listMyRoundsOp)).items).toMatchObject([{ status: 'saved' }]);
  await me.call(confirmAnswerOp, { ...own, version: 1 });
  expect((await me.call(listMyRoundsOp)).items).toMatchObject([{ status: 'confirmed' }]);
  await admin.call(cancelRoundOp, { roundId });
  await expect(me.call(getAnswerOp, own)).rejects.toThrow('HR has cancelled this round');
});
