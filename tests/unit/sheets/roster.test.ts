import { expect, test } from 'vitest';
import { plan, ROSTER, workbook } from './sheet-samples';

test('recognises the usual headers, and not those about somebody else', async () => {
  const { after } = await plan(
    'No.,Employee #,Employee Number,Given name,Surname,Manager email,Work E-Mail,Job Title,Type,Skills,Status\n1,,17.0,Ann,Lee,boss@example.com,Ann@Example.com,Tester,Engineer / Owner,"Go, SQL",Inactive',
  );
  expect(after.people).toMatchObject([
    {
      externalId: '17',
      name: 'Ann Lee',
      email: 'ann@example.com',
      title: 'Tester',
      roles: ['engineer', 'owner'],
      skills: ['Go', 'SQL'],
      active: false,
    },
  ]);
});

test('takes roles from sheet names and project headers', async () => {
  const { after } = await plan(
    workbook({
      Managers: [['Name'], ['Bo']],
      Work: [
        ['Project title', 'Headcount', 'Project owner'],
        ['Atlas', '3', 'bo'],
      ],
      Notes: [['Hello']],
    }),
  );
  expect(after.people).toMatchObject([{ name: 'Bo', roles: ['manager', 'owner'] }]);
  expect(after.projects).toMatchObject([{ name: 'Atlas', seats: 3, ownerId: 'new Bo' }]);
});

test('takes unknown headers and roles from the user', async () => {
  const file = 'Wer,Was\nAnn,Azubi\nBo,\nCy,Gast';
  expect((await plan(file)).said).toMatch(/No column of names was found among "Wer", "Was"/);
  const { after } = await plan(file, undefined, {
    columns: [
      { header: 'Wer', use: 'name' },
      { header: 'Was', use: 'role' },
    ],
    roles: [
      { text: 'azubi', role: 'engineer' },
      { text: 'Gast', role: 'ignore' },
    ],
    defaultRole: 'manager',
  });
  expect(after.people).toMatchObject([
    { name: 'Ann', roles: ['engineer'] },
    { name: 'Bo', roles: ['manager'] },
  ]);
});

test.each([
  ['Status', ['Active (notice)', 'On leave', 'Inactive - retired', 'Not active'], [true, true, false, false]],
  ['Termination date', ['', '2026-01-31', '2026-12-31'], [true, false, true]],
  ['Status,Suspended', ['Active,FALSE', 'Active,TRUE'], [true, false]],
  ['Status,Leaving date', ['Active,2020-01-31'], [true]],
  ['State', ['Active', 'Disabled'], [true, false]],
  ['Situação', ['Ativo', 'Desligado'], [true, false]],
])('tells who is still here from %j', async (headers, cells, active) => {
  const rows = cells.map((cell, index) => `Person ${index},engineer,${cell}`);
  const { after, refused } = await plan([`Name,Role,${headers}`, ...rows].join('\n'), undefined, {
    today: new Date('2026-06-01'),
  });
  expect([refused, after.people.map((person) => person.active)]).toEqual([false, active]);
});

test('asks what a status means where it may be a leaver’s', async () => {
  const file = 'Name,Role,Status\nAnn,engineer,Active\nBo,engineer,Uit dienst';
  expect(await plan(file)).toMatchObject({
    refused: true,
    said: expect.stringMatching(/whether "Uit dienst" means active/),
  });
  const { after } = await plan(file, undefined, { statuses: [{ text: 'uit dienst', active: false }] });
  expect(after.people.map(({ active }) => active)).toEqual([true, false]);
});

test('of two columns for one field, the likelier spelling wins', async () => {
  expect((await plan('Type,Name,Role\nFTE,Ann,engineer')).after.people).toMatchObject([
    { roles: ['engineer'] },
  ]);
});

test('takes roles from job titles, whatever their level or field', async () => {
  const { after } = await plan(
    'Name,Job title\nA,Staff Engineer - L6\nB,"Manager, Software Engineering"\nC,Ingeniero de software\nD,高级工程师',
  );
  expect(after.people.flatMap(({ roles }) => roles)).toEqual(['engineer', 'manager', 'engineer', 'engineer']);
});

test.each([
  ['# of engineers', 3],
  ['Maximum team size', 3],
  ['Max. Teilnehmer', 3],
  ['Team size (min)', 1],
  ['Engineer no.', 1],
])('reads %j as %i seats', async (header, seats) => {
  expect((await plan(`Name,Role,${header}\nAtlas,project,3`)).after.projects).toMatchObject([{ seats }]);
});

