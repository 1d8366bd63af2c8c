/** Awkward files of each kind beyond the cases. Their wordings are model-written. */
import { stringify } from 'csv-stringify/sync';
import { describe, expect, test } from 'vitest';
import { convert, sample, workbook } from './sheet-samples';

const roster = sample('cases/avoid-conflict/roster.csv');
const read = (file, options = {}) =>
  convert(Array.isArray(file[0]) ? stringify(file) : file, { roster, ...options });
const rows = (text) => text.split('\n').map((line) => line.split(','));
const ORDER = { E1: { projects: ['P2', 'P1', 'P3'] } };
const SCORES = { E1: { projects: { P1: 2, P2: 1, P3: 3 } } };

/** The lists, or else the kind of question that the first error asks. */
async function outcome(file, options = {}) {
  const { lists, log } = await read(file, options);
  return lists ?? log.problems[0].question?.kind;
}
const answer = (headers, cells) => [
  ['Name', ...headers],
  ['Nora Quill', ...cells],
];
const grid = (question, cells = ['2', '1', '3']) =>
  answer(
    ['Atlas', 'Beacon', 'Comet'].map((name) => `${question} [${name}]`),
    cells,
  );

describe('which end is best', () => {
  test.each([
    ['Question 3: best projects, ranked', ORDER],
    ['Rank your top 3: best first', ORDER],
    ['Rank them, 1 being most preferred and 3 least preferred', ORDER],
    ['Rank them. Please note that unranked projects count as least preferred', ORDER],
    ['Rank the projects, 3 for each term at most', ORDER],
    ['Rank 1-3 (low - high)', SCORES],
    ['Rank 3-1 (best to worst)', SCORES],
    ['Rank the projects 1-3, with 3 the best', SCORES],
    ['Rank them; the highest number is your favourite', SCORES],
    ['Rank (1 = best, 3 = best)', 'best'],
    ['Rank 1 (meh) to 3 (wow)', 'best'],
    ['Rank from 3 to 1', 'best'],
    ['3: Best projects', 'best'],
  ])('%j', async (question, expected) => expect(await outcome(grid(question))).toEqual(expected));

  test('captions and the shape of the answers outweigh the word "rank"', async () => {
    expect(await outcome(grid('Rank', ['2', '1 (Low)', '3 (High)']))).toEqual(SCORES);
    expect(await outcome(grid('Rank', ['5', '5', '4']))).toBe('best');
    expect(await outcome(grid('Rank (1 = best, 0 = not ranked)', ['0', '1', '0']))).toEqual({
      E1: { projects: ['P2'] },
    });
  });

  test('a word for all questions is refused where it only contradicts, and one for a question wins', async () => {
    expect((await read(grid('Rank'), { best: 'high' })).errors).toMatch(/the file says the opposite/);
    expect(
      await outcome(grid('Rank (1 = best)'), { columns: [{ header: 'Rank (1 = best)', use: 'score' }] }),
    ).toEqual(SCORES);
  });

  test('each matrix of a workbook can be given its own, by the key that the preview shows', async () => {
    const file = workbook({
      A: rows(',Atlas,Beacon\nNora Quill,2,1'),
      B: rows(',Hugo Fenn,Lena Voss\nNora Quill,2,1'),
    });
    const open = (await read(file)).tables.flatMap(({ columns }) =>
      columns.filter(({ scale }) => scale === 'open'),
    );
    const columns = open.map(({ key }, index) => ({ header: key, use: ['rank', 'score'][index] }));
    expect(await outcome(file, { columns })).toEqual({
      E1: { projects: ['P2', 'P1'], managers: { M1: 2, M2: 1 } },
    });
  });
});

