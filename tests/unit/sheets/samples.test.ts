import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { convert, EXPECTED, ROSTER, sample, workbook } from './sheet-samples';

const cellsOf = (name) =>
  name === 'choices-excel.csv'
    ? parse(iconv.decode(sample(name), 'windows-1252'), { delimiter: ';' })
    : parse(sample(name));
const csv = (rows, options) => stringify(rows, options);
const eachCell = (rows, change) => rows.map((row) => row.map(change));

const RESAVINGS = {
  'a byte-order mark': (rows) => csv(rows, { bom: true }),
  'UTF-16 with tabs': (rows) => iconv.encode(csv(rows, { delimiter: '\t' }), 'utf-16le', { addBOM: true }),
  'big-endian UTF-16 with no mark': (rows) => iconv.encode(csv(rows), 'utf-16be'),
  'Windows-1252': (rows) => iconv.encode(csv(rows), 'windows-1252'),
  semicolons: (rows) => csv(rows, { delimiter: ';' }),
  'a sep= line': (rows) => `sep=|\r\n${csv(rows, { delimiter: '|' })}`,
  'spaces after separators': (rows) => csv(rows, { delimiter: ', ', quoted_match: /,/ }),
  'quotes around everything': (rows) => csv(rows, { quoted: true, quoted_empty: true }),
  'old Mac line ends': (rows) => csv(rows).replaceAll('\n', '\r'),
  'a code fence': (rows) => `\`\`\`csv\n${csv(rows)}\`\`\`\n`,
  'title rows': (rows) => `Staffing, spring\nExported:,3 March\n\n${csv(rows)}`,
  'empty rows': (rows) => csv(rows.flatMap((row) => [row, row.map(() => '')])),
  'an empty first column': (rows) => csv(rows.map((row) => ['', ...row])),
  'the columns reversed': (rows) => csv(rows.map((row) => row.toReversed())),
  'separate accents': (rows) => csv(rows).normalize('NFD'),
  'no-break spaces and curly apostrophes': (rows) => csv(rows).replaceAll(' ', '\u00a0').replaceAll("'", '’'),
  'numbers with a decimal comma': (rows) =>
    csv(
      eachCell(rows, (cell) => cell.replace(/^(-?\d+)$/, '$1,0')),
      { delimiter: ';' },
    ),
  'a workbook': (rows) => workbook({ Notes: [['Read me']], Data: rows }),
};

describe.each(Object.entries(EXPECTED))('%s', (name, { options, lists }) => {
  const best = options[1];

  test('gives the expected lists in a valid market', async () => {
    const { market, lists: read } = await convert(sample(name), { best });
    expect(read).toEqual(lists);
    expect(() => parseMarket(market)).not.toThrow();
  });

  if (!name.endsWith('.csv')) return;
  test.each(Object.entries({ ...RESAVINGS, capitals: (rows) => csv(rows).toUpperCase() }))(
    'reads the same with %s',
    async (_, resave) => {
      const { lists: read, errors } = await convert(resave(cellsOf(name)), { best });
      expect(errors).toBe('');
      expect(read).toEqual(lists);
      expect(JSON.stringify(read)).toBe(JSON.stringify((await convert(sample(name), { best })).lists));
    },
  );
});

test.each(Object.entries(RESAVINGS))('the roster reads the same with %s', async (_, resave) => {
  const { market, errors } = await convert([], { roster: resave(parse(ROSTER)) });
  expect(errors).toBe('');
  // A name keeps the apostrophe it was given.
  expect(JSON.stringify(market).replace('’', "'")).toBe(JSON.stringify((await convert([])).market));
});

test('the later of two answers counts, with a warning', async () => {
  expect((await convert(sample('google-forms.csv'))).warnings).toMatch(
    /Zoë Sample answered twice, in rows 2 and 3.*row 3/,
  );
});

test('a bare matrix asks which end is best, and leaves blanks unlisted either way', async () => {
  const unasked = await convert(sample('score-matrix.csv'));
  expect(unasked.market).toBeUndefined();
  expect(unasked.log.problems[0].question).toEqual({ kind: 'best' });

  const { lists, warnings } = await convert(sample('score-matrix.csv'), { best: 'low' });
  expect(lists.M1.engineers).toEqual(['E4', ['E2', 'E3'], 'E1']);
  expect(lists.M3.engineers).toEqual(['E1', 'E4', 'E2']);
  expect(warnings).toMatch(/row 4, column D: "n\/a" is not a number/);
});

test('files combine, and --best leaves a file that says which end is best alone', async () => {
  const { lists } = await convert([sample('qualtrics.csv'), sample('score-matrix.csv')], { best: 'high' });
  expect(lists).toEqual({ ...EXPECTED['qualtrics.csv'].lists, ...EXPECTED['score-matrix.csv'].lists });
});
