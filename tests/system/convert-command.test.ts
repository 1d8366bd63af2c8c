import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parseMarket, solveMarket } from '@/lib/matching/public-api';
import { answersIn, EXPECTED, samplePath } from '../unit/sheets/sheet-samples';

const convert = (file, ...options) =>
  spawnSync(
    process.execPath,
    ['bin/tercet.js', 'convert', samplePath('roster.csv'), samplePath(file), ...options],
    { encoding: 'utf8' },
  );

test.each(Object.entries(EXPECTED))('tercet convert prints the market of %s', (file, { options, lists }) => {
  const { status, stdout } = convert(file, ...options);
  expect(status).toBe(0);
  expect(answersIn(JSON.parse(stdout))).toEqual(lists);
  expect(Object.keys(JSON.parse(stdout))).toEqual(['format', 'engineers', 'managers', 'projects']);
});

test('tercet convert says how it read each sheet and column, and takes the user’s word on them', () => {
  const { status, stderr } = convert(
    'score-matrix.csv',
    '--sheet',
    'score-matrix.csv=turn',
    '--column',
    'score-matrix.csv!A2:A4=score',
    '--label',
    'n/a=',
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/roster.csv: Read as a roster.*\n {2}A "id": id\n/);
  expect(stderr).toMatch(
    /Turned round[^]*highest number is best, as you said\n {2}For example, Zoë Sample:\n/,
  );
  expect(stderr).toMatch(
    /Managers, best first: Renée Exemple \(5\); Pat Placeholder \(2\); Åsa Exempel \(1\)\n$/,
  );
});

test.each([
  [['long.csv', '--best', 'high'], /the file says the opposite/],
  [['score-matrix.csv'], /warning: .*"n\/a".*\nerror: .*row 1, column B: .*--best high or --best low/],
  [['missing.csv'], /there is no such file/],
  [['long.csv', '--column', 'Rank=size'], /one of person, ranking/],
])('tercet convert %j is refused with status 2 and prints no market', (args, message) => {
  expect(convert(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

const firm = (name) => `tests/fixtures/consultancy/${name}.csv`;
const convertFirm = (...args) =>
  spawnSync(process.execPath, ['bin/tercet.js', 'convert', firm('people'), ...args], { encoding: 'utf8' });

test('a firm’s people, projects and surveys become a market with its needs, which solves', async () => {
  const surveys = ['engineers', 'managers', 'owners'].map((side) => firm(`survey-${side}`));
  const asked = ['--max-projects', '2', '--need', 'Falcon Payments PCI=Security'];
  const { market, warnings } = parseMarket(
    JSON.parse(convertFirm(firm('projects'), ...surveys, ...asked).stdout),
  );
  expect(warnings).toEqual([]);
  expect(Object.values(market.loads)).toEqual(Array(7).fill(2));
  expect(market).toMatchObject({
    groups: { 'skill Security': ['dmitri.volkov@northwind.example', 'umar.farouk@northwind.example'] },
    quotas: [
      { project: 'Falcon Payments PCI', group: 'skill Security', min: 1 },
      { project: 'Harbor 24x7 Support', min: 3 },
    ],
    required: ['Granite Legacy Billing'],
  });
  expect(await solveMarket(market, { effort: 0.1 })).toMatchObject({
    filled: 40,
    status: expect.stringMatching(/^(optimal|stable)$/),
  });
});

test('--projects names the file of projects, and a need of no project is refused', () => {
  const { quotas } = JSON.parse(convertFirm('--projects', firm('projects'), '--skills-as-needs').stdout);
  expect(quotas.filter(({ group }) => group)).toHaveLength(17);
  expect(convertFirm(firm('projects'), '--need', 'Falkon=Security')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"Falkon" is said to need "Security", but is not a project'),
  });
});
