/**
 * Depth-first branch and bound over a core, which can be run a little at a time. At each node:
 * 1. Narrow it by propagation. If a single matching is left, offer that.
 * 2. Bound it by the relaxation with stability cuts, and drop it if the bound is below what is needed.
 * 3. Drop the triples that would take the bound below what is needed.
 * 4. Repeat while that makes headway, and then split it. The threats are found just before the first split.
 *
 * Invariant: a matching of the core that meets the quest has been offered, or is in a node on the stack.
 */
import { TreeAssertions } from '../assertions/tree-assertions';
import { ROUNDING } from '../facts';
import { copyMatching, NOBODY, type Matching } from '../model/instance';
import type { Core } from '../relax/core';
import { fullDomain } from '../relax/domain';
import { PriceDescent } from '../relax/price-descent';
import type { Prices } from '../relax/prices';
import type { Search } from '../search';
import { TREE_COST } from '../work-costs';
import { Brancher } from './branching';
import { Census } from './census';
import { CutKeeper } from './cut-keeper';
import { Propagator } from './propagator';
import { Support } from './support';
import { Threats, type Surroundings } from './threats';
import { nodeOf, type TreeNode } from './tree-node';

/** The root's prices and cuts are handed down, so it gets a long descent and the other nodes only adjust them. */
const ROOT_PACE = { steps: 100, cutRounds: 8 };
const SINGLE_SEAT_PACE = { steps: 30, cutRounds: 1 };
/** In teams a step costs more, and a split on a lead lowers the bound more than further steps would. */
const TEAM_PACE = { steps: 15, cutRounds: 0 };
/** A node is bounded again, and not split, while its triples or its gap shrink below these shares. */
const TRIPLES_SHRINK = 0.7;
const GAP_SHRINKS = 0.6;
/** A descent aims a little past what it needs, even at no gap, but never at more than so much for each engineer. */
const OVERSHOOT = 1.2;
const LEAST_REACH = 1e-9;
const MOST_REACH = 0.01;

/** What a tree is to look for, and what to do with each find. */
export interface Quest extends Surroundings {
  /** Only matchings of the core that are worth this much are sought. */
  needed: number;
  /** Judges each such matching in full. If it will do, returns what the next must be worth. */
  consider: (matching: Matching, worth: number) => number | null;
}

export class BranchAndBound {
  needed: number;
  nodes = 0;
  private readonly stack: TreeNode[];
  private readonly census: Census;
  private readonly propagator: Propagator;
  private readonly descent: PriceDescent;
  private readonly support: Support;
  private readonly brancher: Brancher;
  private cutKeeper: CutKeeper | null = null;
  private readonly tripleLoss: Float64Array;
  private readonly projectLoss: Float64Array;
  private readonly assertions?: TreeAssertions;
  private lastOffered = '';

  constructor(
    private readonly search: Search,
    private readonly core: Core,
    prices: Prices,
    private readonly quest: Quest,
  ) {
    this.needed = quest.needed;
    this.census = new Census(core);
    this.propagator = new Propagator(core, this.census, search.budget);
    this.descent = new PriceDescent(core, search.budget);
    this.support = new Support(core);
    this.brancher = new Brancher(core, this.census, this.support);
    this.tripleLoss = new Float64Array(core.size);
    this.projectLoss = new Float64Array(core.agentCount);
    const threats = new Int32Array(0);
    this.stack = [
      nodeOf(fullDomain(core), { threats, cuts: [], prices: core.localPrices(prices), bound: Infinity }),
    ];
    this.assertions = search.assertions && new TreeAssertions(search.assertions, core, quest, this.stack[0]);
    search.budget.spend(core.work + TREE_COST.setUp);
  }

  /** No matching that is still to be found is worth more. */
  get openBound(): number {
    return this.stack.reduce((bound, node) => Math.max(bound, node.bound), -Infinity);
  }

  /** True once the whole tree is searched. */
  run(work: number): boolean {
    const end = this.search.budget.after(work);
    while (this.stack.length > 0 && this.search.budget.spent < end) {
      // The node leaves the stack only once it is done, so that an interruption leaves `openBound` true.
      const children = this.expand(this.stack[this.stack.length - 1]);
      this.stack.splice(-1, 1, ...children);
    }
    return this.stack.length === 0;
  }

