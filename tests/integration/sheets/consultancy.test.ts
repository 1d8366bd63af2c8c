import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportRosterOp } from '@/lib/domain/api/exports';
import { previewRosterOp } from '@/lib/domain/api/imports';
import { listPeopleOp } from '@/lib/domain/api/people';
import { listProjectsOp } from '@/lib/domain/api/projects';
import { createRoundOp } from '@/lib/domain/api/rounds';
import { db } from '@/lib/server/db';
import { addPerson } from '../../support/company';
import { importPreferences, importRoster, pasted, uploaded } from '../../support/imports';
import { downloaded } from './importing';

const fileOf = (name) => ({ ...uploaded(readFileSync(`tests/fixtures/consultancy/${name}.csv`)), name });

test('a firm’s files import as they are, with its tags and needs, and come back from an export', async () => {
  const admin = await addPerson('Ada Admin', ['admin']);
  const person = async (search) => (await admin.call(listPeopleOp, { search })).items[0];
  await importRoster(admin, { file: fileOf('people'), columns: [{ header: 'Office', use: 'tag' }] });
  const skillNeeds = [{ project: 'Falcon Payments PCI', skill: 'Security' }];
  const { preview } = await importRoster(admin, { file: fileOf('projects'), skillNeeds });
  expect(preview.skillOffers[5]).toMatchObject({
    project: 'Falcon Payments PCI',
    skills: [
      { name: 'Security', holders: 2 },
      { name: 'Java', holders: 5 },
    ],
  });
  const { items } = await admin.call(listProjectsOp, {});
  expect(
    items.filter(({ minTeam, priority, needs }) => minTeam > 1 || priority !== 'normal' || needs.length),
  ).toMatchObject([
    { name: 'Falcon Payments PCI', needs: [{ bound: 'at-least', count: 1, of: 'skill', name: 'Security' }] },
    { name: 'Granite Legacy Billing', priority: 'must' },
    { name: 'Harbor 24x7 Support', minTeam: 3 },
  ]);

  const { id: roundId } = await admin.call(createRoundOp, { name: 'Spring', everyone: true });
  const files = ['engineers', 'managers', 'owners'].map((side) => fileOf(`survey-${side}`));
  await importPreferences(admin, { roundId, files });
  expect(await db().answer.count({ where: { participant: { side: 'engineer' } } })).toBe(33);

  await importRoster(admin, {
    file: pasted(
      'Name,Role,Office,Current project,Max projects,Seats,Min team,Needs\n' +
        'Tom Becker,manager,Oslo,Mica,3,,,\nNew Face,engineer,,Mica,,,,\nMica,project,,,,,,\n' +
        'Harbor 24x7 Support,project,,,,5,4,at most 2 Junior Engineer',
    ),
  });
  const presentProject = { name: 'Mica' };
  expect(await person('Tom Becker')).toMatchObject({
    tags: ['Office: Oslo'],
    maxProjects: 3,
    presentProject,
  });
  expect(await person('New Face')).toMatchObject({ presentProject });
  expect(await db().person.count({ where: { presentSince: { not: null } } })).toBe(2);
  expect(await db().project.findFirst({ where: { minTeam: 4 } })).toMatchObject({ needs: [{ of: 'title' }] });
  const audit = await db().auditEvent.findMany({ orderBy: { id: 'desc' } });
  expect(audit[0].details.fields).toEqual(['tags', 'maxProjects', 'presentProjectId', 'minTeam', 'needs']);
  expect(JSON.stringify(audit)).not.toMatch(/Oslo|London/);

  const file = uploaded(await downloaded(admin, exportRosterOp, { format: 'csv' }));
  expect(await admin.call(previewRosterOp, { file })).toMatchObject({ problems: [], changes: [] });
});
