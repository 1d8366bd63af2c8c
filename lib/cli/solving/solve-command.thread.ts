/** The search of `tercet solve`. It has a thread of its own so that the main one can still hear Ctrl-C. */
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { solveMarket } from '@/lib/matching/solve/solve-market';
import { Refusal } from '../refusal';
import { formatResult } from './format-result';
import { aboutFile, readJsonFile } from './read-json-file';
import type { SolveJob, SolveMessage } from './run-solve';
import { timeLeft } from './time-left';

const [{ files, options, json, stopFlag }] = (await once(parentPort!, 'message')) as [SolveJob];
const send = (message: SolveMessage) => parentPort!.postMessage(message);
const shouldStop = () => Atomics.load(stopFlag, 0) === 1;
const secondsSince = (start: number) => (performance.now() - start) / 1000;

try {
  // All are read first, so that a mistake in the last file does not come to light minutes later.
  const inputs = [];
  for (const file of files) {
    const started = performance.now();
    const parsed = await aboutFile(file, async () => parseMarket(await readJsonFile(file)));
    inputs.push({ file, ...parsed, readingSeconds: secondsSince(started) });
  }

  for (const { file, market, warnings, readingSeconds } of inputs) {
    const started = performance.now();
    const result = await aboutFile(file, () =>
      solveMarket(market, {
        ...options,
        timeLimitSeconds: timeLeft(options.timeLimitSeconds, readingSeconds),
        shouldStop,
        onProgress: (progress) => send({ type: 'progress', progress }),
      }),
    );
    result.warnings.unshift(...warnings);
    const seconds = readingSeconds + secondsSince(started);
    const output = json ? JSON.stringify(result) : formatResult(file, market, result, seconds);
    send({ type: 'result', file, output, status: result.status, warnings: result.warnings });
    if (shouldStop()) break;
  }
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  send({ type: 'refusal', message: error.message });
}
