import { fork, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { projectRoot } from '@/lib/server/project-root';
import { keepAlive } from '../keep-alive';
import { Refusal } from '../refusal';
import type { ChildMessage } from './child-life';

export type Part = 'web' | 'worker';

export function startChild(part: Part, dev: boolean) {
  const launch = () =>
    new Promise<ChildProcess>((resolve, reject) => {
      const child = fork(path.join(projectRoot(), `dist/${part}.process.js`), dev ? ['--dev'] : [], {
        cwd: projectRoot(),
        // Requests leave short-lived garbage, which a larger nursery collects far less often.
        execArgv: part === 'web' ? ['--max-semi-space-size=64'] : [],
        env: { ...process.env, NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' },
      });
      child.on('message', (message: ChildMessage) => {
        if (message === 'ready') resolve(child);
        else if (message.refusal) reject(new Refusal(message.refusal));
      });
      // Unlike 'exit', this comes after the last message.
      child.once('close', () => reject(new Refusal(`The ${part} process stopped while starting.`, 1)));
    });
  return keepAlive(part, launch);
}
