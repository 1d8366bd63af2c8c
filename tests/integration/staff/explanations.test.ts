import { beforeAll, expect, test } from 'vitest';
import { listHistoryOp, listMovesOp, listPastTeamsOp } from '@/lib/domain/api/history';
import { erasePersonOp, updatePersonOp } from '@/lib/domain/api/people';
import { updateProjectOp } from '@/lib/domain/api/projects';
import {
  checkPublicationOp,
  previewResultOp,
  publishRunOp,
  startAmendmentOp,
} from '@/lib/domain/api/publications';
import { getMyResultOp, listMyRoundsOp } from '@/lib/domain/api/results';
import { closeRoundOp, createRoundOp, openRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { startRunOp } from '@/lib/domain/api/runs';
import { wordCause } from '@/lib/domain/results/word-missed-choices';
import { DEFAULT_SIDE_NAMES } from '@/lib/domain/side-names';
import { db } from '@/lib/server/db';
import { addCompany, addPerson, finishRun, storeAnswer } from '../../support/company';

const GO = { of: 'skill', name: 'Go', bound: 'at-least', count: 1 };
const COBOL = { of: 'skill', name: 'Cobol', bound: 'only', count: 0 };
let company, contact, runId, e, m, p;

const resultOf = (caller, agentId = caller.id) =>
  caller.call(getMyResultOp, { roundId: company.roundId, agentId });

async function solve(roundId) {
  await company.admin.call(closeRoundOp, { roundId });
  const { id } = await company.admin.call(startRunOp, { roundId, effort: 0.05, settings: { tau: 1 } });
  await finishRun(id);
  return id;
}

// The one manager leads projects 1 and 2. Nobody has what project 3 needs, and engineer 4 is left over.
beforeAll(async () => {
  company = await addCompany({ engineers: 4, managers: 1, seats: [2, 1, 1] });
  const { admin, roundId } = company;
  [e, m, p] = [company.engineers, company.managers, company.projects].map((rows) => rows.map(({ id }) => id));
  await admin.call(updatePersonOp, { personId: m[0], maxProjects: 2 });
  await admin.call(updatePersonOp, { personId: e[0], skills: ['Go'] });
  await admin.call(updateProjectOp, { projectId: p[0], description: 'A ledger', needs: [GO] });
  await admin.call(updateProjectOp, { projectId: p[2], needs: [COBOL] });
  for (const agentIds of [
    [e[1], p[0]],
    [e[2], p[1]],
  ])
    await admin.call(addRuleOp, { roundId, kind: 'pin', agentIds, reason: 'Agreed' });
  await storeAnswer(roundId, m[0], { engineers: [e[3], ...e.slice(0, 3)], projects: p });
  await storeAnswer(roundId, e[3], { projects: [p[2], p[0], p[1]] });
  runId = await solve(roundId);
  contact = await addPerson('Cora Contact', ['admin']);
  await admin.call(publishRunOp, { runId, message: 'Thank you all.', contactId: contact.id });
});

test('a manager of two teams sees both, with one score over all their engineers', async () => {
  const { admin, managers, owners, roundId } = company;
  const { round, history, ...view } = await resultOf(managers[0]);
  expect(view.teams).toMatchObject([
    {
      project: { id: p[0] },
      description: 'A ledger',
      owner: { id: owners[0].id },
      needs: [{ need: GO, isMet: true }],
    },
    { project: { id: p[1] }, engineers: [{ id: e[2] }], size: { min: 1, max: 1, isMet: true } },
  ]);
  expect(view.team.project.id).toBe(p[0]);
  expect(view.pairs.map(({ satisfaction }) => satisfaction)).toEqual(
    [0.8, 0.6, 0.2].map((mu) => expect.closeTo(mu)),
  );
  expect(view.satisfaction).toBeCloseTo(1.6 / 3);
  expect(await admin.call(previewResultOp, { runId, agentId: m[0] })).toEqual({
    ...view,
    satisfaction: expect.closeTo(view.satisfaction),
  });

  const led = { projectName: 'Project 1', projectNames: ['Project 1', 'Project 2'] };
  expect(history).toMatchObject([{ round, ...led }]);
  expect((await managers[0].call(listMyRoundsOp)).items[0].result).toMatchObject(led);
  expect((await managers[0].call(listHistoryOp, { search: 'manager' })).items).toMatchObject([
    { teams: 2, people: 4, matches: [led] },
  ]);
  expect((await managers[0].call(listPastTeamsOp, { roundId })).items).toMatchObject([
    { manager: { id: m[0] }, needs: [{ isMet: true }] },
    { manager: { id: m[0] }, needs: [] },
  ]);
});

test('the unplaced read why, from the needs and skills of the day of the run', async () => {
  const { admin, engineers, owners } = company;
  await admin.call(updatePersonOp, { personId: e[3], skills: ['Go'] });
  const view = await resultOf(engineers[3]);
  expect(wordCause(view.missed[1], view, DEFAULT_SIDE_NAMES)).toBe(
    'It was full, and needed at least 1 with the skill Go.',
  );
  expect(view).toMatchObject({
    teams: [],
    missed: [
      { name: 'Project 3', place: 1, cause: 'did-not-run' },
      { name: 'Project 1', place: 2, cause: 'skill', limit: 2, needs: [GO] },
      { name: 'Project 2', place: 3, cause: 'limited', limit: 1 },
    ],
    message: 'Thank you all.',
    contact: { name: 'Cora Contact', email: contact.email },
  });
  expect(await resultOf(owners[2], p[2])).toMatchObject({
    ownNeeds: { needs: [COBOL] },
    room: { candidates: 3, places: 2 },
  });
  expect(JSON.stringify(await db().auditEvent.findMany())).not.toContain('Thank you');
});

test('an amendment offers and keeps HR’s message, and shows a need that it could not keep', async () => {
  const { admin, engineers, roundId } = company;
  await admin.call(updatePersonOp, { personId: e[3], skills: [] });
  const amended = await admin.call(startAmendmentOp, { roundId, leavers: [e[0]] });
  await finishRun(amended.runId);
  expect((await admin.call(checkPublicationOp, amended)).note).toEqual({
    message: 'Thank you all.',
    contactId: contact.id,
  });
  await admin.call(updatePersonOp, { personId: contact.id, active: false });
  const publish = (note) => admin.call(publishRunOp, { ...amended, acknowledge: true, ...note });
  await expect(publish({ contactId: contact.id })).rejects.toMatchObject({ code: 'invalid' });
  await publish({});
  expect(await resultOf(engineers[1])).toMatchObject({
    message: 'Thank you all.',
    contact: null,
    teams: [{ needs: [{ need: GO, isMet: false }] }],
  });
});

test('a manager who gives up one of two projects has moved', async () => {
  const { admin, managers } = company;
  await admin.call(updatePersonOp, { personId: m[0], maxProjects: 1 });
  await admin.call(updateProjectOp, { projectId: p[0], needs: [] });
  const { id: roundId } = await admin.call(createRoundOp, { name: 'Autumn', copyOf: company.roundId });
  await admin.call(openRoundOp, { roundId });
  await admin.call(publishRunOp, { runId: await solve(roundId) });
  expect((await managers[0].call(listMovesOp, { roundId, search: 'manager' })).items).toMatchObject([
    { before: ['Project 1', 'Project 2'], after: ['Project 1'], from: 'Project 1', to: 'Project 1' },
  ]);
});

test('erasure takes the name out of a message', async () => {
  const { admin, engineers, roundId } = company;
  await db().publication.updateMany({ where: { roundId }, data: { message: 'Ask cora contact.' } });
  await admin.call(erasePersonOp, { personId: contact.id });
  expect((await resultOf(engineers[1])).message).toBe('Ask Former colleague.');
});
