import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listCandidatesOp, saveAnswerOp } from '@/lib/domain/api/answers';
import { requestFor } from '@/lib/domain/api/operation';
import type { Preferences } from '@/lib/matching/market/types';

export const KINDS = ['save', 'page', 'search', 'burst'] as const;
export type Kind = (typeof KINDS)[number];

export interface Visitor {
  agentId: string;
  cookie: string;
  /** The last save that the server acknowledged. */
  version: number;
  preferences: Preferences;
}

/** People at the preference form of one round, on loopback. It records every reply's time. */
export class Crowd {
  readonly times = new Map<Kind, number[]>(KINDS.map((kind) => [kind, []]));
  errors = 0;
  // Plain node:http, because this shares the machine's cores with what it measures.
  private readonly agent = new Agent({ keepAlive: true });

  constructor(
    private readonly port: number,
    private readonly roundId: string,
    private readonly visitors: Visitor[],
  ) {}

  /** Each makes a change every one to three seconds. Every 10th is a search, and every 30th a page load. */
  async work(seconds: number): Promise<void> {
    const end = performance.now() + seconds * 1000;
    const { roundId } = this;
    await Promise.all(
      this.visitors.map(async (visitor, index) => {
        const { agentId } = visitor;
        await sleep((2000 * index) / this.visitors.length);
        for (let step = index; performance.now() < end; step++) {
          if (step % 30 === 0) {
            await this.send(
              'page',
              visitor,
              step % 60 === 0 ? '/' : `/rounds/${roundId}/preferences/${agentId}`,
            );
          } else if (step % 10 === 0) {
            const search = 'aeiou'[index % 5];
            await this.send(
              'search',
              visitor,
              requestFor(listCandidatesOp, {
                roundId,
                agentId,
                side: 'manager',
                search,
                order: 'suggested',
                pageSize: 20,
              }).url,
            );
          } else {
            await this.save('save', visitor);
          }
          await sleep(1000 + ((step * 7919 + index * 104_729) % 2000));
        }
      }),
    );
  }

  /** Everyone saves in the same instant. */
  async burst(): Promise<void> {
    await Promise.all(this.visitors.map((visitor) => this.save('burst', visitor)));
  }

  forgetTimes(): void {
    for (const kind of KINDS) this.times.set(kind, []);
  }

  leave(): void {
    this.agent.destroy();
  }

  private async save(kind: Kind, visitor: Visitor): Promise<void> {
    const { agentId, version } = visitor;
    const [first, ...rest] = visitor.preferences.projects as string[];
    const preferences = { ...visitor.preferences, projects: [...rest, first] };
    const { url, body } = requestFor(saveAnswerOp, { roundId: this.roundId, agentId, version, preferences });
    if (await this.send(kind, visitor, url, body))
      Object.assign(visitor, { version: version + 1, preferences });
  }

  private async send(kind: Kind, { cookie }: Visitor, path: string, body?: string): Promise<boolean> {
    const startedAt = performance.now();
    const headers = { cookie, 'content-type': 'application/json', 'accept-encoding': 'gzip' };
    const target = { host: '127.0.0.1', port: this.port, path, method: body ? 'PUT' : 'GET' };
    const ok = await new Promise<boolean>((resolve) => {
      request({ ...target, headers, agent: this.agent, signal: AbortSignal.timeout(30_000) }, (reply) =>
        reply.resume().on('close', () => resolve(reply.complete && reply.statusCode === 200)),
      )
        .on('error', () => resolve(false))
        .end(body);
    });
    this.times.get(kind)?.push(performance.now() - startedAt);
    if (!ok) this.errors++;
    return ok;
  }
}
