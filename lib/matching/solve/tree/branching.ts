/**
 * Splits a node in two. In teams, who leads what is settled first, since that decides what everyone else can hope for.
 * Then it splits on a threat that is likely to block, else on a pair of agents who are only partly together, else on
 * any triple.
 *
 * Invariant: every matching of the node is in one of its children.
 */
import { NOBODY } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import type { Census } from './census';
import { chanceWanted } from './chance-wanted';
import type { Support } from './support';
import type { Threats } from './threats';
import { childOf, type TreeNode } from './tree-node';

/** A threat is split on when the relaxation lets it block with at least this chance. */
const LEAST_RISK = 0.1;
/** What a manager whom no threat names counts for, so that the shares still order such managers. */
const LEAST_UNREST = 0.1;
/** Under a half, since joining two agents decides more than parting them, and so reaches a matching sooner. */
const LIKELY_TOGETHER = 0.3;

/** Either the agent is placed by triples that pass the test, or none of those is used. */
interface Split {
  agent: number;
  side: number;
  passes: (triple: number) => boolean;
  isLikely: boolean;
}

const PAIRINGS = [
  [PROJECT, MANAGER],
  [ENGINEER, PROJECT],
  [ENGINEER, MANAGER],
];

export class Brancher {
  /** By person, in teams: the summed risk of the threats that name them. */
  private readonly unrest: Float64Array;
  /** By engineer: the risk of their likeliest threat, and what they need to answer it. */
  private readonly worstRisk: Float64Array;
  private readonly worstNeed: Float64Array;

  constructor(
    private readonly core: Core,
    private readonly census: Census,
    private readonly support: Support,
  ) {
    this.unrest = new Float64Array(core.firstProject);
    this.worstRisk = new Float64Array(core.firstManager);
    this.worstNeed = new Float64Array(core.firstManager);
  }

  /** An engineer who still has a choice, or NOBODY when the node is a single matching. */
  undecidedEngineer({ least }: TreeNode): number {
    const { count } = this.census;
    for (let engineer = 0; engineer < this.core.firstManager; engineer++) {
      if (count[engineer] > least[engineer]) return engineer;
    }
    return NOBODY;
  }

  /** The likelier child comes last. */
  children(node: TreeNode, threats: Threats): TreeNode[] {
    const { members } = this.core;
    const preferred = this.core.instance.hasTeams
      ? this.inTeams(node, threats)
      : this.onThreat(node, threats);
    const { agent, side, passes, isLikely } = preferred ?? this.onPair(node) ?? this.onAnyTriple(node);
    const without = (passing: boolean) =>
      childOf(
        node,
        node.live.filter((triple) => members[3 * triple + side] !== agent || passes(triple) !== passing),
      );
    const [taken, refused] = [without(false), without(true)];
    taken.least[agent] = Math.max(1, taken.least[agent]);
    return isLikely ? [refused, taken] : [taken, refused];
  }

  private inTeams(node: TreeNode, threats: Threats): Split | null {
    this.measureUnrest(node, threats);
    return this.onLead(node) ?? this.onRestlessEngineer();
  }

  private measureUnrest(node: TreeNode, threats: Threats): void {
    const { core, census, support, unrest, worstRisk, worstNeed } = this;
    unrest.fill(0);
    worstRisk.fill(0);
    for (const threat of node.threats) {
      const discontent = 1 - support.answerBy(threats, threat, ENGINEER);
      const risk = discontent > LEAST_RISK ? discontent * chanceWanted(core, support, threats, threat) : 0;
      if (risk <= LEAST_RISK) continue;
      const engineer = threats.members[3 * threat + ENGINEER];
      const manager = threats.members[3 * threat + MANAGER];
      const need = threats.needs[3 * threat + ENGINEER];
      if (manager !== NOBODY) unrest[manager] += risk;
      if (engineer === NOBODY || census.highest[engineer] < need || census.lowest[engineer] >= need) continue;
      unrest[engineer] += risk;
      if (risk > worstRisk[engineer]) [worstRisk[engineer], worstNeed[engineer]] = [risk, need];
    }
  }

