import { expect, test } from 'vitest';
import { convert, ROSTER, workbook } from './sheet-samples';

const ZOE = { E1: { projects: ['P3', 'P1'] } };

test.each([
  [
    'ranks as rows and names in cells',
    'Email,Your wishes [1st choice],Your wishes [2nd choice]\nzoe@example.com,Café app,Atlas',
  ],
  ['numbered rows', 'Email,Your top 3 projects [1],Your top 3 projects [2]\nzoe@example.com,Café app,Atlas'],
  ['captioned ranks', 'Email,Projects [Atlas],Projects [Café app]\nzoe@example.com,2,1 (best)'],
  ['ranks in words', 'Email,Projects [Atlas],Projects [Café app]\nzoe@example.com,Second choice,Choice 1'],
  [
    'a stated scale',
    'Email,"Rate (1 = most preferred, 5 = least) [Atlas]","Rate (1 = most preferred, 5 = least) [Café app]"\nzoe@example.com,4,1',
  ],
  ['ranks from 0', 'Email,Rank: Atlas,Rank: Café app\nzoe@example.com,1,0'],
  ['a note above a matrix', 'Lower is better\nWho,Atlas,Café app\nE1,2,1'],
  ['numbered choices', 'Employee ID,Project 2,Project 1,Comments\nE1,P1,P3,Thanks!'],
  ['choices in another language', 'Mitarbeiter;1. Wahl;2. Wahl\nZoë Sample;Café app;Atlas'],
  [
    'numbered questions',
    'Name,4. What is your first choice of project?,5. And your second choice?\nZoë Sample,Café app,Atlas',
  ],
  ['a skipped choice', 'Name,Choice 1,Choice 2,Choice 3,Choice 4\nZoë Sample,Café app,,Atlas,None'],
  [
    'a header that only looks like a choice',
    'Tell us your first and last name,Choice 1,Choice 2\nZoë Sample,Café app,Atlas',
  ],
  ['a reason beside a choice', 'Name,Choice 1,Why is it your first choice?,Choice 2\nE1,P3,I like it,P1'],
  [
    'a last choice, which stays unlisted',
    'Name,Wishes [First choice],Wishes [Second choice],Wishes [Last choice]\nE1,P3,P1,P2',
  ],
  ['a ranking as a JSON list', 'Name,Order these\nE1,"[""Café app"",""Atlas""]"'],
  ['rows under unknown headers', 'Student,Topic,Priority (1 = top)\nE1,P1,2\nE1,P3,1'],
  ['split names', 'First name,Last name,Choice 1,Choice 2\nZoë,Sample,Café app,Atlas'],
  ['a name with its address', 'Who,Choice 1,Choice 2\nZoë Sample <zoe@example.com>,Café app,Atlas'],
  [
    'a ranking that mentions "first"',
    'Name,"Rank your top 2 projects, first is best"\nZoë Sample,Café app;Atlas;',
  ],
  ['a numbered ranking', 'Name,Project ranking\nZoë Sample,"1. Café app\n2. Atlas"'],
  [
    'an anonymous form that asks for a name',
    'ID,Start time,Email,Name,Your name,Rank the projects\n1,,anonymous,,Zoë Sample,Café app;Atlas;',
  ],
  [
    'a line manager beside the choices',
    'Your manager,Engineer,Choice 1,Choice 2\nPat Placeholder,Zoë Sample,Café app,Atlas',
  ],
  [
    'questions above their items',
    'Respondent ID,Email Address,Rank the projects,\n,,Atlas,Café app\n114,zoe@example.com,2,1',
  ],
  [
    'a trial response and a display order',
    'Response Type,Recipient Email,Rank them - Atlas,Rank them - Café app,Rank them - Display Order - Atlas\nSurvey Preview,,1,2,1\nIP Address,zoe@example.com,2,1,1',
  ],
  ['a row of totals', 'Name,Atlas (rank),Café app (rank)\nZoë Sample,2,1\nTotal,2,1'],
  [
    'a sheet sorted newest first',
    'Timestamp,Email,Choice 1,Choice 2\n3/14/2026 1:05:00 PM,zoe@example.com,Café app,Atlas\n3/14/2026 9:00:00 AM,zoe@example.com,Atlas,Café app',
  ],
  [
    'a later answer that is empty',
    'Email,Choice 1,Choice 2\nzoe@example.com,Café app,Atlas\nzoe@example.com,,',
  ],
  ['rows headed by the sides', 'Engineer,Project,Rank\nE1,Atlas,7\nE1,Café app,2'],
  ['rows with ordinals', 'Email,Project,Preference\nzoe@example.com,Atlas,2nd\nzoe@example.com,Café app,1st'],
  [
    'an unknown candidate whom nobody chose',
    'Email,Rank [Atlas],Rank [Gone],Rank [Café app]\nzoe@example.com,2,,1',
  ],
])('reads %s', async (_, file) => {
  const { lists, errors } = await convert(file);
  expect(errors).toBe('');
  expect(lists).toEqual(ZOE);
});

