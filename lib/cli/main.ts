import { registerBackup } from './commands/backup';
import { registerCheck } from './commands/check';
import { registerConvert } from './commands/convert';
import { registerDemo } from './commands/demo';
import { registerSolve } from './commands/solve';
import { registerRecoverAdmin } from './commands/recover-admin';
import { registerRestore } from './commands/restore';
import { registerStart } from './commands/start';
import { runProgram } from './run-program';

try {
  // Commands import their heavy parts only when run, so that `tercet convert` never loads a database client.
  await runProgram([
    registerStart,
    registerDemo,
    registerSolve,
    registerCheck,
    registerConvert,
    registerBackup,
    registerRestore,
    registerRecoverAdmin,
  ]);
} catch (error) {
  if (!(await import('@/lib/server/disk-space')).isDiskFullError(error)) throw error;
  console.error('The disk is full; free some space where Tercet and its database write, and try again.');
  process.exitCode = 1;
}
