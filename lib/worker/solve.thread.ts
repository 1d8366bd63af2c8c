import { parentPort, workerData } from 'node:worker_threads';
import type { SolveTask } from '@/lib/server/runs/execute-run';
import { solveChecked } from '@/lib/server/runs/solve-checked';

const { market, stopFlag, ...options } = workerData as SolveTask & { stopFlag: Int32Array };

const result = await solveChecked(market, {
  ...options,
  onProgress: (progress) => parentPort?.postMessage({ progress }),
  shouldStop: () => Atomics.load(stopFlag, 0) !== 0,
});
parentPort?.postMessage({ result });
