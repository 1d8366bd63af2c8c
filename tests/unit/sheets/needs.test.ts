import { expect, test } from 'vitest';
import { parseNeeds } from '@/lib/sheets/roster/need-cell';
import { plan } from './sheet-samples';

const need = (bound, count, of, name) => ({ bound, count, of, name });
const PEOPLE = 'Name,Role,Title,Skills,Tags\nAnn,engineer,Junior,Go; Security,Cleared; Go';
const staffed = async () => (await plan(PEOPLE)).after;

test.each([
  ['at least 1 with the skill Security', [need('at-least', 1, 'skill', 'Security')]],
  ['Only people tagged Office: London', [need('only', 0, 'tag', 'Office: London')]],
  ['nobody with title Intern', [need('at-most', 0, 'title', 'Intern')]],
  [
    'min. 2 .NET, max 1 3D art',
    [need('at-least', 2, undefined, '.NET'), need('at-most', 1, undefined, '3D art')],
  ],
  [
    '≥1 Health and Safety and only Cleared',
    [need('at-least', 1, undefined, 'Health and Safety'), need('only', 0, undefined, 'Cleared')],
  ],
  ['mindestens 1 mit Fähigkeit Go', [need('at-least', 1, 'skill', 'Go')]],
  ['au plus 2 avec le titre Junior', [need('at-most', 2, 'title', 'Junior')]],
  ['solo personas con la etiqueta Norte', [need('only', 0, 'tag', 'Norte')]],
  ['pelo menos 3 com a competência Go', [need('at-least', 3, 'skill', 'Go')]],
  [
    '至少1名具备技能安全；最多2人 Go',
    [need('at-least', 1, 'skill', '安全'), need('at-most', 2, undefined, 'Go')],
  ],
  ...[
    'Security',
    '2 Java',
    'at least 1.5 Go',
    'at least 2-3 Go',
    'at least 0 Go',
    'only Go; a big room',
    'at least 1',
  ].map((cell) => [cell, undefined]),
])('the needs in %j', (cell, needs) => expect(parseNeeds(cell)).toEqual(needs));

test.each([
  ['Max projects,Current project,HR tags,Min team,Priority,Needs', 'Critical'],
  ['Can lead,Present team,Labels,Team size (min),Project priority,Team needs', 'must run'],
  ['Max. Projekte,Aktuelles Projekt,Schlagwörter,Mindestgröße,Priorität,Bedarf', 'kritisch'],
  ['Projets max,Projet actuel,Étiquettes,Effectif minimum,Priorité,Besoins', 'Critique'],
  ['Máx. proyectos,Proyecto actual,Etiquetas,Equipo mínimo,Prioridad,Necesidades', 'Crítica'],
  ['Máximo de projetos,Projeto atual,Marcadores,Equipe mínima,Prioridade,Necessidades', 'Obrigatório'],
  ['最多项目数,当前项目,标签,最少人数,优先级,需求', '必须'],
])('needs are read under %s', async (headers, priority) => {
  const { after, said } = await plan(
    `Name,Role,Skills,Seats,${headers}\nAnn,engineer; manager,,,2,Atlas,Cleared,,,\nAtlas,project,,4,,,,3,${priority},only Cleared`,
  );
  expect(said).toBe('');
  expect(after.people).toMatchObject([{ maxProjects: 2, presentProjectId: 'new Atlas', tags: ['Cleared'] }]);
  expect(after.projects).toMatchObject([
    { seats: 4, minTeam: 3, priority: 'must', needs: [need('only', 0, 'tag', 'Cleared')] },
  ]);
});

test('an organisation’s own words head these columns too', async () => {
  const words = (singular, plural) => ({ singular, plural });
  const sideWords = {
    engineer: words('teacher', 'teachers'),
    manager: words('head', 'heads'),
    project: words('class', 'classes'),
  };
  const file = 'Name,Role,Max classes,Current class,Seats,Min teachers\nAnn,head,3,4B,,\n4B,class,,,2,2';
  expect((await plan(file, undefined, { sideWords })).after).toMatchObject({
    people: [{ maxProjects: 3, presentProjectId: 'new 4B' }],
    projects: [{ minTeam: 2 }],
  });
});

