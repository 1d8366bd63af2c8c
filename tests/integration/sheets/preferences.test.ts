import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { exportPreferencesOp, preferencesTemplateOp } from '@/lib/domain/api/exports';
import { importPreferencesOp, previewMarketOp, previewPreferencesOp } from '@/lib/domain/api/imports';
import { changeParticipantsOp } from '@/lib/domain/api/participants';
import { closeRoundOp, createRoundOp, getRoundOp } from '@/lib/domain/api/rounds';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { sealOf } from '@/lib/matching/market/seal';
import { db } from '@/lib/server/db';
import { buildMarket } from '@/lib/server/rounds/build-market';
import { readRules } from '@/lib/server/rules/read-ruling';
import { addCompany, addPerson, storeAnswer } from '../../support/company';
import { answersIn, EXPECTED, sample } from '../../unit/sheets/sheet-samples';
import { importMarket, importPreferences, importRoster, pasted, uploaded } from '../../support/imports';
import { auditOf, downloaded } from './importing';

let admin;
beforeAll(async () => {
  admin = await addPerson('Ada Admin', ['admin']);
  await importRoster(admin, { file: uploaded(sample('roster.csv')) });
});

/** A round's market and rules, under the roster's ids. */
async function storedMarket(roundId) {
  const market = await buildMarket(db(), roundId);
  const rows = [...(await db().person.findMany()), ...(await db().project.findMany())];
  const rosterIds = new Map(rows.map(({ id, externalId }) => [id, externalId]));
  const json = JSON.stringify({ ...market, ...(await readRules(db(), roundId, market)).rules });
  return JSON.parse(json.replace(/(per|prj)_\w{12}/g, (id) => rosterIds.get(id)));
}
const answerOf = (roundId, agentId) => db().answer.findFirst({ where: { roundId, agentId } });

test.each(Object.entries(EXPECTED))('%s gives its lists', async (name, { options, lists }) => {
  const { id: roundId } = await admin.call(createRoundOp, { name, everyone: true });
  await importPreferences(admin, { roundId, files: [uploaded(sample(name))], best: options[1] });
  expect(answersIn(await storedMarket(roundId))).toEqual(lists);
});

test('an import replaces only the lists it gives, says so first, and is marked and audited', async () => {
  const {
    admin,
    engineers: [ann],
    managers,
    projects,
    roundId,
  } = await addCompany();
  await storeAnswer(roundId, ann.id, { projects: [projects[0].id], managers: [managers[0].id], gamma: 0.7 });
  const files = [pasted(`Email,Choice 1\n${ann.email},${projects[1].id}`)];
  const { preview } = await importPreferences(admin, { roundId, files });

  expect(preview.replaced).toEqual([
    { name: ann.name, isOwn: true, detail: 'Replaces the list of projects.' },
  ]);
  expect(preview.examples[0].lines).toEqual(['Projects, best first: Project 2']);
  expect(await answerOf(roundId, ann.id)).toMatchObject({
    preferences: { projects: [projects[1].id], managers: [managers[0].id], gamma: 0.7 },
    source: 'imported',
    version: 2,
  });
  expect((await auditOf(admin.id)).slice(-2)).toEqual(['answers.import-previewed', 'answers.imported']);
});

test('an answer given after the preview is not overwritten unseen, and a closed round takes nothing', async () => {
  const {
    admin,
    engineers: [ann],
    projects,
    roundId,
  } = await addCompany();
  const input = { roundId, files: [pasted(`Email,Choice 1\n${ann.email},${projects[1].id}`)] };
  const { fingerprint } = await admin.call(previewPreferencesOp, input);
  await storeAnswer(roundId, ann.id, { projects: [projects[0].id] });
  await expect(admin.call(importPreferencesOp, { ...input, fingerprint })).rejects.toMatchObject({
    code: 'conflict',
  });

  await admin.call(closeRoundOp, { roundId });
  await expect(admin.call(importPreferencesOp, { ...input, fingerprint })).rejects.toMatchObject({
    code: 'wrong-state',
  });
  expect(await answerOf(roundId, ann.id)).toMatchObject({ source: 'own', version: 1 });
});

