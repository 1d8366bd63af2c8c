import type { Worker } from 'node:worker_threads';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { METHODS, type Method } from '@/lib/matching/market/result';
import { MAX_FAIRNESS, type Gamma } from '@/lib/matching/market/types';

interface SolveFlags {
  tau?: number;
  gamma?: Gamma;
  floor?: number | 'none';
  rankOrigin?: string;
  fairness?: number;
  method: Method;
  effort: number;
  timeLimit?: number;
  json?: boolean;
}

function numberWhere(isAcceptable: (value: number) => boolean, expected: string) {
  return (text: string): number => {
    if (text.trim() === '' || !isAcceptable(Number(text)))
      throw new InvalidArgumentError(`It must be ${expected}.`);
    return Number(text);
  };
}

const fraction = (alternatives = '') =>
  numberWhere((value) => value >= 0 && value <= 1, `a number from 0 to 1${alternatives}`);
const positive = numberWhere((value) => value > 0 && Number.isFinite(value), 'a number above 0');
const fairness = numberWhere(
  (value) => value >= 0 && value <= MAX_FAIRNESS,
  `a number from 0 to ${MAX_FAIRNESS}`,
);
const gamma = (text: string) =>
  text === 'first' || text === 'second' ? text : fraction(', first or second')(text);
const floor = (text: string) => (text === 'none' || text === 'null' ? 'none' : fraction(', or none')(text));

export function registerSolve(program: Command, spareThread?: Worker): void {
  program
    .command('solve')
    .description('find the best stable matching of each market file, with no database')
    .argument('<files...>', 'tercet-market/1 files, or - for standard input')
    .option('--tau <number>', 'the blocking that is tolerated, from 0 to 1', fraction())
    .option('--gamma <weight>', "the first list's weight, from 0 to 1, or first or second", gamma)
    .option('--floor <number>', 'everyone placed must be more satisfied than this, or none', floor)
    .addOption(new Option('--rank-origin <rank>', 'the rank of a first choice').choices(['0', '1']))
    .option(
      '--fairness <number>',
      `how much to spare the worst-off engineers, from 0 to ${MAX_FAIRNESS}`,
      fairness,
    )
    .addOption(new Option('--method <name>', 'how to search').choices(METHODS).default('auto'))
    .option('--effort <number>', 'scales the budget of work, which is the same on every machine', positive, 1)
    .option('--time-limit <seconds>', 'a cap for each market, which includes reading its file', positive)
    .option('--json', 'print one line of JSON for each market')
    .addHelpText(
      'after',
      '\nA setting given here overrides the file. Ctrl-C prints the best matching so far.\n' +
        'Exit status: 0 if every market is optimal or stable, 2 for bad input, otherwise 1.',
    )
    .action(async (files: string[], flags: SolveFlags) => {
      const { runSolve } = await import('../solving/run-solve');
      const settings = {
        tau: flags.tau,
        gamma: flags.gamma,
        floor: flags.floor === 'none' ? null : flags.floor,
        rankOrigin: flags.rankOrigin === undefined ? undefined : Number(flags.rankOrigin),
        fairness: flags.fairness,
      };
      const options = {
        settings,
        method: flags.method,
        effort: flags.effort,
        timeLimitSeconds: flags.timeLimit,
      };
      process.exitCode = await runSolve(files, options, flags.json ?? false, spareThread);
    });
}