  /** Whether a manager leads a project: the likeliest such pair, among the managers whom the most threats name. */
  private onLead(node: TreeNode): Split | null {
    const { census, support, unrest } = this;
    const { members } = this.core;
    let bestScore = -1;
    let split: Split | null = null;
    for (const triple of support.triples) {
      const manager = members[3 * triple + MANAGER];
      const project = members[3 * triple + PROJECT];
      const isLed = node.least[project] > 0 && census.solePartner(project, MANAGER) >= 0;
      if (isLed || !census.isPairLive(census.pairOf[triple])) continue;
      const together = support.leadShareOf[triple];
      const score = together * (unrest[manager] + LEAST_UNREST);
      if (score <= bestScore) continue;
      bestScore = score;
      const passes = (other: number) => members[3 * other + MANAGER] === manager;
      split = { agent: project, side: PROJECT, passes, isLikely: together > LIKELY_TOGETHER };
    }
    return split;
  }

  /** Whether the engineer whom the most threats name is satisfied enough. If not, it falls to the heads' means. */
  private onRestlessEngineer(): Split | null {
    const { core, unrest } = this;
    let agent = 0;
    for (let engineer = 1; engineer < core.firstManager; engineer++)
      if (unrest[engineer] > unrest[agent]) agent = engineer;
    if (unrest[agent] === 0) return null;
    const need = this.worstNeed[agent];
    const passes = (triple: number) => core.contentment[3 * triple + ENGINEER] >= need;
    return { agent, side: ENGINEER, passes, isLikely: true };
  }

  /** With one seat a project: whether a member of the threat that is likeliest to block is satisfied enough. */
  private onThreat(node: TreeNode, threats: Threats): Split | null {
    const { core, census, support } = this;
    let worstRisk = LEAST_RISK;
    let split: Split | null = null;
    for (const threat of node.threats) {
      let risk = 1;
      let bestSide = NOBODY;
      let bestAnswer = -1;
      for (let side = ENGINEER; side <= PROJECT && risk > worstRisk; side++) {
        const agent = threats.members[3 * threat + side];
        const need = threats.needs[3 * threat + side];
        if (agent === NOBODY || census.highest[agent] < need) continue;
        const answer = support.answerBy(threats, threat, side);
        risk *= Math.max(0, 1 - answer);
        if (answer > bestAnswer && census.lowest[agent] < need) [bestSide, bestAnswer] = [side, answer];
      }
      if (risk <= worstRisk || bestSide === NOBODY) continue;
      worstRisk = risk;
      const need = threats.needs[3 * threat + bestSide];
      const passes = (triple: number) => core.contentment[3 * triple + bestSide] >= need;
      split = { agent: threats.members[3 * threat + bestSide], side: bestSide, passes, isLikely: true };
    }
    return split;
  }

  /** Whether two agents are together. */
  private onPair(node: TreeNode): Split | null {
    const { core, census, support } = this;
    const { members } = core;
    let mostDoubt = -1;
    let split: Split | null = null;
    for (const triple of node.live) {
      if (support.shareOf[triple] === 0) continue;
      for (const [side, partnerSide] of PAIRINGS) {
        const agent = members[3 * triple + side];
        if (node.least[agent] > 0 && census.solePartner(agent, partnerSide) >= 0) continue;
        const together = support.together(triple, side, partnerSide);
        const partner = members[3 * triple + partnerSide];
        const doubt = Math.max(0, Math.min(together, 1 - together));
        if (doubt <= mostDoubt) continue;
        mostDoubt = doubt;
        const passes = (other: number) => members[3 * other + partnerSide] === partner;
        split = { agent, side, passes, isLikely: together > LIKELY_TOGETHER };
      }
    }
    return split;
  }

  private onAnyTriple(node: TreeNode): Split {
    const agent = this.undecidedEngineer(node);
    const first = node.live.find((triple) => this.core.members[3 * triple] === agent);
    return { agent, side: ENGINEER, passes: (triple) => triple === first, isLikely: true };
  }
}
