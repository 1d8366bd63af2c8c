/** Measures `tercet solve` and `tercet check` as whole processes, beside plain HiGHS. See docs/figures.md. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import type { Result } from '@/lib/matching/market/result';
import { MARKET_FORMAT, type Market } from '@/lib/matching/market/types';
import { generateAnyMarket } from './generate-with-rules';
import { measure, ROOT, tercet } from './measure';
import { gapOf, GENERATED, isProvable, missedTargets, SPEED_UP, timeLimitOf } from './targets';

const command = new Command('npm run bench --')
  .argument('[folder]', 'a folder of market files; without one, markets are generated')
  .option('--only <pattern>', 'only the markets whose name matches this regular expression', '')
  .option('--generate <names...>', 'generate these, such as popular-250x250x250-seed2')
  .option('--effort <number>', "the solver's effort", '1')
  .option('--no-baseline', 'skip plain HiGHS')
  .option('--baseline-limit <seconds>', 'end a HiGHS run after this long', '600')
  .parse();
const flags = command.opts<{
  only: string;
  generate?: string[];
  effort: string;
  baseline: boolean;
  baselineLimit: string;
}>();
const scratch = mkdtempSync(path.join(os.tmpdir(), 'tercet-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const isChosen = (name: string) => new RegExp(flags.only).test(name);
const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
const speedUps: number[] = [];

function marketFiles(folder: string | undefined): string[] {
  if (folder === undefined) {
    return (flags.generate ?? GENERATED).filter(isChosen).map((name) => {
      const file = path.join(scratch, `${name}.json`);
      writeFileSync(file, JSON.stringify(generateAnyMarket(name)));
      return file;
    });
  }
  const from = path.resolve(process.env.INIT_CWD ?? '.', folder);
  const names = readdirSync(from).filter((name) => name.endsWith('.json') && isChosen(name));
  return names.map((name) => path.join(from, name));
}

/** The baseline's cell, and what its run shows to be missed. */
function compareWithBaseline(file: string, result: Result, seconds: number): [string, string[]] {
  const baseline = measure(['--import', 'tsx', 'bench/plain-highs.ts', file], Number(flags.baselineLimit));
  const speedUp = baseline.seconds / seconds;
  // The mean's target is for the paper's kind of market.
  if (result.teams.every(({ engineers }) => engineers.length === 1)) speedUps.push(speedUp);
  const missed = speedUp < 1 ? ['slower than HiGHS'] : [];
  if (baseline.wasKilled) return [`over ${flags.baselineLimit}`, missed];
  const answer = JSON.parse(baseline.stdout) as Pick<Result, 'filled' | 'total'> | null;
  const agrees = answer
    ? answer.filled === result.filled && Math.abs(answer.total - result.total) < 1e-6
    : result.status === 'none-stable';
  return [
    `${baseline.seconds.toFixed(1)} (${speedUp.toFixed(0)}x)`,
    agrees ? missed : [...missed, 'differs from HiGHS'],
  ];
}

async function benchMarket(file: string, market: Market): Promise<void> {
  const name = path.basename(file, '.json');
  const timeLimit = timeLimitOf(name);
  const limitFlags = timeLimit ? ['--time-limit', String(timeLimit)] : [];
  const solve = tercet('solve', file, '--json', '--effort', flags.effort, ...limitFlags);
  const result = JSON.parse(solve.stdout) as Result;
  const resultFile = path.join(scratch, 'result');
  writeFileSync(resultFile, solve.stdout);
  const check = tercet('check', file, resultFile, '--json');
  const hasBaseline = flags.baseline && isProvable(market) && market.engineers.length >= 20;
  const [baseline, missedByBaseline] = hasBaseline
    ? compareWithBaseline(file, result, solve.seconds)
    : ['', []];
  const missed = [...(await missedTargets(name, market, result, solve, check)), ...missedByBaseline];
  if (missed.length > 0) process.exitCode = 1;
  printRow(
    name,
    result.status,
    result.filled < result.filledBound ? `${result.filled} of ${result.filledBound}` : result.filled,
    result.score.toFixed(result.status === 'optimal' ? 6 : 2),
    result.status === 'optimal' ? '' : `${(100 * gapOf(result)).toFixed(2)}%`,
    solve.seconds.toFixed(1),
    solve.cpuSeconds.toFixed(1),
    solve.megabytes.toFixed(0),
    check.seconds.toFixed(1),
    baseline,
    missed.length === 0 ? 'met' : `MISSED: ${missed.join(', ')}`,
  );
}

function benchPaper(): void {
  for (const tau of ['0.2', '0.08', '0']) {
    const paper = path.join(ROOT, 'tests/fixtures/markets/paper-company.json');
    const [, status, seconds] = /: (\S+) \(([\d.]+) s\)/.exec(
      tercet('solve', paper, '--tau', tau, '--floor', tau).stdout,
    )!;
    console.log(`The paper's company at tau ${tau}: ${status}, in ${1000 * Number(seconds)} ms of solving.`);
    if (status !== 'optimal' || (tau === '0.2' && Number(seconds) >= 0.1)) process.exitCode = 1;
  }
}

const markets = marketFiles(command.args[0])
  .map((file) => ({ file, market: JSON.parse(readFileSync(file, 'utf8')) as Market }))
  .filter(({ market }) => market.format === MARKET_FORMAT)
  .sort((left, right) => left.market.engineers.length - right.market.engineers.length);
// The first call may rebuild dist/, which is not to be timed.
tercet('--version');
console.log(
  `Node ${process.version}, ${os.availableParallelism()} x ${os.cpus()[0].model}, load ${os.loadavg()[0].toFixed(1)}\n`,
);
const columns = [
  'Market',
  'Status',
  'Seats',
  'Score',
  'Gap',
  'Seconds',
  'CPU s',
  'MB',
  'Check s',
  'HiGHS s',
  'Targets',
];
printRow(...columns);
printRow(...columns.map(() => '---'));
for (const { file, market } of markets) await benchMarket(file, market);
console.log();
if (speedUps.length > 0) {
  const mean = Math.exp(speedUps.reduce((sum, speedUp) => sum + Math.log(speedUp), 0) / speedUps.length);
  console.log(
    `With one seat a project, faster than plain HiGHS by a geometric mean of ${mean.toFixed(1)} times (target: ${SPEED_UP}).`,
  );
  if (mean < SPEED_UP) process.exitCode = 1;
}
if (isChosen('paper-company')) benchPaper();
console.log(`Load at the end: ${os.loadavg()[0].toFixed(1)}`);
