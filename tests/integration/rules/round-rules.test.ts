import { expect, it } from 'vitest';
import { changeParticipantsOp, getDashboardOp } from '@/lib/domain/api/participants';
import { erasePersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { checkPublicationOp } from '@/lib/domain/api/publications';
import { createRoundOp, getRoundOp } from '@/lib/domain/api/rounds';
import {
  addRuleOp,
  listRulesOp,
  listStandingNeedsOp,
  previewRuleOp,
  removeRuleOp,
} from '@/lib/domain/api/rules';
import { askWhyNotOp, getRunFindingsOp, listRunRulesOp, listRunTeamsOp } from '@/lib/domain/api/run-reviews';
import {
  downloadRunMarketOp,
  downloadRunResultOp,
  getRunOp,
  retryRunOp,
  saveEditedRunOp,
} from '@/lib/domain/api/runs';
import { checkMatching, solveMarket } from '@/lib/matching/public-api';
import { db } from '@/lib/server/db';
import { finishRun } from '../../support/company';
import { closedFirm, SECURITY } from '../../support/firm';

const sentences = ({ items }) => items.map(({ sentence }) => sentence);

it('does the arithmetic of too few managers, and its remedy staffs every project', async () => {
  const { admin, roundId, solve, teamsOf } = await closedFirm({ engineers: 5 });
  const supply = async () =>
    (await admin.call(getDashboardOp, { roundId })).readiness.filter(({ kind }) => kind.startsWith('few-'));
  const before = await supply();
  expect(before.map(({ message }) => message)).toEqual([
    'Only 2 managers for 3 projects: 1 project will stay unstaffed.',
    '5 engineers for 6 seats, but at most 4 can be filled: at least 1 engineer will not be placed, and 2 seats will stay empty.',
  ]);
  expect(before[0].remedy.label).toBe('Let each lead 2');
  await admin.call(addRuleOp, { roundId, ...before[0].remedy.add });
  expect(await supply()).toMatchObject([
    { severity: 'note', message: '5 engineers for 6 seats: 1 will stay empty.' },
  ]);
  expect(await teamsOf(await solve())).toEqual({
    'Project 1': [1, 2],
    'Project 2': [3, 4],
    'Project 3': [5],
  });
});

it('warns of a need that nobody can meet, and of a skill that is too scarce', async () => {
  const { admin, roundId, rule, setProject } = await closedFirm();
  await setProject(0, { needs: [{ ...SECURITY, name: 'Cobol' }] });
  await rule('need', [], { need: { ...SECURITY, count: 2 } });
  const { readiness } = await admin.call(getDashboardOp, { roundId });
  expect(readiness.find(({ kind }) => kind === 'unmeetable').obstacles).toMatchObject([
    {
      message: 'Project 1 will stay unstaffed.',
      rules: [
        { sentence: 'Project 1 needs at least 1 with the skill Cobol.', remedy: { add: { kind: 'waiver' } } },
      ],
    },
  ]);
  expect(readiness.find(({ kind }) => kind === 'scarce').message).toBe(
    '2 projects need 4 engineers with the skill Security between them, and the round has 2: at least 1 will stay unstaffed.',
  );
});

it('keeps a standing need, fixes whom it counts, and lets one round set it aside', async () => {
  const { admin, roundId, e, rule, setProject, solve, teamsOf } = await closedFirm();
  await rule('load', [], { max: 2 });
  await setProject(1, { needs: [SECURITY] });
  const runId = await solve();
  expect((await teamsOf(runId))['Project 2'].filter((number) => number === 1 || number === 6)).toHaveLength(
    1,
  );
  const { items } = await admin.call(listRunTeamsOp, { runId });
  expect(items.map(({ needs }) => needs)).toEqual([
    [],
    [{ text: 'At least 1 with the skill Security', met: true }],
    [],
  ]);

  await db().person.updateMany({ where: { id: { in: e } }, data: { skills: [] } });
  expect((await admin.call(listRunRulesOp, { runId })).items[0].covers.names).toEqual([
    'Engineer 1',
    'Engineer 6',
  ]);
  expect((await admin.call(checkPublicationOp, { runId })).refusal).toBeNull();

  const [standing] = (await admin.call(listStandingNeedsOp, { roundId })).items;
  expect(standing.covers.summary).toBe('Counts 0 engineers with the skill Security.');
  await admin.call(addRuleOp, { roundId, ...standing.remedy.add });
  expect((await admin.call(listStandingNeedsOp, { roundId })).items).toMatchObject([{ overridden: true }]);
  expect((await teamsOf(await solve()))['Project 2']).toEqual([3, 4]);
});

it('keeps every kind of rule, in files that check and solve alike offline and name no tag', async () => {
  const { admin, roundId, e, m, p, rule, setProject, solve, teamsOf } = await closedFirm({
    engineers: 7,
    silent: [5],
  });
  await db().person.updateMany({ where: { id: { in: e.slice(3) } }, data: { tags: ['Clearance'] } });
  await setProject(2, { ownerId: m[1] });
  await rule('load', [m[0]], { max: 2 });
  await rule('owners');
  await rule('apart', [e[0], e[1]]);
  await rule('together', [e[1], e[2]]);
  await rule('first', [e[5]], { reason: 'On leave' });
  await rule('need', [p[2]], { need: { of: 'tag', name: 'clearance', bound: 'only' } });
  await rule('size', [], { min: 2 });
  expect(sentences(await admin.call(listRulesOp, { roundId })).sort()).toEqual([
    'Any manager who owns a project leads it.',
    'Every team needs at least 2 engineers.',
    'Keep Engineer 1 and Engineer 2 apart.',
    'Keep Engineer 2 and Engineer 3 together.',
    'Manager 1 can lead 2 projects.',
    'Place Engineer 6 first.',
    'Project 3 may have only people tagged clearance.',
  ]);

  const runId = await solve({ aims: { fairness: 2 } });
  const teams = await teamsOf(runId);
  expect(Object.values(teams)).toContainEqual([2, 3]);
  expect(Object.values(teams).flat()).toContain(6);
  expect(Math.min(...teams['Project 3'])).toBeGreaterThan(3);
  const [market, result] = await Promise.all(
    [downloadRunMarketOp, downloadRunResultOp].map(async (op) => (await admin.raw(op, { runId })).json()),
  );
  expect(result.teams.find(({ project }) => project === p[2]).manager).toBe(m[1]);
  expect(checkMatching(market, result.teams)).toMatchObject({
    valid: true,
    stable: true,
    score: result.score,
  });
  expect((await solveMarket(market)).teams).toEqual(result.teams);
  expect(JSON.stringify([market, result])).not.toMatch(/clearance/i);
});

it('names a clash that only the search finds by its sentences, and each can be relaxed', async () => {
  const { admin, e, p, rule, setProject, solve } = await closedFirm();
  await setProject(0, { priority: 'must', needs: [SECURITY] });
  await rule('forbid', [e[0], p[0]], { reason: 'Audits it' });
  await rule('forbid', [e[5], p[0]]);
  const runId = await solve();
  const causes = async () => (await admin.call(getRunFindingsOp, { runId })).obstacles[0].rules;
  const before = await causes();
  expect(before.map(({ sentence, remedy }) => `${sentence} ${remedy.label}`).sort()).toEqual([
    'Engineer 1 and Project 1 may not be together. Remove the rule',
    'Engineer 6 and Project 1 may not be together. Remove the rule',
    'Project 1 must run. Set aside for this round',
    'Project 1 needs at least 1 with the skill Security. Set aside for this round',
  ]);
  await admin.call(removeRuleOp, {
    ruleId: before.find(({ reason }) => reason === 'Audits it').remedy.removeRuleId,
  });
  expect((await causes()).filter(({ relaxed }) => relaxed)).toMatchObject([{ remedy: null }]);
  const { id } = await admin.call(retryRunOp, { runId });
  await finishRun(id);
  expect((await admin.call(getRunOp, { runId: id })).summary.status).toBe('optimal');
});

it('takes new seats after closing, by sealing the same answers again', async () => {
  const { admin, roundId, e, p, rule, solve, teamsOf } = await closedFirm();
  const runId = await solve();
  await rule('priority', [p[0]], { priority: 'must' });
  await rule('size', [p[0]], { min: 4 });
  await expect(solve()).rejects.toThrow(
    'Project 1 must run. Project 1 needs at least 4 engineers. Project 1 has room for 2.',
  );
  const { remedy } = (await admin.call(listRulesOp, { roundId })).obstacles[0].rules.at(-1);
  expect(remedy).toEqual({ label: 'Give it 4 seats', seats: { projectId: p[0], seats: 4 } });

  await admin.call(changeParticipantsOp, { roundId, add: [{ agentId: p[0], side: 'project', seats: 4 }] });
  expect((await admin.call(getRoundOp, { roundId })).state).toBe('closed');
  expect((await admin.call(getRunOp, { runId })).outdated).toBe(true);
  expect((await teamsOf(await solve()))['Project 1']).toHaveLength(4);
  for (const change of [{ remove: [e[0]] }, { add: [{ agentId: e[0], side: 'engineer' }] }])
    await expect(admin.call(changeParticipantsOp, { roundId, ...change })).rejects.toThrow(
      'cannot change who takes part',
    );
});

it('holds edits, questions and publishing to the rules', async () => {
  const { admin, e, m, p, rule, solve } = await closedFirm();
  const { id: ruleId } = await rule('load', [], { max: 2 });
  const early = await solve();
  await rule('need', [p[1]], { need: { ...SECURITY, bound: 'at-most', count: 0 } });
  await rule('apart', [e[0], e[1]]);
  const refusalOf = async (runId) => (await admin.call(checkPublicationOp, { runId })).refusal;
  expect(await refusalOf(early)).toContain('added since: Keep Engineer 1 and Engineer 2 apart.');

  const runId = await solve();
  const teams = [{ project: p[1], manager: m[0], engineers: [e[0]] }];
  await expect(admin.call(saveEditedRunOp, { runId, teams })).rejects.toThrow(
    'Project 2 has 1 engineer with the skill Security, but may have at most 0.',
  );
  const { obstacles } = await admin.call(askWhyNotOp, { runId, personId: e[5], projectId: p[1] });
  expect(obstacles[0].rules.map(({ sentence }) => sentence)).toContain(
    'Project 2 may have nobody with the skill Security.',
  );
  expect(await refusalOf(runId)).toBeNull();
  await admin.call(removeRuleOp, { ruleId });
  expect(await refusalOf(runId)).toMatch(/added since: Manager \d can lead 1 project\./);
});

it('previews a rule, replaces one on the same subject, and refuses nonsense', async () => {
  const { admin, roundId, e, m, p, rule } = await closedFirm({ engineers: 4 });
  await rule('load', [], { max: 2 });
  expect(await admin.call(previewRuleOp, { roundId, kind: 'load', max: 3 })).toMatchObject({
    sentence: 'Each manager can lead 3 projects.',
    replaces: 'Each manager can lead 2 projects.',
  });
  expect((await admin.call(previewRuleOp, { roundId, kind: 'even' })).covers.names[0]).toBe(
    'Project 1: at most 2 engineers',
  );
  await rule('load', [], { max: 3 });
  await expect(rule('load', [], { max: 3 })).rejects.toThrow('already has this rule');
  await expect(rule('size', [p[0]], { min: 3, max: 2 })).rejects.toThrow(
    'The smallest size, 3, is above the largest, 2.',
  );
  await expect(rule('together', [e[0], m[0]])).rejects.toThrow('about engineers who take part');
  await expect(rule('apart', [e[0], e[0]])).rejects.toThrow('each named once');
  await expect(rule('need', [p[0]])).rejects.toThrow('needs a fitting “need”');
  expect(sentences(await admin.call(listRulesOp, { roundId }))).toEqual([
    'Each manager can lead 3 projects.',
  ]);
});

it('tells two namesakes of one round apart in a sentence', async () => {
  const { admin, roundId, e, rule } = await closedFirm();
  for (const [index, title] of ['Tester', 'Designer'].entries())
    await admin.call(updatePersonOp, { personId: e[index], name: 'Sam Lee', title });
  await rule('apart', e.slice(0, 3));
  expect(sentences(await admin.call(listRulesOp, { roundId }))).toEqual([
    'Keep Sam Lee (Tester), Sam Lee (Designer) and Engineer 3 apart.',
  ]);
});

it('copies rules on request, and erasure reaches tags, reasons and who was counted', async () => {
  const { admin, roundId, e, p, rule, solve } = await closedFirm();
  const personId = e[2];
  await admin.call(updatePersonOp, { personId, name: 'Zora Quill' });
  await db().person.update({ where: { id: personId }, data: { tags: ['Probation'] } });
  await rule('apart', [e[0], e[1], personId], { reason: 'They quarrel' });
  await rule('first', [personId]);
  await rule('need', [p[0]], {
    need: { of: 'tag', name: 'Probation', bound: 'at-most' },
    reason: 'Because of zora quill',
  });
  const runId = await solve();
  await admin.call(updatePersonOp, { personId, active: false });
  await admin.call(erasePersonOp, { personId });

  const shown = [await admin.call(listRulesOp, { roundId }), await admin.call(listRunRulesOp, { runId })];
  expect(JSON.stringify(shown)).not.toMatch(/zora|quarrel/i);
  expect(shown.flatMap(({ items }) => items.flatMap(({ covers }) => covers?.names ?? []))).toEqual([]);
  expect(JSON.stringify(await db().auditEvent.findMany({ where: { roundId } }))).not.toMatch(/probation/i);

  const copied = async (more) => {
    const { id } = await admin.call(createRoundOp, { name: 'Autumn', copyOf: roundId, ...more });
    return sentences(await admin.call(listRulesOp, { roundId: id })).sort();
  };
  expect(await copied()).toEqual([]);
  expect(await copied({ copyRules: true })).toEqual([
    'Keep Engineer 1 and Engineer 2 apart.',
    'Project 1 may have nobody tagged Probation.',
  ]);
});
