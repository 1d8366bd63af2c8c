import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { SHEET_LIMITS } from '@/lib/sheets/limits';
import { convert, ROSTER, sample, workbook } from './sheet-samples';

test.each([
  [
    'a near miss',
    'Name,Choice 1\nZoe Sample,Atlas\nE2,Atlas',
    /row 2, column A: "Zoe Sample" is not on the roster. Did you mean Zoë Sample/,
  ],
  [
    'an unknown choice',
    'Name,Choice 1,Choice 2\nE1,Atlas,Atlantis',
    /row 2, column C: "Atlantis" is not on the roster/,
  ],
  [
    'a stranger with unknown choices',
    'Name,Choice 1\nKim,Zeus\nE1,Atlas',
    /row 2, column A: "Kim" is not on the roster/,
  ],
  [
    'an unknown name in a ranking',
    'Name,Rank the projects\nE1,Atlas;Atlass;',
    /"Atlass" is not on the roster. Did you mean Atlas/,
  ],
  [
    'an unknown name in a grid',
    'Name,Rank [Atlas],Rank [Cafe app]\nE1,1,2',
    /row 1, column C: "Cafe app".*Did you mean Café app/,
  ],
  ['an unknown name over a matrix', 'Who,Atlas,Zeus\nE1,1,2', /row 1, column C: "Zeus" is not on the roster/],
  [
    'an address and a name that disagree',
    'Email,Name,Choice 1\nzoe@example.com,José Ejemplo,Atlas',
    /are different entries/,
  ],
  ['a row with no name', 'Name,Choice 1\nE1,Atlas\n,Atlas', /row 3, column A: This row does not say who/],
  ['no column of people', 'Choice 1,Choice 2\nAtlas,Café app', /No column says who answered/],
  ['a choice from the own side', 'Person,Choice,Rank\nE1,E2,1', /both are engineers/],
  ['two ranks for one choice', 'Person,Choice,Rank\nE1,P1,1\nE1,P1,2', /gives Atlas both 1 and 2/],
  ['rows with no ranks', 'Person,Choice\nE1,P1\nE1,P2', /no "Rank" or "Score" column/],
  ['two questions on one side', 'Name,Skill [Atlas],Interest [Atlas]\nE1,1,2', /under two questions/],
  [
    'zeros that may mean "not ranked"',
    'Name,Rank [P1],Rank [P2],Rank [P3]\nE1,0,1,0',
    /row 2, column B: It is not clear what 0 means/,
  ],
  ['several ranks in a cell', 'Name,Rank [P1],Rank [P2]\nE1,"1st, 2nd",3rd', /several ranks/],
  ['ranks of pairs', 'Name,Manager,Project,Rank\nE1,M1,P1,1', /A combination needs/],
  [
    'two names down the side of a matrix',
    'Manager,E1\nM1;M2,1\nM3,2',
    /row 2, column A: "M1;M2" is not on the roster/,
  ],
  ['a negative score', 'Who,Atlas\nE1,-2', /row 2, column B: "-2" is negative/],
  ['a comma that could be either', 'Who;Atlas\nE1;1,234', /could mark decimals or thousands/],
  ['words for ranks', 'Name,Interest [Atlas],Interest [Café app]\nE1,Keen,Meh', /words such as "Keen"/],
  ['an unquoted separator', 'Name,Choice 1\nE1,Billing, phase 2', /row 2, column C: This row has 3 cells/],
  ['an unclosed quote', 'Name,Choice 1\nE1,Atlas\nE2,"Atlas\nE3,Atlas', /row 3: A quotation mark opens here/],
  [
    'a quote that swallows rows',
    'Name,Choice 1\nE1,"Atlas\nE2,"Billing, phase 2"\n',
    /row 2: A quotation mark opens here/,
  ],
  ['only a header', 'Name,Rank [Atlas]\n', /a header but no answers/],
  ['no header', 'E1,Atlas,Café app\nE2,Café app,Atlas', /No preferences were found/],
  ['the roster in its place', ROSTER, /No preferences were found/],
  ['an empty file', '', /The file is empty/],
  ['a market', '{"format": "tercet-market/1"}', /This is JSON/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old .xls workbook/],
  ['half a workbook', sample('microsoft-forms.xlsx').subarray(0, 1500), /damaged or incomplete/],
  [
    'a formula with no result',
    workbook({ S: '<row><c r="B1"><f>A1</f><v></v></c></row>' }),
    /formula in B1 has no saved result/,
  ],
  [
    'one cell in the far corner',
    workbook({ S: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    /past the limit of 20,000,000 cells/,
  ],
])('refuses %s, and says why', async (_, file, message) => {
  const { market, errors } = await convert(file, { best: 'high' });
  expect(errors).toMatch(message);
  expect(market).toBeUndefined();
});

test('never picks between namesakes, but takes the side, an address or the user as a guide', async () => {
  const roster = `${ROSTER}E5,engineer,Zoë Sample,zoe2@example.com,,\nP4,project,Pat Placeholder,,,\n`;
  const file = 'Name,Choice 1\nzoë  sample,Atlas';
  expect((await convert(file, { roster })).errors).toMatch(
    /could be Zoë Sample \(zoe@example.com\) or Zoë Sample \(zoe2@/,
  );
  const told = await convert(file, { roster, names: [{ text: 'Zoë Sample', id: 'E5' }] });
  expect(told.lists).toEqual({ E5: { projects: ['P1'] } });
  const guided = await convert(
    'Name,Email,First choice manager\nZoë Sample,zoe2@example.com,Pat Placeholder',
    { roster },
  );
  expect(guided.lists).toEqual({ E5: { managers: ['M2'] } });
});

test('leaves out a name when told to', async () => {
  const names = [
    { text: 'Kim', id: null },
    { text: 'Zeus', id: null },
  ];
  const { lists } = await convert('Name,Choice 1,Choice 2\nKim,Atlas,\nE1,Zeus,Atlas', { names });
  expect(lists).toEqual({ E1: { projects: ['P1'] } });
});

test("reads 1,234 by the file's other numbers", async () => {
  const scores = async (row) => (await convert(`Who;P1;P2\nE1;${row}`, { best: 'high' })).lists.E1.projects;
  expect(await scores('1,234;0,5')).toEqual({ P1: 1.234, P2: 0.5 });
  expect(await scores('1,234;0.5')).toEqual({ P1: 1234, P2: 0.5 });
  expect(await scores('1 234,5;２')).toEqual({ P1: 1234.5, P2: 2 });
});

test('warns of an error cell in a workbook, which is not an empty one', async () => {
  const file = workbook({
    S: [
      ['Who', 'P1', 'P2'],
      ['E1', '<c t="e"><v>#REF!</v></c>', '<c><v>3</v></c>'],
    ],
  });
  const { lists, warnings } = await convert(file, { best: 'high' });
  expect(lists.E1.projects).toEqual({ P2: 3 });
  expect(warnings).toMatch(/sheet "S", row 2, column B: "#REF!" is not a number/);
});

test('asks for the encoding of other alphabets, and mends a stray byte', async () => {
  const roster = iconv.encode('role,name\nengineer,Дарья', 'windows-1251');
  expect((await convert([], { roster })).errors).toMatch(/not UTF-8/);
  expect((await convert([], { roster, encoding: 'windows-1251' })).market.engineers[0].name).toBe('Дарья');

  const mixed = Buffer.concat([Buffer.from('role,name\nengineer,José\nengineer,Zo'), Buffer.from([0xeb])]);
  const { market, warnings } = await convert([], { roster: mixed });
  expect(market.engineers.map(({ name }) => name)).toEqual(['José', 'Zoë']);
  expect(warnings).toMatch(/"Zoë"/);
});

test.each([
  [{ bytes: 1000 }, 'x'.repeat(1001), /larger than the limit/],
  [{ cells: 1000 }, 'a,b\n'.repeat(600), /past the limit of 1,000 cells/],
  [{ unpackedBytes: 1000 }, sample('microsoft-forms.xlsx'), /unpacks to more than/],
])('refuses a file past %j', async (limit, file, message) => {
  expect((await convert(file, { limits: { ...SHEET_LIMITS, ...limit } })).errors).toMatch(message);
});

test('counts what a workbook really unpacks to, whatever it declares', async () => {
  const file = workbook({ S: [['x'.repeat(100_000)]] });
  file.writeUInt32LE(10, file.lastIndexOf('PK\x01\x02') + 24);
  const { errors } = await convert(file, { limits: { ...SHEET_LIMITS, unpackedBytes: 50_000 } });
  expect(errors).toMatch(/unpacks to more than/);
});

test('keeps a readable number of problems, and counts them all', async () => {
  const rows = Array.from({ length: 700 }, (_, row) => `Stranger ${row},Atlas`);
  const { log } = await convert(['Name,Choice 1', ...rows].join('\n'));
  expect([log.counts.error, log.problems.length, log.omitted]).toEqual([700, 500, 200]);
});
