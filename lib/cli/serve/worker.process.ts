import { setPriority } from 'node:os';
import { startWorker } from '@/lib/worker/start-worker';
import { serveUntilStopped } from './child-life';

const worker = await startWorker();
// Solver threads inherit this, so that on a small machine pages come first.
setPriority(10);
let stopping = false;
serveUntilStopped(() => {
  stopping = true;
  return worker.stop();
});

// A queue that gave up would leave a worker that looks alive and does nothing; the parent starts another.
await worker.ended.catch(() => undefined);
if (!stopping) process.exit(1);