  private expand(node: TreeNode): TreeNode[] {
    const nodePace = this.core.instance.hasTeams ? TEAM_PACE : SINGLE_SEAT_PACE;
    const pace = this.nodes++ === 0 ? ROOT_PACE : nodePace;
    let { cutRounds } = pace;
    let isTight = false;
    this.assertions?.entered(node);
    while (node.bound >= this.needed - ROUNDING) {
      const isOpen = this.propagator.narrow(node);
      this.assertions?.propagated(node, isOpen);
      if (!isOpen) break;
      if (this.brancher.undecidedEngineer(node) === NOBODY) {
        this.assertions?.reachedLeaf(node);
        this.offer(node.live);
        break;
      }
      const { threats } = this.propagator;
      if (isTight && threats) {
        this.search.budget.spend(
          TREE_COST.branch +
            TREE_COST.branchPerTriple * node.live.length +
            (this.core.instance.hasTeams ? TREE_COST.branchPerTeamThreat : TREE_COST.branchPerThreat) *
              node.threats.length +
            TREE_COST.branchPerSupport * this.support.triples.length,
        );
        const children = this.brancher.children(node, threats);
        this.assertions?.branched(children);
        return children;
      }
      if (isTight) {
        this.findThreats(node);
        isTight = false;
        continue;
      }
      const [liveBefore, gapBefore] = [node.live.length, node.bound - this.needed];
      if (!this.tighten(node, pace.steps)) break;
      const addedCuts = this.cutKeeper?.update(node, this.support) ?? 0;
      const isClosing = gapBefore < Infinity && node.bound - this.needed < GAP_SHRINKS * gapBefore - ROUNDING;
      isTight =
        node.live.length > TRIPLES_SHRINK * liveBefore && !isClosing && (addedCuts === 0 || cutRounds-- <= 0);
    }
    return [];
  }

  private findThreats(node: TreeNode): void {
    const { budget } = this.search;
    const threats = new Threats(this.core, this.census, this.quest, budget, this.assertions?.propagation);
    this.propagator.threats = threats;
    this.cutKeeper = new CutKeeper(this.descent, threats, budget);
    node.threats = new Int32Array(threats.count).map((_, threat) => threat);
    this.assertions?.entered(node);
  }

  /** Lowers the node's bound and drops what that rules out. False if it rules out the node. */
  private tighten(node: TreeNode, steps: number): boolean {
    const { descent } = this;
    descent.load(node);
    descent.prices.set(node.prices);
    this.cutKeeper?.load(node, this.propagator.demandedBy);
    const gap = descent.bound() - this.needed;
    const reach = Math.min(
      OVERSHOOT * gap + LEAST_REACH,
      MOST_REACH * this.core.firstManager * (1 + this.core.seatBonus),
    );
    const bound = descent.descend({ steps, needed: this.needed - ROUNDING, reach });
    node.bound = Math.min(node.bound, bound);
    this.assertions?.bounded(node, bound, descent.prices, this.propagator.threats);
    if (descent.matchingSeen) this.offer(descent.matchingSeen);
    if (node.bound < this.needed - ROUNDING) return false;
    node.prices = descent.prices.slice(0, descent.firstCut);
    this.support.load(node.live, descent);
    this.dropHopeless(node, descent.bound() - this.needed + ROUNDING);
    this.assertions?.droppedHopeless(node, this.needed);
    return true;
  }

  /** Reduced-cost fixing: whatever would cost the bound more than its slack cannot happen. */
  private dropHopeless(node: TreeNode, slack: number): void {
    const { core, census, tripleLoss, projectLoss } = this;
    this.descent.relaxation.losses(node.prices, tripleLoss, projectLoss);
    for (let agent = 0; agent < core.agentCount; agent++) {
      const lossIfUnplaced =
        agent < core.firstProject ? node.prices[agent] * core.loads[agent] : projectLoss[agent];
      if (node.least[agent] === 0 && census.count[agent] > 0 && lossIfUnplaced > slack) node.least[agent] = 1;
    }
    this.search.budget.spend(
      TREE_COST.fix +
        TREE_COST.fixInEvaluations * this.descent.relaxation.work +
        TREE_COST.fixPerTriple * node.live.length,
    );
    node.live = node.live.filter((_, place) => tripleLoss[place] <= slack);
  }

  private offer(triples: Int32Array): void {
    const { core, quest } = this;
    const worth = core.worthOf(triples);
    if (worth < this.needed - ROUNDING || triples.length < core.atLeast) return;
    const name = `:${triples.join()}`;
    if (name === this.lastOffered) return;
    this.lastOffered = name;
    const matching = copyMatching(quest.outside);
    for (const triple of triples) core.place(triple, matching);
    this.needed = quest.consider(matching, worth) ?? this.needed;
  }
}
