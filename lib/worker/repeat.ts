import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, log } from '@/lib/server/log';

/** Does a chore now and after each pause, whatever became of the last try, until `until` aborts. */
export async function repeat(name: string, pauseMs: number, until: AbortSignal, chore: () => Promise<void>) {
  while (!until.aborted) {
    await chore().catch((error) => log().warn({ chore: name, error: describeError(error) }, 'chore failed'));
    await sleep(pauseMs, undefined, { signal: until }).catch(() => undefined);
  }
}