test('someone withdrawn, or too many vetoes, keeps the whole file out until it is settled', async () => {
  const {
    admin,
    engineers: [ann, bob],
    projects: [kept, gone],
    roundId,
  } = await addCompany({ round: { maxVetoes: 0 } });
  await admin.call(changeParticipantsOp, { roundId, remove: [gone.id] });
  const files = [
    pasted(`Email,Choice 1,Choice 2\n${ann.email},${gone.id},${kept.id}\n${bob.email},${kept.id},`),
  ];
  await expect(importPreferences(admin, { roundId, files })).rejects.toThrow(
    /row 2, column B: Project 2 is not a candidate/,
  );
  const vetoes = [pasted(`Email,Vetoes\n${ann.email},${kept.id}`)];
  await expect(importPreferences(admin, { roundId, files: vetoes })).rejects.toThrow(/this round allows 0/);
  expect(await db().answer.count({ where: { roundId } })).toBe(0);

  const { problems } = await admin.call(previewPreferencesOp, { roundId, files });
  await importPreferences(admin, { roundId, files, names: [{ text: problems[0].question.text, id: null }] });
  expect((await answerOf(roundId, ann.id)).preferences).toEqual({ projects: [kept.id] });
});

test('someone who is deactivated is named as such, and is no rival to a namesake', async () => {
  const {
    admin,
    engineers: [ann],
    projects,
    roundId,
  } = await addCompany();
  const [leaver, namesake] = [
    await addPerson('Lee Gone', ['engineer']),
    await addPerson('Ann Twice', ['engineer']),
  ];
  await db().person.update({ where: { id: ann.id }, data: { name: 'Ann Twice' } });
  await db().person.updateMany({ where: { id: { in: [leaver.id, namesake.id] } }, data: { active: false } });
  const files = [pasted(`Name,Choice 1\nAnn Twice,${projects[0].id}\nLee Gone,${projects[0].id}`)];
  const { problems } = await admin.call(previewPreferencesOp, { roundId, files });
  expect(problems.map(({ message }) => message)).toEqual(['Lee Gone is deactivated, and so takes no part.']);
});

test.each(['csv', 'xlsx'])('exported preferences import back unchanged, as %s', async (format) => {
  const {
    admin,
    engineers,
    managers: [m1, m2],
    projects: [p1, p2],
    roundId,
  } = await addCompany();
  await storeAnswer(roundId, engineers[0].id, {
    managers: [[m1.id, m2.id].sort()],
    projects: { [p1.id]: 2.5, [p2.id]: 0 },
    gamma: 'second',
    combinations: [{ with: [m1.id, p2.id], satisfaction: 1 / 3 }],
    vetoes: [m2.id, [m1.id, p1.id]],
  });
  await storeAnswer(roundId, p1.id, { engineers: [engineers[2].id, engineers[1].id], gamma: 0.25 });
  const files = [uploaded(await downloaded(admin, exportPreferencesOp, { roundId, format }))];
  expect(await auditOf(admin.id)).toContain('answers.exported');
  expect(await importPreferences(admin, { roundId, files })).toMatchObject({
    preview: { problems: [] },
    answers: { unchanged: 2 },
  });
  expect(await answerOf(roundId, p1.id)).toMatchObject({ source: 'own', version: 1 });

  const copy = await admin.call(createRoundOp, { name: 'Copy', copyOf: roundId });
  await importPreferences(admin, { roundId: copy.id, files });
  expect(sealOf(await buildMarket(db(), copy.id))).toBe(sealOf(await buildMarket(db(), roundId)));
});

test('a filled-in template imports', async () => {
  const {
    admin,
    engineers: [ann],
    projects,
    roundId,
  } = await addCompany();
  const template = String(await downloaded(admin, preferencesTemplateOp, { roundId, format: 'csv' }));
  const filled = template.replace(
    `${ann.name},engineer,,`,
    `${ann.name},engineer,${projects[1].id},${projects[0].id}`,
  );
  await importPreferences(admin, { roundId, files: [pasted(filled)] });
  expect((await answerOf(roundId, ann.id)).preferences).toEqual({
    projects: [projects[1].id, projects[0].id],
  });
});

