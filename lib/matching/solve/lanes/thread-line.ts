import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Line, News } from './lane';

/** One thread's end of a line. The two clocks are in shared memory, and `own` says which is this end's. */
export interface LineEnd {
  port: MessagePort;
  clocks: BigInt64Array;
  own: 0 | 1;
}

const WAIT_MS = 20;

/** The search never returns to the event loop, so this waits and reads without it. */
export class ThreadLine implements Line {
  /** `whileWaiting` hears for how many milliseconds the other's clock has stood still, and may throw. */
  constructor(
    private readonly end: LineEnd,
    private readonly whileWaiting: (stillFor: number) => void = () => {},
  ) {}

  tell(time: number, news: News | null): void {
    const { port, clocks, own } = this.end;
    if (news) port.postMessage(news);
    Atomics.store(clocks, own, BigInt(time));
    Atomics.notify(clocks, own);
  }

  newsUntil(time: number): News[] {
    const { port, clocks, own } = this.end;
    const other = 1 - own;
    for (let stillFor = 0, seen; (seen = Atomics.load(clocks, other)) < time;) {
      stillFor = Atomics.wait(clocks, other, seen, WAIT_MS) === 'timed-out' ? stillFor + WAIT_MS : 0;
      this.whileWaiting(stillFor);
    }
    const news: News[] = [];
    for (let received; (received = receiveMessageOnPort(port));) news.push(received.message as News);
    return news;
  }
}
