import { expect, test } from 'vitest';
import {
  confirmAnswerOp,
  downloadDeadlineOp,
  getAnswerOp,
  listCandidatesOp,
  listNamesakesOp,
  saveAnswerOp,
} from '@/lib/domain/api/answers';
import { changeParticipantsOp, getDashboardOp, listParticipantsOp } from '@/lib/domain/api/participants';
import { updatePersonOp } from '@/lib/domain/api/people';
import { updateProjectOp } from '@/lib/domain/api/projects';
import { listMyRoundsOp } from '@/lib/domain/api/results';
import { createRoundOp, openRoundOp, sendRemindersOp, updateRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { db } from '@/lib/server/db';
import { addCompany, addPerson, storeAnswer } from '../../support/company';
import { mailed, publishedRound } from '../../support/staffed-round';

const idsOf = (rows) => rows.map(({ id }) => id);
const ownPart = (roundId, { id }) => ({ roundId, agentId: id });

test('suggestions come from the reader’s own teams and skills, and the API still starts from A', async () => {
  const { admin, engineers, managers, owners, e, m, p, roundId: first } = await publishedRound();
  const newcomer = await addPerson('A Newcomer', ['engineer']);
  await admin.call(updatePersonOp, { personId: e[3], title: 'Tester', skills: ['Go', 'Rust'] });
  await admin.call(updatePersonOp, { personId: e[2], skills: ['Go'] });
  await admin.call(updatePersonOp, { personId: m[1], skills: ['rust'] });
  await admin.call(updateProjectOp, { projectId: p[0], skills: ['Go'] });
  const { id: roundId } = await admin.call(createRoundOp, { name: 'Autumn', copyOf: first });
  await admin.call(changeParticipantsOp, { roundId, add: [{ agentId: newcomer.id, side: 'engineer' }] });
  await admin.call(openRoundOp, { roundId });

  const list = async (reader, agentId, filters) =>
    (await reader.call(listCandidatesOp, { roundId, agentId, side: 'engineer', ...filters })).items;
  const reasons = async (reader, agentId = reader.id, side = 'engineer') =>
    Object.fromEntries(
      (await list(reader, agentId, { side, order: 'suggested' })).flatMap(({ id, suggestion }) =>
        suggestion ? [[id, suggestion.reason]] : [],
      ),
    );
  expect(await reasons(managers[1])).toEqual({
    [e[2]]: 'present-team',
    [e[3]]: 'own-skills',
    [newcomer.id]: 'newcomer',
  });
  expect(await reasons(owners[0], p[0])).toMatchObject({ [e[0]]: 'present-team', [e[2]]: 'project-skills' });
  expect(await reasons(engineers[0], e[0], 'manager')).toEqual({ [m[0]]: 'present-team' });

  // HR has moved two people since the publication.
  for (const personId of [e[0], m[1]]) await admin.call(updatePersonOp, { personId, presentProjectId: p[1] });
  expect(await reasons(engineers[0], e[0], 'manager')).toEqual({
    [m[1]]: 'present-team',
    [m[0]]: 'past-team',
  });

  const found = async (filters) => idsOf(await list(managers[0], m[0], filters));
  expect(await found({})).toEqual([newcomer.id, ...e]);
  expect(await found({ skills: 'go' })).toEqual([e[2], e[3]]);
  expect(await found({ skills: 'go,Rust' })).toEqual([e[3]]);
  expect(await found({ title: 'tester' })).toEqual([e[3]]);
});

test('a card shows today’s size, skill needs and load, and tells namesakes apart', async () => {
  const { admin, engineers, managers, projects, roundId } = await addCompany({ seats: [4, 1] });
  const mine = ownPart(roundId, engineers[0]);
  const cards = async (side, search = '') =>
    (await engineers[0].call(listCandidatesOp, { ...mine, side, search })).items;
  expect((await cards('project'))[0].team).toEqual({ minTeam: 1, maxTeam: 4, needs: [] });

  const need = { of: 'skill', name: 'Go', bound: 'at-least', count: 1 };
  await admin.call(updateProjectOp, {
    projectId: projects[0].id,
    minTeam: 2,
    needs: [need, { ...need, of: 'tag' }],
  });
  await admin.call(addRuleOp, { roundId, kind: 'size', max: 3 });
  expect((await cards('project'))[0].team).toEqual({ minTeam: 2, maxTeam: 3, needs: [need] });

  const [one, other] = idsOf(managers);
  await admin.call(updatePersonOp, { personId: one, name: 'Ann Lee', title: 'Coach', maxProjects: 2 });
  await admin.call(updatePersonOp, { personId: other, name: 'ann lee', email: 'ann.lee2@example.com' });
  expect(await cards('manager', 'coach')).toMatchObject([
    { name: 'Ann Lee', detail: 'Coach', maxProjects: 2 },
  ]);
  await storeAnswer(roundId, mine.agentId, { managers: [one], vetoes: [other] });
  expect((await engineers[0].call(getAnswerOp, mine)).details).toEqual({
    [one]: 'Coach',
    [other]: expect.stringMatching(/^no\. [12]$/),
  });
  expect((await admin.call(listNamesakesOp)).details).toMatchObject({
    [one]: 'Coach',
    [other]: 'ann.lee2@example.com',
  });
  await db().person.update({
    where: { id: other },
    data: { about: 'I joined from the Lisbon office last year.' },
  });
  expect((await engineers[0].call(getAnswerOp, mine)).details[other]).toBe('I joined from the Lisbon offic…');
});

test('a short list counts but gets no receipt, and is picked out and reminded', async () => {
  const { admin, engineers, managers, projects, roundId } = await addCompany({
    managers: 4,
    round: { minListLength: 3 },
  });
  const [brief, full] = engineers;
  // There are only two projects, so two are enough.
  for (const [person, count] of [
    [brief, 2],
    [full, 3],
  ] as const) {
    const preferences = { managers: idsOf(managers).slice(0, count), projects: idsOf(projects) };
    await person.call(saveAnswerOp, { ...ownPart(roundId, person), preferences, version: 0 });
  }
  const confirm = (person) => person.call(confirmAnswerOp, { ...ownPart(roundId, person), version: 1 });
  await expect(confirm(brief)).rejects.toThrow('add 1 more manager.');
  await confirm(full);
  expect((await brief.call(listMyRoundsOp)).items).toMatchObject([{ status: 'saved', isShort: true }]);

  const dashboard = await admin.call(getDashboardOp, { roundId });
  expect(dashboard).toMatchObject({ shortLists: 1, answers: { engineer: { answered: 2 } } });
  expect(dashboard.readiness.find(({ kind }) => kind === 'short-lists').examples).toEqual([brief.name]);
  await admin.call(sendRemindersOp, { roundId });
  const where = { roundId, kind: 'reminder' as const, personId: { in: [brief.id, full.id] } };
  expect(await db().mail.findMany({ where })).toMatchObject([
    { personId: brief.id, body: expect.stringContaining('at least 3 on each list') },
  ]);

  await admin.call(changeParticipantsOp, { roundId, remove: [managers[2].id] });
  expect((await admin.call(listParticipantsOp, { roundId, onlyShort: true })).items).toMatchObject([
    { agentId: brief.id, isShort: true },
    { agentId: full.id, status: 'confirmed' },
  ]);
  expect(await admin.call(createRoundOp, { name: 'Copy', copyOf: roundId })).toMatchObject({
    minListLength: 3,
  });
});

test('a least length asks for no more than there are, and lets one list stay empty', async () => {
  const { admin, engineers, managers, projects, roundId } = await addCompany({
    engineers: 5,
    round: { minListLength: 5 },
  });
  const [indifferent, wary, narrow, pairOnly, silent] = engineers;
  async function answer(person, preferences) {
    await person.call(saveAnswerOp, { ...ownPart(roundId, person), preferences, version: 0 });
    return person.call(confirmAnswerOp, { ...ownPart(roundId, person), version: 1 });
  }
  await answer(indifferent, { projects: idsOf(projects) });
  await answer(wary, { managers: idsOf(managers), projects: idsOf(projects), vetoes: [projects[1].id] });
  await expect(answer(narrow, { projects: [projects[0].id] })).rejects.toThrow('add 1 more project.');
  const combinations = [{ with: [managers[0].id, projects[0].id], satisfaction: 1 }];
  await expect(answer(pairOnly, { combinations })).rejects.toThrow('HR asks for longer lists');

  const { items: short } = await admin.call(listParticipantsOp, { roundId, onlyShort: true });
  expect(short.map(({ agentId }) => agentId).sort()).toEqual(idsOf([narrow, pairOnly]).sort());
  expect((await silent.call(listMyRoundsOp)).items).toMatchObject([{ status: 'silent', isShort: false }]);
});

test('a new default balance is told to those who follow it, until they accept it or HR goes back', async () => {
  const { admin, engineers, managers, roundId } = await addCompany();
  const [follower, independent, latecomer] = engineers;
  const save = (person, gamma) =>
    person.call(saveAnswerOp, {
      ...ownPart(roundId, person),
      preferences: { managers: idsOf(managers), gamma },
      version: 0,
    });
  const setDefault = (gamma) => admin.call(updateRoundOp, { roundId, settings: { gamma } });
  const earlier = () =>
    Promise.all(
      engineers.map(
        async (person) => (await person.call(getAnswerOp, ownPart(roundId, person))).earlierGamma ?? null,
      ),
    );
  const confirm = () => follower.call(confirmAnswerOp, { ...ownPart(roundId, follower), version: 1 });
  await save(follower, undefined);
  await confirm();
  await save(independent, 0.5);

  await setDefault(0.5);
  await setDefault(0.9);
  expect(await mailed(roundId, 'rebalanced')).toEqual([follower.id]);
  expect((await follower.call(listMyRoundsOp)).items).toMatchObject([{ isRebalanced: true }]);
  await save(latecomer, undefined);
  expect(await earlier()).toEqual([0.5, null, null, null]);
  await setDefault(0.5);
  expect(await earlier()).toEqual([null, null, 0.9, null]);
  await setDefault('first');
  await confirm();
  expect(await earlier()).toEqual([null, null, 0.9, null]);
});

test('the calendar file keeps a round’s name as text, and a moved deadline keeps its entry', async () => {
  const { admin, engineers, roundId } = await addCompany({ round: { name: 'Spring; URL:x, \\n' } });
  const download = () => engineers[0].raw(downloadDeadlineOp, ownPart(roundId, engineers[0]));
  expect((await download()).status).toBe(404);
  for (const day of ['05', '06']) {
    await admin.call(updateRoundOp, { roundId, closesAt: `2099-01-${day}T17:30:00+05:30` });
    expect((await (await download()).text()).split('\r\n')).toEqual(
      expect.arrayContaining([
        `UID:${roundId}@localhost`,
        `DTSTART:209901${day}T120000Z`,
        String.raw`SUMMARY:Preferences due: Spring\; URL:x\, \\n`,
      ]),
    );
  }
});