describe('unwanted people', () => {
  const beside = (header, cell) => answer(['First choice', header], ['Beacon', cell]);
  test.each([
    'If there is a manager you do not want to work with, name them',
    'We value your preferences. Name a manager to avoid.',
    'Managers (avoid)',
    'Top 2 managers to avoid',
    'Non-preferred managers',
    'Which managers have you worked with before?',
  ])('%j is left out', async (header) => {
    expect(await outcome(beside(header, 'Lena Voss, Hugo Fenn'))).toEqual({ E1: { projects: ['P2'] } });
  });

  test.each([
    "Whom would you prefer we didn't assign?",
    'Which manager would you like to dodge?',
    'Met wie niet?',
  ])('%j is asked about', async (header) =>
    expect(await outcome(beside(header, 'Lena Voss, Hugo Fenn'))).toBe('columns'),
  );

  test('a reassurance does not turn a wish round', async () => {
    expect((await outcome(beside('Preferred manager (we cannot promise)', 'Lena Voss'))).E1.managers).toEqual(
      ['M2'],
    );
  });

  test.each([
    'Projects to avoid\nName,Choice 1\nNora Quill,Atlas',
    'Name,Project,Type,Rank\nNora Quill,Atlas,Avoid,1',
  ])('nothing is read as a wish in %j', async (file) => expect(await outcome(file)).toBe('columns'));

  test('a grid can be marked as vetoes', async () => {
    const columns = [{ header: 'Avoid', use: 'veto' }];
    expect(await outcome(grid('Avoid', ['x', 'no', '']), { columns })).toEqual({ E1: { vetoes: ['P1'] } });
  });
});

describe('choices and lists', () => {
  const CHOICES = ['Beacon', 'Atlas', 'Comet'];
  test.each([
    [['Preferred project', 'Backup project', 'Second backup'], ORDER],
    [['First choice', 'If your first choice is full, which would you take?', 'Third choice'], ORDER],
    [['4. Choice 1', '5. Second choice, different from your first choice', '3rd (least preferred)'], ORDER],
    [['First choice for 2nd term', 'Second choice for 2nd term', 'Fallback'], ORDER],
    [['First choice', 'Second choice', 'And after that?'], 'columns'],
    [['First choice', 'Second choice', 'Choice 2'], 'columns'],
  ])('%j', async (headers, expected) => expect(await outcome(answer(headers, CHOICES))).toEqual(expected));

  test.each([
    ['Rank from least to most preferred', 'Comet;Atlas;Beacon', ORDER],
    ['Pick any three in order of preference', 'Beacon;Atlas;Comet', ORDER],
    ['Zet de projecten op volgorde', 'Beacon;Atlas;Comet', ORDER],
    ['Pick two (order does not matter)', 'Comet, Atlas', { E1: { projects: [['P1', 'P3']] } }],
    ['Which projects would you like?', 'Atlas, Comet', 'columns'],
  ])('%j with %j', async (header, cell, expected) =>
    expect(await outcome(answer([header], [cell]))).toEqual(expected),
  );

  test('any language can be mapped by hand', async () => {
    const columns = [3, 1, 2].map((use, index) => ({ header: ['Kolmas', 'Eka', 'Toka'][index], use }));
    expect(
      await outcome(answer(['Kolmas', 'Eka', 'Toka'], ['Comet', 'Beacon', 'Atlas']), { columns }),
    ).toEqual(ORDER);
    const labels = ['Eka', 'Toka', 'Kolmas'].map((text, index) => ({ text, place: index + 1 }));
    const file = grid('Toiveet', ['toka', 'eka', 'kolmas']);
    expect(await outcome(file, { labels })).toEqual(ORDER);
    expect(await outcome(file, { labels: labels.slice(0, 2) })).toBe('label');
  });

  test('a word that cannot be followed is reported', async () => {
    const file = answer(['First choice'], ['Atlas']);
    expect(await outcome(file, { columns: [{ header: 'First choice', use: 'score' }] })).toBe('columns');
    expect((await read(file, { columns: [{ header: 'Frist', use: 1 }] })).warnings).toMatch(
      /no column "Frist"/,
    );
    expect((await read(file, { sheets: [{ sheet: 'Old', use: 'ignore' }] })).errors).toMatch(
      /no sheet "Old"/,
    );
  });
});