test('a market file becomes a draft with the same market, and its agents join the roster once', async () => {
  const market = {
    ...JSON.parse(readFileSync('tests/fixtures/markets/paper-company.json', 'utf8')),
    pins: [['A1', 'C1']],
    forbids: [['A2', 'B1']],
  };
  const input = { file: pasted(JSON.stringify(market)), name: 'Paper' };
  const { roundId, preview } = await importMarket(admin, input);
  expect(preview).toMatchObject({ sides: { engineer: { added: 15 } }, answers: 32, rules: 2 });
  expect(await admin.call(getRoundOp, { roundId })).toMatchObject({
    state: 'draft',
    settings: { floor: 0.2 },
  });
  const stored = await storedMarket(roundId);
  expect(sealOf(stored)).toBe(sealOf(parseMarket(market).market));
  expect(stored).toMatchObject({ pins: market.pins, forbids: market.forbids });
  expect((await importMarket(admin, input)).preview.sides.engineer).toEqual({ matched: 15, added: 0 });
  expect(await auditOf(admin.id)).toContain('market.imported');
});

test('the team rules of a market file become the round’s, and only those with no counterpart are left out', async () => {
  const agents = (...ids) => ids.map((id) => ({ id }));
  const kept = { loads: { N1: 3, N2: 2 }, required: ['Q1'], together: [['F1', 'F3']] };
  const counterparts = [
    { when: ['F2'], add: 10 },
    { when: ['Q2'], add: 2 },
  ];
  const market = {
    format: 'tercet-market/1',
    settings: { fairness: 1 },
    engineers: agents('F1', 'F2', 'F3'),
    managers: agents('N1', 'N2'),
    projects: [
      { id: 'Q1', seats: 3 },
      { id: 'Q2', seats: 2 },
    ],
    groups: { cleared: ['F1', 'F2'] },
    quotas: [
      { min: 2 },
      { project: 'Q1', group: 'cleared', min: 1, max: 1 },
      { project: 'Q1', group: 'cleared', max: 2 },
    ],
    bonuses: [...counterparts, { when: ['F1', 'Q1'], add: 0.1 }],
    ...kept,
  };
  const bring = (changes) =>
    importMarket(admin, { file: pasted(JSON.stringify({ ...market, ...changes })), name: 'Ruled' });
  const { roundId, preview } = await bring({});
  expect(preview.problems).toMatchObject([{ message: expect.stringContaining('left out: 1 of "bonuses".') }]);
  const round = await db().round.findUnique({ where: { id: roundId } });
  expect(round.settings).not.toHaveProperty('fairness');
  expect(round.aims.fairness).toBe(1);
  const stored = await storedMarket(roundId);
  expect(stored).toMatchObject(kept);
  expect(stored.groups['group-1'].sort()).toEqual(['F1', 'F2']);
  const counted = { project: 'Q1', group: 'group-1' };
  expect(new Set(stored.quotas)).toEqual(
    new Set([{ min: 2 }, { ...counted, min: 1 }, { ...counted, max: 1 }]),
  );
  expect(new Set(stored.bonuses)).toEqual(new Set(counterparts));

  expect((await bring({})).preview.tags).toEqual(['cleared']);
  await bring({ groups: { cleared: ['F1'] } });
  const tagsOf = async (externalId) => (await db().person.findUnique({ where: { externalId } })).tags;
  expect([await tagsOf('F1'), await tagsOf('F2')]).toEqual([['cleared', 'cleared (2)'], ['cleared']]);
});

test('a market never takes over an id that is someone else’s, and a broken one says why', async () => {
  const market = {
    format: 'tercet-market/1',
    engineers: [{ id: 'E1', name: 'Stranger' }],
    managers: [],
    projects: [],
  };
  const input = { file: pasted(JSON.stringify(market)), name: 'Clash' };
  await expect(importMarket(admin, input)).rejects.toThrow(/has the id of Zoë Sample/);
  await importMarket(admin, { ...input, allNew: true });
  expect(await db().person.findFirst({ where: { name: 'Stranger' } })).toMatchObject({
    externalId: null,
    roles: ['engineer'],
  });

  const problemOf = async (text) =>
    (await admin.call(previewMarketOp, { file: pasted(text) })).problems[0].message;
  expect(await problemOf('id,name')).toMatch(/is JSON, and this is not/);
  expect(await problemOf('{}')).toMatch(/"format" must be/);
});
