import { describeError, log } from '@/lib/server/log';

/** Next reports through the console, in prose, and quotes error messages, which may hold people's data. */
export function captureConsole(): void {
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts: unknown[]) => {
      const error = parts.find((part) => part instanceof Error);
      if (error) log()[level]({ error: describeError(error) }, 'page failed');
      else log()[level]({ text: parts.filter((part) => typeof part === 'string').join(' ') }, 'console');
    };
  }
  console.log = () => undefined;
}
