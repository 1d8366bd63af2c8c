/**
 * Draws the consequences of a node's choices and of stability, in rounds, until there are no more.
 * 1. Take a census of what is open to each agent. Require the teams without which the seats cannot be filled.
 * 2. An agent who must be placed and has one partner left claims that partner.
 * 3. A threat that only one member can still answer becomes a demand on that member.
 * 4. Drop the triples that go against a claim or a demand.
 *
 * Invariant: every valid matching of the node that blocks within the level stays in it, whatever its total.
 */
import type { Budget } from '../budget';
import { NOBODY } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import { TREE_COST } from '../work-costs';
import type { Census } from './census';
import type { Threats } from './threats';
import type { TreeNode } from './tree-node';

export class Propagator {
  threats: Threats | null = null;
  /** By agent: the threat that demands the most of it, or NOBODY. */
  readonly demandedBy: Int32Array;
  /** At 3 * agent + side: the only partner that the agent may have there, or NOBODY. */
  private readonly claimedBy: Int32Array;
  /** By manager: how many projects must run and have no other manager left. */
  private readonly claims: Int32Array;
  /** By project, and by manager of one team: how many engineers must be placed and can go nowhere else. */
  private readonly dependants: Int32Array;
  /** By engineer: of how many agents it is a dependant. */
  private readonly ties: Uint8Array;
  /** By agent: the satisfaction that stability demands for it. */
  private readonly needed: Float64Array;
  private readonly isStruck: Uint8Array;
  private readonly keptTriples: Int32Array;
  private keptThreats = new Int32Array(0);
  private hasChanged = false;

  constructor(
    private readonly core: Core,
    private readonly census: Census,
    private readonly budget: Budget,
  ) {
    this.claimedBy = new Int32Array(3 * core.agentCount);
    this.demandedBy = new Int32Array(core.agentCount);
    this.claims = new Int32Array(core.agentCount);
    this.dependants = new Int32Array(core.agentCount);
    this.ties = new Uint8Array(core.firstManager);
    this.needed = new Float64Array(core.agentCount);
    this.isStruck = new Uint8Array(core.size);
    this.keptTriples = new Int32Array(core.size);
  }

  /** False when the node holds no matching. Otherwise the census and `demandedBy` are the node's afterwards. */
  narrow(node: TreeNode): boolean {
    do {
      this.budget.spend(
        TREE_COST.propagate +
          TREE_COST.propagatePerTriple * node.live.length +
          TREE_COST.propagatePerThreat * node.threats.length +
          TREE_COST.propagatePerAgent * this.core.agentCount,
      );
      this.hasChanged = false;
      this.census.take(node);
      if (this.core.instance.hasTeams) this.isStruck.fill(0);
      if (!this.fillSeats(node) || !this.claimPartners(node) || !this.answerThreats(node)) return false;
      this.keepPossibleTriples(node);
    } while (this.hasChanged);
    return true;
  }

  private require(node: TreeNode, agent: number, least = 1): void {
    if (node.least[agent] >= least) return;
    node.least[agent] = least;
    this.hasChanged = true;
  }

  private fillSeats(node: TreeNode): boolean {
    const { core, census } = this;
    if (!core.instance.hasTeams) return true;
    this.budget.spend(
      TREE_COST.teamMember * node.live.length + TREE_COST.propagatePerAgent * core.agentCount,
    );
    const { isEnough, isNeeded } = census.seatCount;
    if (!isEnough) return false;
    for (let project = core.firstProject; project < core.agentCount; project++) {
      if (node.least[project] > 0 || isNeeded[project] === 1)
        this.require(node, project, census.leastTeam(node, project));
    }
    return true;
  }

  /** An agent who must be placed, and has one partner left on a side, gets that partner. */
  private claimPartners(node: TreeNode): boolean {
    const { core, census, claimedBy, claims, dependants } = this;
    claimedBy.fill(NOBODY);
    claims.fill(0);
    dependants.fill(0);
    this.ties.fill(0);
    for (let agent = 0; agent < core.agentCount; agent++) {
      if (node.least[agent] === 0) continue;
      if (census.count[agent] < node.least[agent]) return false;
      const ownSide = core.sideOf(agent);
      for (let side = ENGINEER; side <= PROJECT; side++) {
        const partner = census.solePartner(agent, side);
        if (side === ownSide || partner < 0) continue;
        this.require(node, partner);
        if (side === MANAGER && core.loads[partner] > 1) {
          if (ownSide === PROJECT && ++claims[partner] > core.loads[partner]) return false;
        } else if (ownSide === ENGINEER) {
          dependants[partner]++;
          this.ties[agent]++;
          if (side === PROJECT) node.settled[agent] = 1;
        } else if (claimedBy[3 * partner + ownSide] === NOBODY) claimedBy[3 * partner + ownSide] = agent;
        else return false;
      }
    }
    return true;
  }

