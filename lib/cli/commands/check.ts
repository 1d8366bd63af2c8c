import type { Command } from 'commander';

export function registerCheck(program: Command): void {
  program
    .command('check')
    .description('recompute a result from its teams: broken rules, satisfaction, blocking and the seal')
    .argument('<market>', 'a tercet-market/1 file')
    .argument('<result>', 'a tercet-result/1 file, or - for standard input')
    .option('--json', 'print the report as one line of JSON')
    .addHelpText(
      'after',
      '\nExit status: 0 if valid, stable and of this market, 2 for bad input, otherwise 1.',
    )
    .action(async (marketFile: string, resultFile: string, { json = false }: { json?: boolean }) => {
      const { runCheck } = await import('../solving/run-check');
      process.exitCode = await runCheck(marketFile, resultFile, json);
    });
}