describe('workbooks', () => {
  const Preferences = rows('Name,Choice 1,Choice 2,Choice 3\nNora Quill,Beacon,Atlas,Comet');
  const other = rows('Name,Choice 1\nNora Quill,Comet');
  test.each([
    ['Availability', rows('Manager,Atlas,Beacon\nHugo Fenn,1,0'), ORDER],
    ['Results', rows('Name,Project,Rank\nNora Quill,Atlas,2'), ORDER],
    ['2025', other, ORDER],
    ['Late answers', other, { E1: { projects: ['P3'] } }],
    ['Vetoes', rows('Name,Veto\nIvo Marsh,Comet'), { ...ORDER, E2: { vetoes: ['P3'] } }],
    ['Sheet2', other, 'sheets'],
  ])('a sheet named %j', async (name, sheet, expected) => {
    expect(await outcome(workbook({ Preferences, [name]: sheet }))).toEqual(expected);
  });

  test('a sheet named for conflicts is not read, even alone', async () => {
    const file = workbook({ Conflicts: rows(',Hugo Fenn\nNora Quill,1') });
    expect((await read(file, { best: 'high' })).errors).toMatch(/Every sheet of the file is skipped/);
  });

  test('the user says which sheets count, hidden or not', async () => {
    const file = workbook({ One: other, Two: Preferences }, { hidden: ['Two'] });
    expect(await outcome(file, { sheets: [{ sheet: 'two', use: 'read' }] })).toEqual(ORDER);
  });

  const TURNED = { P1: { engineers: ['E1', 'E2', 'E3'] }, P2: { engineers: ['E2', 'E3', 'E1'] } };
  const matrix = (title) =>
    `${title} (1 is best)\n,Atlas,Beacon\nNora Quill,1,3\nIvo Marsh,2,1\nTess Alder,3,2`;
  test.each([
    ['Owners rank the engineers', TURNED],
    ['Project preferences', TURNED],
    ['Spring', 'sheets'],
    ['Engineers rank the projects', 'sheets'],
  ])('ranks that run down the columns under %j', async (title, expected) => {
    expect(await outcome(matrix(title))).toEqual(expected);
  });

  test('a turned sheet reports its problems where the file has them', async () => {
    const sheets = [{ sheet: 'file', use: 'turn' }];
    const { errors } = await read('Name,Nora Quill,Ivo Marsh\nChoice 1,Atlas,Atlas\nChoice 2,Zeus,Comet', {
      sheets,
    });
    expect(errors).toMatch(/row 3, column B: "Zeus"/);
  });

  test('the corner of a matrix is heard wherever the names are', async () => {
    expect(await outcome('Atlas,Beacon,Comet,Engineer (1 is best)\n2,1,3,Nora Quill')).toEqual(ORDER);
  });

  test('a merged cell counts in each row that it covers', async () => {
    const file = workbook(
      { S: rows('Person,Choice,Rank\nNora Quill,Beacon,1\n,Atlas,2\n,Comet,') },
      { merges: ['A2:A4', 'C3:C4'] },
    );
    expect(await outcome(file)).toEqual({ E1: { projects: ['P2', ['P1', 'P3']] } });
  });
});

