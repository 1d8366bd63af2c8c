import { describe, expect, it } from 'vitest';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp, reopenRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp, listRulesOp, removeRuleOp } from '@/lib/domain/api/rules';
import { getRunFindingsOp, listRunChangesOp, listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import { getRunOp, listRunsOp, retryRunOp, startRunOp, startSweepOp, stopRunOp } from '@/lib/domain/api/runs';
import { executeRun } from '@/lib/server/runs/execute-run';
import { solveChecked } from '@/lib/server/runs/solve-checked';
import { finishRun } from '../../support/company';
import { auditCount, closedRound } from '../../support/staffed-round';

const namesOf = (agents) => agents.map(({ name }) => name);

describe('a run', () => {
  it('is summed up by side, and its chart ends on its result', async () => {
    const { admin, solve } = await closedRound();
    const run = await admin.call(getRunOp, { runId: await solve() });
    expect(run).toMatchObject({ number: 1, state: 'done', outdated: false, published: false });
    expect(run.summary).toMatchObject({ status: 'optimal', filled: 3, seats: 3, total: 3 });
    expect(run.summary.sides.engineer).toEqual({
      ...{ count: 4, placed: 3, silent: 0, mean: 1, lowest: 1 },
      histogram: [0, 0, 0, 0, 0, 0, 0, 0, 0, 3],
      choices: [
        { first: 3, topThree: 3 },
        { first: 3, topThree: 3 },
      ],
    });
    expect(run.progress.at(-1)).toMatchObject({ total: 3, bound: 3, stable: true, fraction: 1 });
  });

  it('pages and searches its teams, and audits those views but not polling', async () => {
    const { admin, roundId, solve } = await closedRound();
    const runId = await solve();
    const before = await auditCount(roundId);
    await admin.call(getRunOp, { runId });
    await admin.call(listRunsOp, { roundId });
    expect(await auditCount(roundId)).toBe(before);

    const first = await admin.call(listRunTeamsOp, { runId, pageSize: 1 });
    expect([first.total, namesOf(first.items[0].engineers)]).toEqual([2, ['Engineer 1', 'Engineer 2']]);
    const found = await admin.call(listRunTeamsOp, { runId, search: 'engineer 3' });
    expect(found.items.map(({ project }) => project.name)).toEqual(['Project 2']);
    expect(await auditCount(roundId, 'run.teams-viewed')).toBe(2);
  });

  it('says why each person is not placed and each seat is empty', async () => {
    const { admin, roundId, e, p, solve } = await closedRound();
    const causes = async () =>
      (await admin.call(getRunFindingsOp, { runId: await solve() })).unplaced.map(({ cause, agents }) => [
        cause,
        ...namesOf(agents),
      ]);
    expect(await causes()).toEqual([['no-project', 'Engineer 4']]);
    for (const id of e)
      await admin.call(addRuleOp, { roundId, kind: 'forbid', agentIds: [id, p[1]], reason: 'Frozen' });
    expect(await causes()).toEqual([
      ['forbid', 'Engineer 3', 'Engineer 4'],
      ['forbid', 'Manager 2'],
      ['forbid', 'Project 2'],
    ]);
  });

  it('says why it failed, and can be retried', async () => {
    const { admin, roundId } = await closedRound();
    const { id: runId } = await admin.call(startRunOp, { roundId, settings: { tau: 0.08 } });
    await executeRun(runId, () => Promise.reject(new Error('Out of memory.')));
    expect(await admin.call(getRunOp, { runId })).toMatchObject({ state: 'failed', error: 'Out of memory.' });
    const { id } = await admin.call(retryRunOp, { runId });
    await finishRun(id);
    expect(await admin.call(getRunOp, { runId: id })).toMatchObject({
      number: 2,
      state: 'done',
      settings: { tau: 0.08 },
    });
  });

  it('keeps its best when stopped, and fails if it had not begun', async () => {
    const { admin, roundId } = await closedRound();
    const { id: running } = await admin.call(startRunOp, { roundId });
    await executeRun(running, async ({ market }, _, stop) => {
      const stopped = new Promise((resolve) => stop.addEventListener('abort', resolve));
      await admin.call(stopRunOp, { runId: running });
      await stopped;
      return solveChecked(market, {});
    });
    expect(await admin.call(getRunOp, { runId: running })).toMatchObject({
      state: 'done',
      stopRequested: true,
    });

    const { id: waiting } = await admin.call(startRunOp, { roundId });
    await admin.call(stopRunOp, { runId: waiting });
    await finishRun(waiting);
    expect(await admin.call(getRunOp, { runId: waiting })).toMatchObject({ state: 'failed', summary: null });
  });

  it('is outdated once the round reopens, and stays so after the next close', async () => {
    const { admin, roundId, solve } = await closedRound();
    const runId = await solve();
    for (const op of [reopenRoundOp, closeRoundOp]) {
      await admin.call(op, { roundId });
      expect((await admin.call(getRunOp, { runId })).outdated).toBe(true);
      await expect(admin.call(publishRunOp, { runId })).rejects.toMatchObject({ status: 409 });
    }
  });
});

it('sweeps a setting, and counts those who set their own balance', async () => {
  const { admin, roundId, solve } = await closedRound({ more: ({ e }) => ({ [e[0]]: { gamma: 0.9 } }) });
  await solve();
  const sweep = await admin.call(startSweepOp, { roundId, varies: 'gamma' });
  for (const id of sweep.runIds) await finishRun(id);
  const { items } = await admin.call(listRunsOp, { roundId, sweepId: sweep.id });
  expect(items.map((run) => run.settings.gamma)).toEqual([0.9, 0.7, 0.5, 0.3, 0.1]);
  expect(items[0].summary.ownBalance).toBe(1);
  expect((await admin.call(listRunsOp, { roundId })).total).toBe(6);
});

describe('rules', () => {
  it('bind the next run, and a comparison shows who moved', async () => {
    const { admin, roundId, e, p, solve } = await closedRound();
    const from = await solve();
    await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [p[1], e[3]], reason: 'Promised' });
    const runId = await solve({ settings: { tau: 1 } });
    const moved = await admin.call(listRunChangesOp, { runId, from });
    expect(
      moved.items.map(({ name, before, after }) => [name, before.project?.name, after.project?.name]),
    ).toEqual([
      ['Engineer 3', 'Project 2', undefined],
      ['Engineer 4', undefined, 'Project 2'],
    ]);
    expect(moved.counts).toEqual({ moved: 2, gained: 1, lost: 3 });
    await expect(admin.call(publishRunOp, { runId: from })).rejects.toThrow(
      'Engineer 4 is pinned to Project 2',
    );
  });

  it('have their contradictions named before solving', async () => {
    const { admin, roundId, e, p } = await closedRound();
    const pin = (project) =>
      admin.call(addRuleOp, { roundId, kind: 'pin', agentIds: [e[0], project], reason: 'Needed' });
    await pin(p[0]);
    const { id: ruleId } = await pin(p[1]);
    const { items, contradictions } = await admin.call(listRulesOp, { roundId });
    expect(contradictions).toEqual([
      expect.stringContaining('Engineer 1 is pinned to more than one project'),
    ]);
    expect(items.map((rule) => rule.clashes)).toEqual([true, true]);
    await expect(admin.call(startRunOp, { roundId })).rejects.toThrow(contradictions[0]);
    // The refusal shows them too, so it is on the record like the list.
    expect(await auditCount(roundId, 'rule.contradictions-viewed')).toBe(2);
    await admin.call(removeRuleOp, { ruleId });
    expect((await admin.call(listRulesOp, { roundId })).contradictions).toEqual([]);
  });

  it('must make sense, have a reason and be new', async () => {
    const { admin, roundId, e, m, p } = await closedRound();
    const add = (kind, agentIds, reason = 'Because') =>
      admin.call(addRuleOp, { roundId, kind, agentIds, reason });
    await expect(add('pin', [e[0], m[0]])).rejects.toThrow('one person to one project');
    await expect(add('forbid', [e[0], e[1]])).rejects.toThrow('different side');
    await expect(add('forbid', [e[0], admin.id])).rejects.toThrow('take part');
    await expect(add('forbid', [e[0], m[0]], ' ')).rejects.toThrow('reason');
    await add('forbid', [e[0], m[0], p[0]]);
    await expect(add('forbid', [p[0], e[0], m[0]])).rejects.toThrow('already');
  });
});
