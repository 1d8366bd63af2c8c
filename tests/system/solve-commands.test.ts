import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { generateMarket } from '@/bench/generate-market';
import { generateAnyMarket } from '@/bench/generate-with-rules';
import { MAX_MARKET_BYTES } from '@/lib/matching/market/types';
import { solveMarket } from '@/lib/matching/public-api';
import {
  PAPER_TABLES,
  paperCompany,
  samplePath,
  SMALL_CASES,
  teamsOfTriples,
} from '../unit/matching/samples';

const PAPER = samplePath('paper-company.json');
const folder = mkdtempSync(path.join(os.tmpdir(), 'tercet-commands-'));
afterAll(() => rmSync(folder, { recursive: true }));

let saved = 0;
function save(content) {
  const file = path.join(folder, `${saved++}.json`);
  writeFileSync(
    file,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  );
  return file;
}
const tercet = (...args) => spawnSync(process.execPath, ['bin/tercet.js', ...args], { encoding: 'utf8' });
const linesOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('solve prints a line for each market in order, and exits 1 if one is not stable', () => {
  const unstable = SMALL_CASES.find(({ expected }) => expected.status === 'none-stable').market;
  const run = tercet('solve', save(unstable), PAPER, '--json');
  expect(linesOf(run).map(({ status }) => status)).toEqual(['none-stable', 'optimal']);
  expect(run.status).toBe(1);
});

test('solve prints a table, with names that cannot steer the terminal and warnings kept apart', () => {
  const market = paperCompany();
  market.engineers[2].name = 'Zoë\x1b[2J';
  market.engineers[0].projects.C4 = 'n/a';
  const { status, stdout, stderr } = tercet('solve', save(market));
  expect(status).toBe(0);
  expect(stdout).toMatch(/C1 \(92%\) +B5 \(78%\) +A3 Zoë \[2J \(87%\)/);
  expect(stderr).toMatch(/Warning: .*A1's list of projects .* C4 \("n\/a"\)/);
});

test('check judges a result under the settings that solve was given, and notices another market', () => {
  const flags = ['--tau', '0.4', '--gamma', '0.1', '--floor', 'none', '--rank-origin', '1', '--effort', '2'];
  const [result] = linesOf(tercet('solve', PAPER, '--json', '--method', 'shortest-path', ...flags));
  expect(result).toMatchObject({
    method: 'shortest-path',
    effort: 2,
    settings: { tau: 0.4, gamma: 0.1, floor: null, rankOrigin: 1 },
  });
  const { filled, total, blocking, satisfaction } = result;
  const same = tercet('check', PAPER, save(result), '--json');
  expect([same.status, linesOf(same)[0]]).toMatchObject([
    0,
    { filled, total, blocking, satisfaction, sealMatches: true },
  ]);

  const other = paperCompany();
  other.engineers[0].vetoes = ['B1'];
  expect(tercet('check', save(other), save(result))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/seal is NOT/),
  });
});

test('a result records the team rules and the fairness that it was solved with, and check reads them back', () => {
  const { loads, groups, quotas, required, together, bonuses, ...sides } = generateAnyMarket('firm-40-stay');
  const rules = { loads, groups, quotas, required, together, bonuses };
  const [result] = linesOf(
    tercet('solve', save({ ...sides, ...rules }), '--json', '--fairness', '2', '--effort', '0.05'),
  );
  expect(result).toMatchObject({ ...rules, filled: 40, settings: { fairness: 2 } });
  expect(tercet('check', save(sides), save(result))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`total ${result.total.toFixed(4)}, score ${result.score.toFixed(4)}`),
  });
  expect(
    tercet('check', save(sides), save({ ...result, quotas: [{ group: 'senior', max: 0 }] })),
  ).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/of the group "senior", but may have at most 0/),
  });
});

test('check trusts only the teams', () => {
  const { triples, gamma } = PAPER_TABLES.printed.find(({ stable }) => !stable);
  const claim = { teams: teamsOfTriples(triples), settings: { gamma, rankOrigin: 1 }, blocking: 0 };
  expect(tercet('check', PAPER, save(claim))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/NOT stable[^]*0\.3628 ABOVE tau/),
    stderr: expect.stringMatching(/says that "blocking" is 0/),
  });
});