describe('names and labels', () => {
  const BEACON = { E1: { projects: ['P2'] } };
  test.each([
    ['Name', 'QUILL Nora'],
    ['Name,Surname', 'Nora,Quill'],
    ['Nom,Prénom', 'Quill,Nora'],
    ['Voornaam,Achternaam', 'Nora,Quill'],
    ['Name,Name (manager)', 'Nora Quill,Hugo Fenn'],
  ])('who answered, under %j', async (headers, cells) => {
    expect(await outcome(`${headers},Choice 1\n${cells},Beacon`)).toEqual(BEACON);
  });

  test.each(['Project Beacon', 'P2 Beacon', 'Beacon (Hugo Fenn)', 'Payments: Beacon'])(
    '%j is accepted aloud',
    async (label) => {
      const { lists, warnings } = await read(answer(['Choice 1'], [label]));
      expect(lists).toEqual(BEACON);
      expect(warnings).toContain(`"${label}" is read as Beacon (P2)`);
    },
  );

  test.each(['P1 - Beacon', 'P9 - Beacon', 'Atlas / Beacon', 'Beacon (not this)', 'Beacon: new;Zeus: old'])(
    '%j is asked about',
    async (label) => {
      expect(await outcome(answer(['Choice 1'], [label]))).toBe('name');
    },
  );

  test('people and projects may share ids', async () => {
    const shared = 'id,role,name\n1,engineer,Ann\n1,project,Atlas\n2,project,Beacon';
    expect(await outcome('Employee #,Choice 1,Choice 2\n1,2,1', { roster: shared })).toEqual({
      1: { projects: ['2', 'project-1'] },
    });
  });

  test.each([
    ['Name,First name\nRobert Lee,Bob', 'Robert Lee'],
    ['Name,Vorname\nLee,Robert', 'Robert Lee'],
    ['Name,Surname\nMary Ann,Lee', 'Mary Ann Lee'],
  ])('a name beside half of one: %j', async (table, name) => {
    const [header, row] = table.split('\n');
    const people = `ID,${header},Role\nE1,${row},engineer\nP2,Beacon,,project`;
    const { market } = await read('Name,Choice 1\nE1,Beacon', { roster: people });
    expect(market.engineers[0].name).toBe(name);
  });

  test('a preferred name and a leaver are known for what they are', async () => {
    const people =
      'ID,First name,Last name,Preferred name,Role,Status\nE1,Robert,Lee,Bob,engineer,\nE2,Kim,Ash,,engineer,Left\nP2,Beacon,,,project,';
    expect(await outcome('Name,Choice 1\nBob Lee,Beacon', { roster: people })).toEqual(BEACON);
    expect((await read('Name,Choice 1\nKim Ash,Beacon', { roster: people })).errors).toMatch(
      /Kim Ash is deactivated/,
    );
  });
});

describe('two answers, the newest first', () => {
  const twice = (header, newer, older) => [
    [header, 'Name', 'Choice 1'],
    [newer, 'Nora Quill', 'Beacon'],
    [older, 'Nora Quill', 'Atlas'],
  ];
  test.each([
    ['Ingediend', '05-03-2026 09:00', '27-02-2026 10:00'],
    ['Fecha', '5 de marzo de 2026', '27 de febrero de 2026'],
    ['Timestamp', '2026-03-05T09:00:00+01:00', '2026-03-05T09:30:00+03:00'],
    ['Marca temporal', '5/3/2026 1:00:00 p. m.', '5/3/2026 9:00:00 a. m.'],
    ['Stamp', '1772701200', '1772182800'],
  ])('%s: %s', async (...cells) => expect((await outcome(twice(...cells))).E1.projects).toEqual(['P2']));

  test.each([
    ['Timestamp', '4/3/2026', '3/4/2026'],
    ['Tijd', '5 maart 2026 10:00', '27 februari 2026 10:00'],
    ['Dag', '15-03-2026', '02-03-2026'],
  ])('%s: %s is asked about', async (...cells) => {
    expect(await outcome(twice(...cells))).toBe('newest');
    expect((await outcome(twice(...cells), { newest: 'top' })).E1.projects).toEqual(['P2']);
  });
});

test('lists under a bare header are a ranking, with a warning, until their order looks fixed by the form', async () => {
  const few = await read('Name,Projects\nNora Quill,Atlas;Beacon\nIvo Marsh,Beacon;Comet');
  expect([few.lists.E1, few.warnings]).toEqual([
    { projects: ['P1', 'P2'] },
    expect.stringContaining('Projects'),
  ]);
  const people = [1, 2, 3, 4, 5].map((number) => `E${number}`);
  const firm = `ID,Name,Role\n${people.map((id) => `${id},${id},engineer\n`).join('')}P1,Atlas,project\nP2,Beacon,project\nP3,Comet,project`;
  const many = await read(`Name,Projects\n${people.map((id) => `${id},Atlas;Beacon`).join('\n')}`, {
    roster: firm,
  });
  expect([many.market, many.errors]).toEqual([
    undefined,
    expect.stringContaining('best first, worst first or all equal'),
  ]);
});
