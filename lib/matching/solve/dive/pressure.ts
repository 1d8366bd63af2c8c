import type { Budget } from '../budget';
import { BlockingScan } from '../model/blocking-scan';
import { Board } from '../model/board';
import { NOBODY, type Instance } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import type { Support } from '../tree/support';
import { DIVE_COST } from '../work-costs';

/** How much weight a unit of excess blocking adds in one update. */
const PUSH = 0.8;
/** What an update leaves of the weight of an agent who does not block. */
const RELEASE = 0.99;
/** Rounding spreads satisfactions out, so the fractional matching is held to a lower level. */
const LEEWAY = 0.09;
/** After so many of a manager's blocking triples, only ever stronger ones are looked at. */
const TRIPLES_PER_MANAGER = 40;

/**
 * Steers a dive toward stability. Each triple that blocks the fractional matching is blamed on the member who is
 * closest to content, and that agent's satisfaction then weighs more in the objective. Where reputations are shared
 * this brings the sought-after together, which costs little, and which local moves are slow to find.
 */
export class Pressure {
  /** By side, then by agent. */
  private readonly weights: Float64Array[];
  private readonly excesses: Float64Array[];
  private readonly isDecided: Uint8Array[];
  private readonly satisfactions: Float64Array[];
  private readonly board: Board;
  private plain?: { core: Core; values: Float64Array };
  private readonly scan: BlockingScan;

  constructor(
    private readonly instance: Instance,
    private readonly level: number,
    private readonly budget: Budget,
  ) {
    const board = (this.board = new Board(instance));
    this.scan = new BlockingScan(board);
    this.satisfactions = [board.engineerNow, board.stake, board.projectNow];
    this.weights = this.satisfactions.map(({ length }) => new Float64Array(length));
    this.excesses = this.satisfactions.map(({ length }) => new Float64Array(length));
    this.isDecided = this.satisfactions.map(({ length }) => new Uint8Array(length));
  }

  /** The members of this triple can no longer be given more. */
  decide(core: Core, triple: number): void {
    for (let side = ENGINEER; side <= PROJECT; side++) {
      const number = core.originalMember(triple, side);
      this.isDecided[side][number] = 1;
      this.board.suppose(side, number, core.mu[3 * triple + side]);
    }
  }

  update(core: Core, support: Support): void {
    const { instance, scan, weights, excesses } = this;
    core.original.forEach((number, agent) => {
      const side = core.sideOf(agent);
      if (this.isDecided[side][number] === 0)
        this.board.suppose(side, number, support.satisfaction(agent, side));
    });
    const level = Math.max(this.level / 2, this.level - LEEWAY);
    for (const excess of excesses) excess.fill(0);
    for (let manager = 0; manager < instance.managers.count; manager++) {
      let seen = 0;
      scan.scanManager(manager, level, (engineer, _manager, project, strength) => {
        this.blame([engineer, manager, project], strength - level);
        return ++seen < TRIPLES_PER_MANAGER ? level : strength;
      });
      this.budget.spend(scan.takeWork() + DIVE_COST.blame * seen);
    }
    excesses.forEach((excessOf, side) =>
      excessOf.forEach((excess, number) => {
        weights[side][number] =
          excess > 0 ? weights[side][number] + PUSH * excess : weights[side][number] * RELEASE;
      }),
    );
  }

  /** Rewrites the values of these triples. The core must be the dive's own. */
  weigh(core: Core, triples: Int32Array): void {
    const weightOf = Float64Array.from(
      core.original,
      (number, agent) => this.weights[core.sideOf(agent)][number] / 3,
    );
    const { members, mu, value } = core;
    if (this.plain?.core !== core) this.plain = { core, values: value.slice() };
    for (const triple of triples) {
      const at = 3 * triple;
      value[triple] = this.plain.values[triple];
      for (let side = ENGINEER; side <= PROJECT; side++)
        value[triple] += weightOf[members[at + side]] * mu[at + side];
    }
    this.budget.spend(DIVE_COST.weighPerTriple * triples.length + DIVE_COST.weighPerAgent * core.agentCount);
  }

  private blame(members: number[], excess: number): void {
    const { engineerMu, managerMu, projectMu } = this.instance;
    const mus = [engineerMu, managerMu, projectMu];
    let closest = NOBODY;
    let leastGain = Infinity;
    for (const side of [ENGINEER, MANAGER, PROJECT]) {
      const gain = mus[side] - this.satisfactions[side][members[side]];
      if (gain < leastGain && this.isDecided[side][members[side]] === 0) [closest, leastGain] = [side, gain];
    }
    if (closest === NOBODY) return;
    this.excesses[closest][members[closest]] = Math.max(this.excesses[closest][members[closest]], excess);
  }
}
