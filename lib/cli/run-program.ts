import { Command, CommanderError } from 'commander';
import { description, version } from '@/package.json';
import { AppError } from '@/lib/domain/app-error';
import { Refusal } from './refusal';

/** Runs the command that the arguments name, and turns a refusal into a sentence and an exit status. */
export async function runProgram(commands: ((program: Command) => void)[]): Promise<void> {
  const program = new Command('tercet').description(description).version(version).exitOverride();
  for (const register of commands) register(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else if (error instanceof Refusal) {
      console.error(error.message);
      process.exitCode = error.exitCode;
    } else if (error instanceof AppError) {
      console.error(error.message);
      process.exitCode = 2;
    } else {
      throw error;
    }
  }
}