test('skips hidden sheets and those of leavers, unless told otherwise', async () => {
  const sheet = (name) => [
    ['Name', 'Role'],
    [name, 'engineer'],
  ];
  const file = workbook(
    { Staff: sheet('Ann'), Leavers: sheet('Bo'), More: sheet('Cy') },
    { hidden: ['More'] },
  );
  const names = async (sheets) =>
    (await plan(file, undefined, { sheets })).after.people.map(({ name }) => name);
  expect(await names([])).toEqual(['Ann']);
  expect(
    await names([
      { sheet: 'More', use: 'read' },
      { sheet: 'Staff', use: 'ignore' },
    ]),
  ).toEqual(['Cy']);
});

test('joins two rows for one person, and reads pasted quotation marks as they are', async () => {
  const { after } = await plan('id\trole\tname\n1\tmanager\tRobert "Bob" Lee\n1\towner\tRobert "Bob" Lee');
  expect(after.people).toMatchObject([{ name: 'Robert "Bob" Lee', roles: ['manager', 'owner'] }]);
});

test.each([
  ['id,role,name\n1,engineer,Ann\n1,engineer,Bo', /The id "1" is also in row 2/],
  ['role,name\nengineer,Ann\nengineer,ann', /Give each an id or an address/],
  ['role,name\nintern,Ann', /"intern" is not a role/],
  ['name,email\nAnn,ann@example.com', /No column says who has which role/],
  ['role,name,email\nengineer,Ann,ann.example.com', /not an email address/],
  ['role,name,seats\nproject,Atlas,1.5', /not a number of seats/],
  ['role,name,owner\nproject,Atlas,Nobody Known', /"Nobody Known" is not on the roster/],
  ['id,role,name\n1.23457E+11,engineer,Ann', /an id that a spreadsheet rounded/],
  ['role,name\nengineer,#REF!', /spreadsheet error/],
  ['role,name,Name\nengineer,Ann,Bo', /Two columns could hold the name/],
  ['role,name,title\nengineer,Lee, Ann,\nengineer,Bo,', /This row has 4 cells/],
])('refuses %j', async (file, message) => {
  expect(await plan(file)).toMatchObject({ refused: true, said: expect.stringMatching(message) });
});

test('importing again updates by id, address or name, and blank cells change nothing', async () => {
  const { after: current } = await plan(ROSTER);
  const again = await plan(
    "id,role,name,email,seats\ne1,engineer,Zoë Married,,\n,manager,José Ejemplo,JOSE@example.com,\n,engineer,sam o'test,,\n,project,Atlas,,4",
    current,
  );
  expect(
    [...again.people, ...again.projects].map(({ before, changed }) => [before.externalId, changed]),
  ).toEqual([
    ['E1', ['name']],
    ['E2', ['roles']],
    ['E3', ['name']],
    ['P1', ['seats']],
  ]);
});

test('a namesake with another address is a newcomer; an id and an address of two people are refused', async () => {
  const { after: current } = await plan(ROSTER);
  const namesake = await plan('role,name,email\nengineer,Zoë Sample,other@example.com', current);
  expect(namesake.people[0].before).toBeUndefined();
  expect(namesake.said).toMatch(/is added beside Zoë Sample/);
  expect((await plan('id,role,name,email\nE1,engineer,X,jose@example.com', current)).said).toMatch(
    /could be Zoë Sample.* or José/,
  );
});

test('an owner keeps the role when the same file comes again', async () => {
  const file = 'role,name,owner\nmanager,Bo,\nproject,Atlas,Bo';
  const again = await plan(file, (await plan(file)).after);
  expect(again.people).toMatchObject([{ changed: [], after: { roles: ['manager', 'owner'] } }]);
});

test('never grants or removes admin, nor deactivates one, and says so', async () => {
  const { after: current } = await plan('role,name\nmanager,Ann');
  current.people[0].roles.push('admin');
  const { after, said } = await plan('role,name,active\nengineer,Ann,no\nadmin,Bo,yes', current);
  expect(after.people).toMatchObject([{ roles: ['engineer', 'admin'], active: true }, { roles: [] }]);
  expect(said).toMatch(/"Ann" stays an admin[^]*never deactivates[^]*"Bo" is not made an admin/);
});
