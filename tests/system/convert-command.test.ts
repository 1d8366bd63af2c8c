import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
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