test('files saved with a byte-order mark, in UTF-16 or with CRLF give the same result', () => {
  const json = JSON.stringify(paperCompany(), null, 2).replaceAll('\n', '\r\n');
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  const files = [`\ufeff${json}`, utf16(`\ufeff${json}`), utf16(`\ufeff${json}`).swap16(), utf16(json)].map(
    save,
  );
  const [plain, ...others] = linesOf(tercet('solve', PAPER, ...files, '--json'));
  expect(others).toEqual(files.map(() => plain));
});

function oversized() {
  const file = save('');
  truncateSync(file, MAX_MARKET_BYTES + 1);
  return file;
}

test.each([
  [['solve', PAPER, 'missing.json'], /^missing.json: There is no such file/],
  [['solve', save('{\n"format": 1,\n}')], /not valid JSON at line 3/],
  [['solve', save('{"a": {"E1": 1, "b": ":\\"}", "E1": 2}}')], /"E1" is listed twice/],
  [['solve', save(Buffer.from('{"name": "Zoë"}', 'latin1'))], /Save it as UTF-8/],
  [['solve', oversized()], /past the limit of 64 MB/],
  [['solve', PAPER, '--tau', '20%'], /--tau.*a number from 0 to 1/],
  [['check', PAPER, PAPER], /"format" must be "tercet-result\/1"/],
])('bad input %# exits 2 and prints no result', (args, message) => {
  expect(tercet(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('Ctrl-C prints the best matching so far', async () => {
  const file = save(generateMarket('popular-60x60x60'));
  const child = spawn(process.execPath, ['bin/tercet.js', 'solve', file, '--json', '--effort', '1000']);
  const output = text(child.stdout);
  child.stderr.on('data', (line) => /Solving .*stable/.test(line) && !child.killed && child.kill('SIGINT'));
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(JSON.parse(await output)).toMatchObject({ status: 'stable', stopped: true, filled: 60 });
});

test('reading counts toward the time limit of that file, and one that is used up still gives a result', async () => {
  const child = spawn(process.execPath, ['bin/tercet.js', 'solve', '-', '--json', '--time-limit', '1']);
  const output = text(child.stdout);
  // More than a pipe holds, so the reading has begun once this is written.
  await new Promise((resolve) => child.stdin.write(Buffer.alloc(2 ** 22, ' '), resolve));
  await sleep(1100);
  child.stdin.end(JSON.stringify(paperCompany()));
  expect(JSON.parse(await output)).toMatchObject({ timedOut: true });
});

test('help for solve ends, though no thread was needed', () => {
  expect(tercet('solve', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--time-limit'),
  });
});

const DEEP = '['.repeat(20_000) + ']'.repeat(20_000);

test('JSON nested 20,000 deep is bad input, as a market and as a result', () => {
  for (const run of [tercet('solve', save(DEEP)), tercet('check', PAPER, save(DEEP))])
    expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/^.*JSON object.*\n$/)]);
});

test('a pipe is refused once it passes the limit, and is read no further', async () => {
  const child = spawn(process.execPath, ['bin/tercet.js', 'solve', '-']);
  const [megabyte, ended, said] = [Buffer.alloc(2 ** 20, ' '), once(child, 'exit'), text(child.stderr)];
  let sent = 0;
  function* gigabyte() {
    for (; sent < 2 ** 30; sent += megabyte.length) yield megabyte;
  }
  await pipeline(Readable.from(gigabyte()), child.stdin).catch(() => undefined);
  expect([(await ended)[0], await said]).toEqual([2, expect.stringContaining('past the limit')]);
  expect(sent).toBeLessThan(2 * MAX_MARKET_BYTES);
});

test.each([
  ['renowned-160x32x30-teams', 0.15],
  ['firm-120', 0.1],
  ['shortlist-60x60x60', 1],
])('%s has the same result on two threads as on one', async (name, effort) => {
  const market = generateAnyMarket(name);
  // Imported from its source, the solver has no file from which to start a thread.
  const onOne = await solveMarket(market, { effort });
  expect(onOne.blocking).toBeLessThanOrEqual(0.2 + 1e-9);
  expect(linesOf(tercet('solve', save(market), '--json', '--effort', String(effort)))).toEqual([onOne]);
});
