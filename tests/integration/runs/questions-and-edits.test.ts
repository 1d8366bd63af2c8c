import { describe, expect, it } from 'vitest';
import { listPublicationsOp, publishRunOp } from '@/lib/domain/api/publications';
import { addRuleOp } from '@/lib/domain/api/rules';
import { askWhyNotOp, getRunBoardOp, getRunFindingsOp, listRunChangesOp } from '@/lib/domain/api/run-reviews';
import { getRunOp, listRunsOp, saveEditedRunOp } from '@/lib/domain/api/runs';
import { db } from '@/lib/server/db';
import { finishRun } from '../../support/company';
import { auditCount, closedRound, publishedRound } from '../../support/staffed-round';

describe('why not?', () => {
  it('shows who would gain and lose, after publishing too, and stays out of the list', async () => {
    const { admin, roundId, runId, e, m, p } = await publishedRound();
    const { id } = await admin.call(askWhyNotOp, {
      runId,
      personId: e[3],
      projectId: p[1],
      partnerId: m[1],
      keepOtherTeams: true,
    });
    await finishRun(id);
    const lost = await admin.call(listRunChangesOp, { runId: id, from: runId, show: 'lost' });
    expect(lost.items.map(({ name }) => name)).toEqual(['Engineer 3', 'Manager 2', 'Project 2']);
    expect(lost.subject).toMatchObject({
      name: 'Engineer 4',
      after: { manager: { id: m[1] }, satisfaction: 1 },
    });

    expect((await admin.call(listRunsOp, { roundId })).items.map((run) => run.id)).toEqual([runId]);
    const { items } = await admin.call(listRunsOp, { roundId, questionsAbout: runId });
    expect(items).toMatchObject([{ id, number: 1, question: { person: { name: 'Engineer 4' } } }]);
    await expect(admin.call(publishRunOp, { runId: id })).rejects.toThrow('only answers a question');
  });

  it('names the rule that prevents it, with its reason', async () => {
    const { admin, roundId, e, m, p, solve } = await closedRound({
      more: ({ e, m }) => ({ [e[0]]: { vetoes: [m[1]] } }),
    });
    await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [e[3], p[0]], reason: 'No clearance' });
    await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [m[0], p[0]], reason: 'Knows the client' });
    const runId = await solve({ settings: { floor: 0.3 } });
    const ask = async (personId, projectId, partnerId) => {
      const { id, obstacles } = await admin.call(askWhyNotOp, { runId, personId, projectId, partnerId });
      expect(id).toBeNull();
      return obstacles;
    };
    expect(await ask(e[3], p[0])).toEqual([
      {
        message: 'Engineer 4 and Project 1 are forbidden to be together.',
        reasons: ['No clearance'],
        rules: [expect.objectContaining({ sentence: 'Engineer 4 and Project 1 may not be together.' })],
      },
    ]);
    expect(await ask(m[1], p[0])).toContainEqual({
      message: 'Project 1 has no room for Manager 2, as it is pinned to Manager 1.',
      reasons: ['Knows the client'],
      rules: [expect.objectContaining({ sentence: 'Manager 1 is pinned to Project 1.' })],
    });
    expect((await ask(e[0], p[1], m[1])).map(({ message }) => message)).toEqual([
      'Engineer 1 vetoes Manager 2.',
      "Engineer 1's satisfaction with Manager 2 and Project 2 would be 0%, not above the minimum of 30%.",
    ]);
    await expect(ask(e[0], p[0])).rejects.toThrow('already');
    await expect(ask(e[0], p[1], e[1])).rejects.toThrow('same side');
  });
});

describe('an edit', () => {
  it('is recomputed and saved as a new run, which needs an acknowledgement', async () => {
    const { admin, roundId, e, m, p, solve } = await closedRound();
    const base = await solve();
    const profile = { title: 'Tester', skills: ['Go'], tags: ['Leeds'] };
    await db().person.update({ where: { id: e[0] }, data: profile });
    const board = await admin.call(getRunBoardOp, { runId: base });
    expect(board.market.engineers).toHaveLength(4);
    expect(board.profiles).toEqual({ [e[0]]: profile });
    expect(await auditCount(roundId, 'run.board-viewed')).toBe(1);
    const teams = [
      { project: p[0], manager: m[0], engineers: [e[0], e[1]] },
      { project: p[1], manager: m[1], engineers: [e[3]] },
    ];
    const { id: runId } = await admin.call(saveEditedRunOp, { runId: base, teams });
    expect(await admin.call(getRunOp, { runId })).toMatchObject({
      ...{ kind: 'edited', state: 'done', base: { id: base } },
      summary: { status: 'unresolved', filled: 3 },
    });
    const [strongest] = (await admin.call(getRunFindingsOp, { runId })).blockingTriples;
    expect(strongest).toMatchObject({ engineer: { id: e[2] }, replaces: { id: e[3] }, tolerated: false });

    await expect(admin.call(publishRunOp, { runId })).rejects.toThrow('Acknowledge');
    await admin.call(publishRunOp, { runId, acknowledge: true });
    const { items } = await admin.call(listPublicationsOp, { roundId });
    expect(items).toMatchObject([
      { publishedBy: 'Ada Admin', acknowledgement: expect.stringMatching(/edited by hand.*not stable/) },
    ]);
  });

  it('is refused if it breaks a rule, even one added since the run', async () => {
    const { admin, roundId, e, m, p, solve } = await closedRound();
    const runId = await solve();
    const save = (engineers) =>
      admin.call(saveEditedRunOp, { runId, teams: [{ project: p[1], manager: m[1], engineers }] });
    await expect(save([e[0], e[1]])).rejects.toThrow('Project 2 has 2 engineers but room for 1');
    await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [e[0], m[1]], reason: 'Family' });
    await expect(save([e[0]])).rejects.toThrow('forbidden');
    expect((await admin.call(listRunsOp, { roundId })).total).toBe(1);
  });
});

it('gives only the reason of the rule in the way, not of another about the same people', async () => {
  const { admin, roundId, e, m, p, solve } = await closedRound();
  const forbid = (agentIds, reason) => admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds, reason });
  await forbid([e[3], m[0], p[0]], 'All three');
  await forbid([e[3], p[0]], 'The two');
  const question = { runId: await solve(), personId: e[3], projectId: p[0], partnerId: m[0] };
  const { obstacles } = await admin.call(askWhyNotOp, question);
  expect(obstacles.map(({ reasons }) => reasons).sort()).toEqual([['All three'], ['The two']]);
});