  /** A threat that only one member can still answer becomes a demand on that member. */
  private answerThreats(node: TreeNode): boolean {
    const { threats, census, needed } = this;
    needed.fill(0);
    this.demandedBy.fill(NOBODY);
    if (!threats) return true;
    if (this.keptThreats.length < node.threats.length) this.keptThreats = new Int32Array(node.threats.length);
    const { members, needs, teamPair } = threats;
    let kept = 0;
    nextThreat: for (let index = 0; index < node.threats.length; index++) {
      const threat = node.threats[index];
      if (census.isPairLive(teamPair[threat])) {
        if (!this.answerWithinTeam(node, threats, threat)) this.keptThreats[kept++] = threat;
        continue;
      }
      if (threats.isOnlyWithinTeam[threat]) continue;
      let answerers = 0;
      let answerAt = 0;
      for (let at = 3 * threat; at < 3 * threat + 3; at++) {
        if (members[at] === NOBODY || census.highest[members[at]] < needs[at]) continue;
        // A threat that is kept may already demand as much of this member.
        if (census.lowest[members[at]] >= needs[at] || needed[members[at]] >= needs[at]) continue nextThreat;
        answerers++;
        answerAt = at;
      }
      if (answerers === 0) return false;
      if (answerers === 1) {
        this.require(node, members[answerAt]);
        needed[members[answerAt]] = needs[answerAt];
        this.demandedBy[members[answerAt]] = threat;
      }
      this.keptThreats[kept++] = threat;
    }
    if (kept < node.threats.length) node.threats = this.keptThreats.slice(0, kept);
    return true;
  }

  /**
   * When the threat's manager leads its project and its engineer is sure to want in, the team must be full of
   * engineers who cannot be replaced with a gain for both. True once the threat needs no more watching.
   */
  private answerWithinTeam(node: TreeNode, threats: Threats, threat: number): boolean {
    const { core, census } = this;
    const { members, needs, teamPair } = threats;
    const at = 3 * threat;
    const engineer = members[at + ENGINEER];
    const project = members[at + PROJECT];
    if (engineer !== NOBODY && census.highest[engineer] >= needs[at])
      return census.lowest[engineer] >= needs[at];
    if (node.least[project] === 0 || census.solePartner(project, MANAGER) < 0) return false;
    this.require(node, project, core.seats[project]);
    let triple = teamPair[threat];
    for (; triple < core.size && census.pairOf[triple] === teamPair[threat]; triple++) {
      if (threats.wouldReplace(threat, triple)) this.isStruck[triple] = 1;
    }
    this.budget.spend(TREE_COST.teamMember * (triple - teamPair[threat]));
    return true;
  }

  private keepPossibleTriples(node: TreeNode): void {
    let kept = 0;
    for (let start = 0, end = 0; start < node.live.length; start = end) {
      end = this.census.pairEnd(node.live, start);
      kept = this.keepOfPair(node, start, end, kept);
    }
    if (kept === node.live.length) return;
    node.live = this.keptTriples.slice(0, kept);
    this.hasChanged = true;
  }

  /** Appends the pair's possible triples to the `keptBefore` kept so far, and returns the new count. */
  private keepOfPair(node: TreeNode, start: number, end: number, keptBefore: number): number {
    const { census, needed, dependants, keptTriples } = this;
    const { members, contentment, seats, loads } = this.core;
    const { live, least } = node;
    const manager = members[3 * live[start] + MANAGER];
    const project = members[3 * live[start] + PROJECT];
    if (!this.mayJoin(manager, PROJECT, project) || !this.mayJoin(project, MANAGER, manager))
      return keptBefore;
    const isClaimant = least[project] > 0 && census.solePartner(project, MANAGER) === manager;
    if (this.claims[manager] === loads[manager] && !isClaimant) return keptBefore;
    const isTeam = seats[project] > 1;
    if (isTeam && needed[manager] > 0 && census.highestMean(node, start, end, MANAGER) < needed[manager])
      return keptBefore;
    if (isTeam && needed[project] > 0 && census.highestMean(node, start, end, PROJECT) < needed[project])
      return keptBefore;

    let missing = dependants[manager] + dependants[project];
    let seatsLeft = seats[project];
    for (let place = start; place < end && missing > 0; place++) {
      const ties = this.ties[members[3 * live[place]]];
      missing -= ties;
      if (ties > 0) seatsLeft--;
    }
    if (missing > 0 || seatsLeft < 0) return keptBefore;

    let kept = keptBefore;
    for (let place = start; place < end; place++) {
      const at = 3 * live[place];
      const engineer = members[at];
      if (contentment[at] < needed[engineer] || this.isStruck[live[place]] === 1) continue;
      if (
        !isTeam &&
        (contentment[at + MANAGER] < needed[manager] || contentment[at + PROJECT] < needed[project])
      )
        continue;
      if (!this.mayJoin(engineer, MANAGER, manager) || !this.mayJoin(engineer, PROJECT, project)) continue;
      if (seatsLeft > 0 || this.ties[engineer] > 0) keptTriples[kept++] = live[place];
    }
    return kept - keptBefore < census.leastTeam(node, project) ? keptBefore : kept;
  }

  private mayJoin(agent: number, side: number, partner: number): boolean {
    const claimant = this.claimedBy[3 * agent + side];
    return claimant === NOBODY || claimant === partner;
  }
}
