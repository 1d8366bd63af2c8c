import { expect, test } from 'vitest';
import { getMeOp } from '@/lib/domain/api/accounts';
import { getOrganisationOp, updateOrganisationOp } from '@/lib/domain/api/organisation';
import { exportPersonOp, listPeopleOp, updatePersonOp } from '@/lib/domain/api/people';
import { updateProfileOp } from '@/lib/domain/api/profile';
import { createProjectOp, updateProjectOp } from '@/lib/domain/api/projects';
import { publishRunOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { startRunOp } from '@/lib/domain/api/runs';
import { listHoldersOp, listTraitsOp } from '@/lib/domain/api/traits';
import { db } from '@/lib/server/db';
import { addCompany, addPerson, answerAll, finishRun } from '../../support/company';

test('a trait counts each engineer once however it is spelt, on the roster or in one round', async () => {
  const { admin, roundId, engineers, managers } = await addCompany();
  const give = ({ id }, data) => db().person.update({ where: { id }, data });
  await give(engineers[0], { skills: ['Pen testing', 'pen  TESTING'], tags: ['Pen testing'] });
  await give(engineers[1], { skills: ['PEN testing'], title: 'Lead' });
  await give(managers[0], { skills: ['Pen testing'] });
  await addPerson('Outside', ['engineer'], { skills: ['Pen testing'] });
  await addPerson('Gone', ['engineer'], { skills: ['Pen testing'] }).then((one) =>
    give(one, { active: false }),
  );

  const inRound = await admin.call(listTraitsOp, { roundId });
  expect(inRound.engineers).toBe(4);
  expect(inRound.traits.map(({ of, count }) => `${of} ${count}`).sort()).toEqual([
    'skill 2',
    'tag 1',
    'title 1',
  ]);
  const holders = async (among) =>
    (await admin.call(listHoldersOp, { ...among, of: 'skill', name: 'pen testing' })).items.map(
      ({ name }) => name,
    );
  expect(await holders({ roundId })).toEqual(['Engineer 1', 'Engineer 2']);
  expect(await holders({})).toEqual(['Engineer 1', 'Engineer 2', 'Outside']);
  await expect(admin.call(listTraitsOp, { roundId: 'none' })).rejects.toMatchObject({ status: 404 });
});

const security = { bound: 'at-least', count: 2, of: 'skill', name: 'Security' };
const lastAudit = (subjectId) => db().auditEvent.findFirst({ where: { subjectId }, orderBy: { id: 'desc' } });

test('a project’s needs are stored, and refused where they cannot hold', async () => {
  const admin = await addPerson('Ada Admin', ['admin']);
  const asked = { seats: 4, minTeam: 3, priority: 'must', needs: [security] };
  const { id: projectId } = await admin.call(createProjectOp, { name: 'Falcon', ...asked });
  for (const [change, path, message] of [
    [{ seats: 2 }, 'minTeam', 'A smallest team of 3 does not fit in 2 seats.'],
    [{ seats: 1, minTeam: 1 }, 'needs.0.count', 'At least 2 with "Security" do not fit in 1 seat.'],
    [
      { needs: [security, { ...security, name: 'SECURITY' }] },
      'needs.1.name',
      'Two needs set the same limit',
    ],
    [{ needs: [security, { ...security, bound: 'at-most', count: 1 }] }, 'needs.0.count', 'be at most 1'],
  ]) {
    const reply = await admin.raw(updateProjectOp, { projectId, ...change });
    expect(reply.status).toBe(400);
    expect((await reply.json()).error.fields).toEqual([{ path, message: expect.stringContaining(message) }]);
  }
  await expect(admin.call(createProjectOp, { name: 'Tiny', minTeam: 2 })).rejects.toThrow('1 seat');
  expect(await admin.call(updateProjectOp, { projectId, name: 'Kestrel' })).toMatchObject(asked);

  const cleared = { bound: 'only', of: 'tag', name: 'Clearance' };
  const { needs } = await admin.call(updateProjectOp, {
    projectId,
    minTeam: 3,
    needs: [{ ...cleared, count: 7 }],
  });
  expect(needs).toEqual([{ ...cleared, count: 0 }]);
  expect((await lastAudit(projectId)).details).toEqual({ changed: ['needs'] });
});

test('HR finds people by tag and exports it, while the person can neither set nor see it', async () => {
  const { admin, engineers } = await addCompany();
  const [one] = engineers;
  await admin.call(updatePersonOp, { personId: one.id, tags: ['Office: Tromsø'] });
  expect((await lastAudit(one.id)).details).toEqual({ roles: ['engineer'], active: true, changed: ['tags'] });
  const own = [await one.call(updateProfileOp, { title: 'Lead', tags: ['Mine'] }), await one.call(getMeOp)];
  expect(JSON.stringify(own)).not.toContain('Troms');
  expect((await admin.call(listPeopleOp, { search: 'tromso' })).items).toMatchObject([
    { id: one.id, tags: ['Office: Tromsø'] },
  ]);
  const exported = await (await admin.raw(exportPersonOp, { personId: one.id })).json();
  expect(exported.person.tags).toEqual(['Office: Tromsø']);
});

test('a present project is dated when it changes, and a later publication outdates it', async () => {
  const company = await addCompany();
  const { admin, roundId, engineers, projects } = company;
  const personId = engineers[0].id;
  const place = (presentProjectId) => admin.call(updatePersonOp, { personId, presentProjectId });
  const since = async () => (await db().person.findUnique({ where: { id: personId } })).presentSince;
  await expect(place('nothing')).rejects.toMatchObject({ status: 404 });
  expect((await place(projects[0].id)).presentProject).toEqual({ id: projects[0].id, name: 'Project 1' });
  const first = await since();
  await place(projects[0].id);
  expect(await since()).toEqual(first);

  await answerAll(company);
  await admin.call(closeRoundOp, { roundId });
  const { id: runId } = await admin.call(startRunOp, { roundId });
  await finishRun(runId);
  await admin.call(publishRunOp, { runId, acknowledge: true });
  expect((await admin.call(updatePersonOp, { personId })).presentProject).toBeNull();
  expect((await place(projects[0].id)).presentProject.id).toBe(projects[0].id);
  expect((await since()).getTime()).toBeGreaterThan(first.getTime());
});

test('settings saved without the number of projects keep it', async () => {
  const admin = await addPerson('Ada Admin', ['admin']);
  const { maxProjects, ...released } = await admin.call(getOrganisationOp);
  expect(maxProjects).toBe(1);
  await admin.call(updateOrganisationOp, { ...released, maxProjects: 3 });
  expect(await admin.call(updateOrganisationOp, released)).toEqual({ ...released, maxProjects: 3 });
});
