import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Judge } from '../../check/judge';
import type { Instance } from '../model/instance';
import { Lane, type Course, type Line, type News } from './lane';
import { ThreadLine, type LineEnd } from './thread-line';

export interface ThreadJob {
  marketText: string;
  course: Course;
  end: LineEnd;
}

/** A thread whose clock stands still for this long has died, as it does when it runs out of memory. */
const DEAD_AFTER_MS = 30_000;

class ThreadDied extends Error {}

/**
 * The finding lane's line to the bounding lane. That runs on a thread of its own if it can, and otherwise on this
 * one, whenever its news is due. If the thread dies, it starts again here and does the same once more.
 */
export class Partner implements Line {
  private thread: { worker: Worker; line: ThreadLine } | null = null;
  private stepsHere: Generator<void, boolean> | null = null;
  /** The news on its way to and from a lane on this thread. */
  private readonly outgoing: News[] = [];
  private readonly incoming: News[] = [];
  /** That lane's clock. */
  private time = 0;

  constructor(
    { market, settings }: Judge,
    private readonly course: Course,
    private readonly instanceOf: () => Instance,
    private readonly poll: () => void,
  ) {
    // Only the built program has the file, and a bundler that takes this module in leaves it behind.
    const file = path.join(import.meta.dirname ?? '', 'bounding-lane.thread.js');
    if (!path.isAbsolute(file) || availableParallelism() < 2) return;
    const { port1, port2 } = new MessageChannel();
    try {
      if (!existsSync(file)) return;
      const clocks = new BigInt64Array(new SharedArrayBuffer(16));
      const marketText = JSON.stringify({ ...market, settings });
      const job: ThreadJob = { marketText, course, end: { port: port2, clocks, own: 1 } };
      const worker = new Worker(file, { workerData: job, transferList: [port2], execArgv: [] });
      // Any fault of its own comes up again when the lane runs here.
      worker.on('error', () => {}).unref();
      const line = new ThreadLine({ port: port1, clocks, own: 0 }, (stillFor) => {
        if (stillFor > DEAD_AFTER_MS) throw new ThreadDied();
        poll();
      });
      this.thread = { worker, line };
    } catch {
      // Threads are forbidden here, or there are none left.
    }
  }

  tell(time: number, news: News | null): void {
    if (news) this.outgoing.push(news);
    this.thread?.line.tell(time, news);
  }

  newsUntil(time: number): News[] {
    try {
      if (this.thread) return this.thread.line.newsUntil(time);
    } catch (error) {
      if (!(error instanceof ThreadDied)) throw error;
      this.close();
    }
    while (this.time < time) (this.stepsHere ??= this.startHere()).next();
    return this.incoming.splice(0);
  }

  close(): void {
    void this.thread?.worker.terminate();
    this.thread = null;
  }

  private startHere(): Generator<void, boolean> {
    const line: Line = {
      tell: (time, news) => {
        this.time = time;
        if (news) this.incoming.push(news);
      },
      newsUntil: () => this.outgoing.splice(0),
    };
    return new Lane(this.instanceOf(), this.course, 'bounding', line, this.poll).steps();
  }
}