test('finds a name that the roster has surname first', async () => {
  expect((await convert('Name,Choice 1\nJürgen Muster,Atlas')).lists).toEqual({ E4: { projects: ['P1'] } });
});

test('splits a comma-separated ranking around names that hold commas', async () => {
  const { lists } = await convert('Name,Order the projects\nE1,"Atlas, Billing, phase 2, Café app"');
  expect(lists.E1.projects).toEqual(['P1', 'P2', 'P3']);
});

test('reads several names under one rank, and ticked boxes, as ties', async () => {
  const ranks = await convert('Name,Wishes [1st],Wishes [2nd]\nE1,"Atlas, Café app","Billing, phase 2"');
  expect(ranks.lists.E1.projects).toEqual([['P1', 'P3'], 'P2']);
  const ticks = await convert('Name,Select all that apply\nE1,Atlas;Café app');
  expect(ticks.lists.E1.projects).toEqual([['P1', 'P3']]);
});

test.each([
  'Who would you rather not work with?',
  'Managers to avoid',
  "Who don't you want to work with?",
  'Least preferred manager',
  'Current manager',
])('never takes %j for a wish', async (header) => {
  const { lists, warnings } = await convert(`Name,Choice 1,${header}\nE1,Atlas,Pat Placeholder`);
  expect(lists).toEqual({ E1: { projects: ['P1'] } });
  expect(warnings).toContain(`Columns not used: "${header}"`);
});

test('reads a row that names two partners as a combination', async () => {
  const { lists } = await convert('Name,Project,Manager,Satisfaction\nE1,P1,M2,80%');
  expect(lists).toEqual({ E1: { combinations: [{ with: ['M2', 'P1'], satisfaction: 0.8 }] } });
});

test('takes the use of a column from the user', async () => {
  const columns = [
    { header: 'managers to avoid', use: 'veto' },
    { header: 'Q7', use: 'ranking' },
  ];
  const { lists } = await convert('Name,Q7,Managers to avoid\nE1,Atlas,Pat Placeholder', { columns });
  expect(lists).toEqual({ E1: { projects: ['P1'], vetoes: ['M2'] } });
});

test.each([
  ['Score', undefined],
  ['Rank on a scale of 1 to 5', undefined],
  ['Rank from least to most wanted', undefined],
  ['Rank (5 = best)', { P1: 5, P3: 1 }],
  ['Rank them: 1 is the lowest', { P1: 5, P3: 1 }],
  ['Score (higher is better)', { P1: 5, P3: 1 }],
  ['Score (1 = best)', ['P3', 'P1']],
  ['Rank from most to least wanted', ['P3', 'P1']],
  ['Rank the projects. Do not rank those you do not want', ['P3', 'P1']],
])('infers the best end of %j only if it says so', async (question, projects) => {
  const { lists, errors } = await convert(`Name,${question} [Atlas],${question} [Café app]\nE1,5,1`);
  expect(lists?.E1.projects).toEqual(projects);
  expect(errors).toMatch(projects ? /^$/ : /does not say whether the highest or the lowest/);
});

