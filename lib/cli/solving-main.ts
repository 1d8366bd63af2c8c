import type { Worker } from 'node:worker_threads';
import { registerCheck } from './commands/check';
import { registerSolve } from './commands/solve';
import { runProgram } from './run-program';

/** `tercet solve` and `tercet check` alone. Scripts call them in loops, so they have a bundle that starts quickly. */
export const runSolvingCommand = (spareThread?: Worker) =>
  runProgram([(program) => registerSolve(program, spareThread), registerCheck]);
