import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { isStableStatus, type Progress, type SolveOptions, type Status } from '@/lib/matching/market/result';
import { Refusal } from '../refusal';
import { printable } from './format-table';

export interface SolveJob {
  files: string[];
  options: Pick<SolveOptions, 'settings' | 'method' | 'effort' | 'timeLimitSeconds'>;
  json: boolean;
  stopFlag: Int32Array;
}

export type SolveMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; file: string; output: string; status: Status; warnings: string[] }
  | { type: 'refusal'; message: string };

const CLEAR_LINE = '\r\x1b[K';
/** A log gets a line this often, where a terminal has one that is rewritten. */
const LOG_INTERVAL_MS = 3000;

/** Solves the files in turn and prints the results. Returns the exit status. */
export async function runSolve(
  files: string[],
  options: SolveJob['options'],
  json: boolean,
  spareThread?: Worker,
): Promise<number> {
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const job: SolveJob = { files, options, json, stopFlag };
  const worker = solveThread(spareThread);
  worker.postMessage(job);
  const { stdout, stderr } = process;
  const stop = () => Atomics.store(stopFlag, 0, 1);
  // Only once: a second Ctrl-C ends the process in the usual way.
  process.once('SIGINT', stop).once('SIGTERM', stop);
  // The reader of a pipe, such as `head`, has left.
  stdout.on('error', stop);

  const statuses: Status[] = [];
  let refusal: Refusal | undefined;
  let lastLogged = performance.now();
  worker.on('message', (message: SolveMessage) => {
    if (stderr.isTTY) stderr.write(CLEAR_LINE);
    if (message.type === 'refusal') refusal = new Refusal(printable(message.message));
    else if (message.type === 'result') {
      for (const warning of message.warnings)
        stderr.write(`${printable(`Warning: ${message.file}: ${warning}`)}\n`);
      stdout.write(`${json || statuses.length === 0 ? '' : '\n'}${message.output}\n`);
      statuses.push(message.status);
    } else if (stderr.isTTY)
      stderr.write(progressLine(message.progress).slice(0, (stderr.columns || 80) - 1));
    else if (performance.now() - lastLogged > LOG_INTERVAL_MS) {
      lastLogged = performance.now();
      stderr.write(`${progressLine(message.progress)}\n`);
    }
  });
  await once(worker, 'exit');

  if (refusal) throw refusal;
  if (statuses.length < files.length)
    stderr.write(`Stopped before ${files.slice(statuses.length).join(', ')}.\n`);
  return statuses.length === files.length && statuses.every(isStableStatus) ? 0 : 1;
}

/** The spare is the one that bin/tercet.js started early, and that waits to be told what to load. */
function solveThread(spare?: Worker): Worker {
  const url = new URL('./solve-command.thread.js', import.meta.url);
  if (!spare) return new Worker(url);
  spare.ref();
  spare.postMessage(url.href);
  return spare;
}

function progressLine({ fraction, filled, total, score, scoreBound, blocking, stable }: Progress): string {
  const measure = score.toFixed(3) === total.toFixed(3) ? 'total' : 'score';
  const state = stable ? 'stable' : `blocking ${blocking.toFixed(3)}`;
  return `Solving ${Math.floor(100 * fraction)}%: ${filled} seats, ${measure} ${score.toFixed(3)}, bound ${scoreBound.toFixed(3)}, ${state}`;
}
