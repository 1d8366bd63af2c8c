import { pino, type Logger } from 'pino';
import { serverSettings } from './settings';

let logger: Logger | undefined;

export function log(): Logger {
  return (logger ??= pino({
    level: serverSettings().TERCET_LOG_LEVEL,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  }));
}

/** An error's kind and place. Its message is left out: a driver's may quote the data it was given. */
export function describeError(error: unknown): { type: string; code?: string; stack?: string[] } {
  if (!(error instanceof Error)) return { type: typeof error };
  const frames = error.stack?.split('\n').filter((frame) => frame.startsWith('    at '));
  return {
    type: error.name,
    code: 'code' in error ? String(error.code) : undefined,
    stack: frames?.slice(0, 6).map((frame) => frame.trim()),
  };
}
