import { NOBODY } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import { LEAST_SHARE, type PriceDescent } from '../relax/price-descent';
import type { Threats } from './threats';

/** The fractional matching that a descent points to: the few triples with a share, by agent. */
export class Support {
  readonly triples: number[] = [];
  readonly shareOf: Float64Array;
  /** By triple with a share: how far its manager leads its project. */
  readonly leadShareOf: Float64Array;
  private readonly byAgent: number[][];

  constructor(private readonly core: Core) {
    this.shareOf = new Float64Array(core.size);
    this.leadShareOf = new Float64Array(core.size);
    this.byAgent = Array.from({ length: core.agentCount }, () => []);
  }

  /** After a descent on these live triples. */
  load(live: Int32Array, { share, pairShare }: PriceDescent): this {
    const { members } = this.core;
    for (const triple of this.triples) {
      this.shareOf[triple] = 0;
      for (let side = ENGINEER; side <= PROJECT; side++) this.byAgent[members[3 * triple + side]].pop();
    }
    this.triples.length = 0;
    for (let place = 0, pairStart = 0; place < live.length; place++) {
      const triple = live[place];
      if (!this.core.areOnePair(triple, live[pairStart])) pairStart = place;
      if (share[place] < LEAST_SHARE) continue;
      this.leadShareOf[triple] = pairShare[pairStart];
      this.triples.push(triple);
      this.shareOf[triple] = share[place];
      for (let side = ENGINEER; side <= PROJECT; side++)
        this.byAgent[members[3 * triple + side]].push(triple);
    }
    return this;
  }

  /** An agent's triples with a share, team by team. */
  triplesOf(agent: number): readonly number[] {
    return agent === NOBODY ? [] : this.byAgent[agent];
  }

  /** How far a triple's member on `side` is with its member on `partnerSide`, from 0 to 1. */
  together(triple: number, side: number, partnerSide: number): number {
    const { members, instance } = this.core;
    if (instance.hasTeams && side === PROJECT) return this.leadShareOf[triple];
    let together = 0;
    let placed = 0;
    for (const other of this.byAgent[members[3 * triple + side]]) {
      placed += this.shareOf[other];
      if (members[3 * other + partnerSide] === members[3 * triple + partnerSide])
        together += this.shareOf[other];
    }
    return together / Math.max(1, placed);
  }

  /** An agent's satisfaction with the fractional matching. */
  satisfaction(agent: number, side: number): number {
    let sum = 0;
    let placed = 0;
    for (const triple of this.byAgent[agent]) {
      sum += this.shareOf[triple] * this.core.mu[3 * triple + side];
      placed += this.shareOf[triple];
    }
    return sum / Math.max(1, placed);
  }

  /** How far the threat's member on one side is satisfied enough. */
  answerBy({ members, needs }: Threats, threat: number, side: number): number {
    const agent = members[3 * threat + side];
    if (agent < 0) return 0;
    let answered = 0;
    for (const triple of this.byAgent[agent]) {
      if (this.core.contentment[3 * triple + side] >= needs[3 * threat + side])
        answered += this.shareOf[triple];
    }
    return answered;
  }

  /** The share of all the triples that answer a threat, each counted once. Stops counting at 1. */
  answer(threats: Threats, threat: number): number {
    const { members, contentment } = this.core;
    const at = 3 * threat;
    let answered = 0;
    for (let side = ENGINEER; side <= PROJECT && answered < 1; side++) {
      const agent = threats.members[at + side];
      if (agent < 0) continue;
      for (const triple of this.byAgent[agent]) {
        const own = 3 * triple;
        if (contentment[own + side] < threats.needs[at + side]) continue;
        if (side > ENGINEER && members[own] === threats.members[at] && contentment[own] >= threats.needs[at])
          continue;
        const byManager = members[own + MANAGER] === threats.members[at + MANAGER];
        if (side > MANAGER && byManager && contentment[own + MANAGER] >= threats.needs[at + MANAGER])
          continue;
        answered += this.shareOf[triple];
      }
    }
    return answered;
  }
}
