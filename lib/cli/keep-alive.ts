import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/lib/server/log';

const GRACE_MS = 10_000;

export interface Service {
  stop(): Promise<void>;
}

export const hasExited = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null;

/** Launches a process, and again whenever it dies, until stopped. `launch` resolves once it is ready. */
export async function keepAlive(
  name: string,
  launch: () => Promise<ChildProcess>,
  stopSignal: NodeJS.Signals = 'SIGTERM',
): Promise<Service> {
  let child = await launch();
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');

  async function supervise(): Promise<void> {
    for (;;) {
      if (!hasExited(child)) await Promise.race([once(child, 'exit'), stopped]);
      await Promise.race([sleep(1000), stopped]);
      if (stopping.signal.aborted) return;
      log().error({ service: name, exit: child.exitCode ?? child.signalCode }, 'process died; restarting');
      child = await launch().catch(() => child);
    }
  }
  const supervising = supervise();

  return {
    async stop() {
      stopping.abort();
      await supervising;
      if (hasExited(child)) return;
      const force = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
      child.kill(stopSignal);
      await once(child, 'exit');
      clearTimeout(force);
    },
  };
}
