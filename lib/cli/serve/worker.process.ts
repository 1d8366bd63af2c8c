import { constants, getPriority, setPriority } from 'node:os';
import { startWorker } from '@/lib/worker/start-worker';
import { serveUntilStopped } from './child-life';

const worker = await startWorker();
// Solver threads inherit this, so that on a small machine pages come first. Only root may raise it.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
let stopping = false;
serveUntilStopped('worker', () => {
  stopping = true;
  return worker.stop();
});

// A worker in that state would look alive and leave work undone; the parent starts another.
await worker.ended.catch(() => undefined);
if (!stopping) process.exit(1);