test.each([
  ['Priority', 'P1', /priority "P1" means/],
  ['Priority', 'Low', /priority "Low" means/],
  ['Priority,Priority', 'High,High', /Two columns/],
  ['Min team', '3', /team of 3 does not fit in 2 seats/],
  ['Min team', 'some', /not the size of a team/],
  ['Needs', 'A big room', /not read as needs/],
  ['Needs', 'at least 1 Go', /whether "Go" is a skill, a tag or a title/],
  ['Needs', 'at least 1 Rust; only Cleared', /whether "Rust" is/],
  ['Needs', 'at least 3 Security', /do not fit in 2 seats/],
  ['Needs', 'max 1 Junior; max 2 junior', /Two needs/],
])('%s of %j is not guessed at, and the project is still imported', async (header, cell, warning) => {
  expect(await plan(`Project,Seats,${header}\nAtlas,2,${cell}`, await staffed())).toMatchObject({
    refused: false,
    said: expect.stringMatching(warning),
    after: { projects: [{ seats: 2, minTeam: 1, priority: 'normal', needs: [] }] },
  });
});

test('the user’s word settles a priority, a trait and a present project', async () => {
  const file =
    'Name,Role,Priority,Needs,Current project\nAtlas,project,P1,at least 1 Go,\nBo,engineer,,,Atlus';
  const asked = await plan(file, await staffed());
  expect(asked.questions).toEqual([
    { kind: 'priority', text: 'P1' },
    { kind: 'name', text: 'Atlus', suggestions: [{ id: 'new Atlas', label: 'Atlas' }] },
    { kind: 'trait', text: 'Go' },
  ]);
  const { after, said } = await plan(file, await staffed(), {
    priorities: [{ text: 'p1', priority: 'high' }],
    traits: [{ text: 'Go', of: 'tag' }],
    names: [{ text: 'Atlus', id: 'new Atlas' }],
  });
  expect(said).toBe('');
  expect(after).toMatchObject({
    people: [{ presentProjectId: 'new Atlas' }],
    projects: [{ priority: 'high', needs: [need('at-least', 1, 'tag', 'Go')] }],
  });
});

test('a new need that nobody meets, and tags for projects, are warned about', async () => {
  const options = { skillNeeds: 'all', columns: [{ header: 'Client', use: 'tag' }] };
  const { said } = await plan('Project,Skills,Client\nAtlas,Go; Zig,Acme', await staffed(), options);
  expect(said.split('\n')).toEqual([
    'Only people have tags, so this column is not used.',
    'Nobody has the skill "Zig" yet, and "Atlas" cannot be staffed until someone does.',
  ]);
});

test('a column replaces its own tags and no others, and is known the next time', async () => {
  const columns = ['Office', 'Clearance?'].map((header) => ({ header, use: 'tag' }));
  const first = await plan(
    'Name,Role,Office,Clearance?\nAnn,engineer,London,yes\nBo,engineer,Rome; Oslo,no',
    await staffed(),
    { columns },
  );
  const tagsIn = ({ after }) => after.people.map(({ tags }) => tags);
  expect(tagsIn(first)).toEqual([
    ['Cleared', 'Go', 'Office: London', 'Clearance'],
    ['Office: Rome', 'Office: Oslo'],
  ]);

  const again = (file) => plan(file, first.after, { storedTags: tagsIn(first).flat() });
  expect(tagsIn(await again('Name,Role,Office\nAnn,engineer,Paris\nBo,engineer,'))).toEqual([
    ['Cleared', 'Go', 'Clearance', 'Office: Paris'],
    [],
  ]);
  expect(tagsIn(await again('Name,Role,HR tags\nAnn,engineer,\nBo,engineer,none'))).toEqual([
    tagsIn(first)[0],
    [],
  ]);
});

test('stored needs outlast a file without them, and seats cannot fall below them', async () => {
  const { after } = await plan('Project,Seats,Min team,Priority,Needs\nAtlas,4,3,High,only tagged Cleared');
  expect((await plan('Project,Seats\nAtlas,4', after)).projects[0].changed).toEqual([]);
  expect(await plan('Project,Seats\nAtlas,2', after)).toMatchObject({
    refused: true,
    said: expect.stringContaining('A smallest team of 3 does not fit in 2 seats'),
  });
  expect((await plan('Project,Seats,Min team,Needs\nAtlas,2,-,none', after)).after.projects).toMatchObject([
    { minTeam: 1, priority: 'high', needs: [] },
  ]);
});

test('a plain "Tags" holds the skills where no other column does, as it did in the first release', async () => {
  const rows = '\nAnn,engineer,Go\nAtlas,project,Go';
  const { after, said } = await plan(`Name,Role,Tags${rows}`);
  expect(after).toMatchObject({ people: [{ tags: [], skills: ['Go'] }], projects: [{ skills: ['Go'] }] });
  expect(said).toMatch(/read as skills, which staff see/);
  expect((await plan(`Name,Role,HR tags${rows}`)).after.people).toMatchObject([{ tags: ['Go'], skills: [] }]);
});