test('reads tables stacked on one sheet, as a paper prints them', async () => {
  const file =
    'Table 2\nNumber,M1,M2\nE1,0,1\nE2,1,0\n\nTable 3\nNumber,P1,P2,P3\nE1,2,1,0\nTable 6\nNumber,E1,E2\nP1,1,0';
  expect((await convert(file, { best: 'high' })).lists).toEqual({
    E1: { managers: { M1: 0, M2: 1 }, projects: { P1: 2, P2: 1, P3: 0 } },
    E2: { managers: { M1: 1, M2: 0 } },
    P1: { engineers: { E1: 1, E2: 0 } },
  });
});

test('reads every sheet of a workbook that holds preferences', async () => {
  const file = workbook({
    One: [
      ['', 'M1', 'M2'],
      ['E1', '2', '1'],
    ],
    Two: [
      ['', 'P1', 'P2'],
      ['E1', '1', '2'],
    ],
  });
  expect((await convert(file, { best: 'low' })).lists).toEqual({
    E1: { managers: ['M2', 'M1'], projects: ['P1', 'P2'] },
  });
});

const NUMBERED =
  'id,role,name\n1,engineer,Ann\n2,engineer,Bob\n007,manager,Cy\n11,project,Project 1\n12,project,Project 2';

test.each([
  ['in choices', 'ID,Choice 1,Choice 2\n2.0,12.0,11.0'],
  ['in a matrix', 'Rank,11,12\n2,2,1'],
  ['in rows', 'Person,Choice,Rank\n2,11,2\n2.0,12,1'],
  ['beside response numbers', 'ID,Start time,Name,Rank the projects\n1,46084.4,Bob,Project 2;Project 1;'],
  ['beside row numbers', 'ID,Name,Choice 1,Choice 2\n1,Bob,Project 2,Project 1'],
  ['and numbered names in choices', 'Name,Project 1,Project 2\nBob,Project 2,Project 1'],
])('tells numeric ids from other numbers %s', async (_, file) => {
  const { lists, errors } = await convert(file, { roster: NUMBERED, best: 'low' });
  expect(errors).toBe('');
  expect(lists).toEqual({ 2: { projects: ['12', '11'] } });
});

test('finds an id that lost its leading zeros', async () => {
  expect((await convert('Person,Choice,Rank\n7,1,1', { roster: NUMBERED })).lists).toEqual({
    '007': { engineers: ['1'] },
  });
});

test("files an owner's answer under the project, and asks which if they own several", async () => {
  const named = await convert(
    'Email,Which project is this for?,Rank the engineers\nrobin@example.com,Café app,E2;E1;',
  );
  expect(named.lists).toEqual({ P3: { engineers: ['E2', 'E1'] } });
  const file = 'Email,Rank the engineers\nrobin@example.com,E2;E1;';
  expect((await convert(file)).errors).toMatch(/Robin Demo owns 3 projects/);
  const roster = ROSTER.replace(/,1,robin@example.com/g, ',1,');
  expect((await convert(file, { roster })).lists).toEqual({ P1: { engineers: ['E2', 'E1'] } });
});

test("reads an organisation's own words for the sides", async () => {
  const sideWords = {
    engineer: { singular: 'teacher', plural: 'teachers' },
    manager: { singular: 'head of year', plural: 'heads of year' },
    project: { singular: 'class', plural: 'classes' },
  };
  const roster = 'Role,Name\nTeacher,Ann\nHead of Year,Bo\nclass,7a\nproject,7b';
  const { market, lists } = await convert('Teacher,Class,Rank\nAnn,7b,1', { roster, sideWords });
  expect(market.managers).toEqual([{ id: 'Bo', name: 'Bo' }]);
  expect(lists).toEqual({ Ann: { projects: ['7b'] } });
});
