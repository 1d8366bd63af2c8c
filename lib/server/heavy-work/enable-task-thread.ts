import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { projectRoot } from '../project-root';
import { heavyWork } from './run-task';

/** Keeps pages quick during heavy work. Tasks take turns, so that their memory does not add up. */
export function enableTaskThread(): void {
  let lastTask: Promise<unknown> = Promise.resolve();
  heavyWork.tercetTaskThread = (task) => {
    const result = lastTask.then(async () => {
      const thread = new Worker(path.join(projectRoot(), 'dist/task.thread.js'), { workerData: task });
      const [output] = (await once(thread, 'message')) as [never];
      return output;
    });
    lastTask = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  };
}
