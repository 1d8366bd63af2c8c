import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Progress } from '@/lib/matching/market/result';
import { projectRoot } from '@/lib/server/project-root';
import { executeRun, Interrupted, type Solver } from '@/lib/server/runs/execute-run';
import type { CheckedResult } from '@/lib/server/runs/solve-checked';

/** The search blocks whatever thread it is on, and this one must keep up the heartbeat. */
const inThread =
  (shutdown: AbortSignal): Solver =>
  (task, onProgress, stop) =>
    new Promise<CheckedResult>((resolve, reject) => {
      if (shutdown.aborted) return reject(new Interrupted());
      const stopFlag = new Int32Array(new SharedArrayBuffer(4));
      const raiseFlag = () => Atomics.store(stopFlag, 0, 1);
      if (stop.aborted) raiseFlag();
      stop.addEventListener('abort', raiseFlag);

      const thread = new Worker(path.join(projectRoot(), 'dist/solve.thread.js'), {
        workerData: { ...task, stopFlag },
      });
      const interrupt = () => {
        reject(new Interrupted());
        void thread.terminate();
      };
      shutdown.addEventListener('abort', interrupt);
      thread.on('message', (message: { progress: Progress } | { result: CheckedResult }) =>
        'result' in message ? resolve(message.result) : onProgress(message.progress),
      );
      thread.on('error', reject);
      thread.on('exit', () => {
        shutdown.removeEventListener('abort', interrupt);
        reject(new Error('The solver ended without a result.'));
      });
    });

export const solveRun = (runId: string, shutdown: AbortSignal) => executeRun(runId, inThread(shutdown));
