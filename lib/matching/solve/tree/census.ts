import { NOBODY } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import type { Domain } from '../relax/domain';
import { moveLargestFirst } from '../relax/move-largest-first';
import { SeatCount } from './seat-count';

const SEVERAL = -2;

/** What a domain leaves open to each agent. */
export class Census {
  /** Live triples, by agent. */
  readonly count: Int32Array;
  /**
   * No team in the domain contents the agent more than `highest`. None of its triples has a mu below `lowest`, but
   * for those that shield an engineer: no threat is left to split such an engineer on.
   */
  readonly highest: Float64Array;
  readonly lowest: Float64Array;
  /** By triple: the core's first triple with the same manager and project, which names the pair. */
  readonly pairOf: Int32Array;
  /** Taken only in teams. */
  readonly seatCount: SeatCount;
  private readonly room: Int32Array;
  private readonly partners: Int32Array;
  private readonly pairSeenIn: Int32Array;
  private readonly otherMus: Float64Array;
  private censuses = 0;

  constructor(private readonly core: Core) {
    const { agentCount, size } = core;
    this.count = new Int32Array(agentCount);
    this.highest = new Float64Array(agentCount);
    this.lowest = new Float64Array(agentCount);
    this.seatCount = new SeatCount(core);
    this.room = new Int32Array(agentCount);
    this.partners = new Int32Array(3 * agentCount);
    this.otherMus = new Float64Array(core.firstManager);
    this.pairSeenIn = new Int32Array(size);
    this.pairOf = new Int32Array(size);
    for (let triple = 1; triple < size; triple++)
      this.pairOf[triple] = core.areOnePair(triple, triple - 1) ? this.pairOf[triple - 1] : triple;
  }

  /** The only partner that an agent has left on a side. Negative if it has none or several. */
  solePartner(agent: number, side: number): number {
    return this.partners[3 * agent + side];
  }

  isPairLive(pair: number): boolean {
    return pair !== NOBODY && this.pairSeenIn[pair] === this.censuses;
  }

  /** The place after the last live triple of the pair that starts at `start`. */
  pairEnd(live: Int32Array, start: number): number {
    const pair = this.pairOf[live[start]];
    let end = start + 1;
    while (end < live.length && this.pairOf[live[end]] === pair) end++;
    return end;
  }

  take(domain: Domain): void {
    const { count, highest, lowest } = this;
    const { members, mu, contentment, seats } = this.core;
    const { live, least } = domain;
    this.censuses++;
    if (this.core.instance.hasTeams) this.countSeats(domain);
    count.fill(0);
    highest.fill(0);
    lowest.fill(1);
    for (let start = 0, end = 0; start < live.length; start = end) {
      end = this.pairEnd(live, start);
      this.pairSeenIn[this.pairOf[live[start]]] = this.censuses;
      const isTeam = seats[members[3 * live[start] + PROJECT]] > 1;
      for (let place = start; place < end; place++) {
        const at = 3 * live[place];
        for (let side = ENGINEER; side <= PROJECT; side++) {
          const agent = members[at + side];
          this.notePartners(agent, at);
          lowest[agent] = Math.min(lowest[agent], side === ENGINEER ? contentment[at] : mu[at + side]);
          if (contentment[at + side] > highest[agent] && (side === ENGINEER || !isTeam))
            highest[agent] = contentment[at + side];
        }
      }
      for (let side = MANAGER; isTeam && side <= PROJECT; side++) {
        const agent = members[3 * live[start] + side];
        highest[agent] = Math.max(highest[agent], this.highestMean(domain, start, end, side));
      }
    }
    for (let agent = 0; agent < count.length; agent++) {
      // A manager who may have room for another project gives up nothing for it.
      if (least[agent] === 0 || this.core.loads[agent] > 1) lowest[agent] = 0;
      if (count[agent] === 0) this.partners.fill(NOBODY, 3 * agent, 3 * agent + 3);
    }
  }

  /** A bound on the manager's or the project's satisfaction with any team from the pair at these places. */
  highestMean(domain: Domain, start: number, end: number, side: number): number {
    const { live, settled } = domain;
    const { members, contentment, seats } = this.core;
    const { otherMus } = this;
    let size = 0;
    let sum = 0;
    let others = 0;
    for (let place = start; place < end; place++) {
      const at = 3 * live[place];
      if (settled[members[at + ENGINEER]] === 0) otherMus[others++] = contentment[at + side];
      else {
        size++;
        sum += contentment[at + side];
      }
    }
    const project = members[3 * live[start] + PROJECT];
    const required = Math.min(others, Math.max(0, this.leastTeam(domain, project) - size));
    if (required > 0) moveLargestFirst(otherMus, others, required);
    for (let rank = 0; rank < required; rank++) sum += otherMus[rank];
    size += required;
    // More members help only if the best who is left beats the mean, and then at most as if all were that good.
    let bestLeft = 0;
    for (let rank = required; rank < others; rank++) bestLeft = Math.max(bestLeft, otherMus[rank]);
    const added = bestLeft * size > sum ? Math.max(0, Math.min(seats[project] - size, others - required)) : 0;
    return (sum + added * bestLeft) / (size + added);
  }

  /** The fewest engineers that a project can have if it runs. */
  leastTeam({ least }: Domain, project: number): number {
    return Math.max(1, least[project], this.seatCount.fewest[project]);
  }

  private countSeats(domain: Domain): void {
    const { members, seats } = this.core;
    const { live } = domain;
    const room = this.room.fill(0);
    for (let start = 0, end = 0; start < live.length; start = end) {
      end = this.pairEnd(live, start);
      const manager = members[3 * live[start] + MANAGER];
      const project = members[3 * live[start] + PROJECT];
      const size = Math.min(seats[project], end - start);
      room[manager] = Math.max(room[manager], size);
      room[project] = Math.max(room[project], size);
    }
    this.seatCount.take(domain, room);
  }

  private notePartners(agent: number, at: number): void {
    const { partners } = this;
    const { members } = this.core;
    const own = 3 * agent;
    if (this.count[agent]++ === 0) {
      partners[own] = members[at];
      partners[own + 1] = members[at + 1];
      partners[own + 2] = members[at + 2];
      return;
    }
    if (partners[own] !== members[at]) partners[own] = SEVERAL;
    if (partners[own + 1] !== members[at + 1]) partners[own + 1] = SEVERAL;
    if (partners[own + 2] !== members[at + 2]) partners[own + 2] = SEVERAL;
  }
}
