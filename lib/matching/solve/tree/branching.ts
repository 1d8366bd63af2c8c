/**
 * Splits a node in two, on what its relaxation left least decided: a threat that is likely to block, else a pair of
 * agents who are only partly together, else any triple.
 *
 * Invariant: every matching of the node is in one of its children.
 */
import { NOBODY } from '../model/instance';
import { ENGINEER, MANAGER, PROJECT, type Core } from '../relax/core';
import type { Census } from './census';
import type { Support } from './support';
import type { Threats } from './threats';
import { childOf, type TreeNode } from './tree-node';

/** A threat is split on when the relaxation lets it block with at least this chance. */
const LEAST_RISK = 0.1;
/** A team's manager decides the value of all its seats, so that choice outweighs the doubt about any one engineer. */
const LEAD_DOUBT = { weight: 10, headStart: 0.15 };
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
  constructor(
    private readonly core: Core,
    private readonly census: Census,
    private readonly support: Support,
  ) {}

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
    const { agent, side, passes, isLikely } =
      this.onThreat(node, threats) ?? this.onPair(node) ?? this.onAnyTriple(node);
    const without = (passing: boolean) =>
      childOf(
        node,
        node.live.filter((triple) => members[3 * triple + side] !== agent || passes(triple) !== passing),
      );
    const [taken, refused] = [without(false), without(true)];
    taken.least[agent] = Math.max(1, taken.least[agent]);
    return isLikely ? [refused, taken] : [taken, refused];
  }

  /** Whether a member of the threat that is likeliest to block is satisfied enough. */
  private onThreat(node: TreeNode, threats: Threats): Split | null {
    const { core, census, support } = this;
    // In a team, a manager's or a project's satisfaction is a mean, which no single triple decides.
    const lastSide = core.instance.hasTeams ? ENGINEER : PROJECT;
    let worstRisk = LEAST_RISK;
    let split: Split | null = null;
    for (const threat of node.threats) {
      if (threats.isOnlyWithinTeam[threat]) continue;
      let risk = 1;
      let bestSide = NOBODY;
      let bestAnswer = -1;
      for (let side = ENGINEER; side <= PROJECT && risk > worstRisk; side++) {
        const agent = threats.members[3 * threat + side];
        const need = threats.needs[3 * threat + side];
        if (agent === NOBODY || census.highest[agent] < need) continue;
        const answer = support.answerBy(threats, threat, side);
        risk *= Math.max(0, 1 - answer);
        if (side <= lastSide && answer > bestAnswer && census.lowest[agent] < need)
          [bestSide, bestAnswer] = [side, answer];
      }
      if (risk <= worstRisk || bestSide === NOBODY) continue;
      worstRisk = risk;
      const need = threats.needs[3 * threat + bestSide];
      const passes = (triple: number) => core.contentment[3 * triple + bestSide] >= need;
      split = { agent: threats.members[3 * threat + bestSide], side: bestSide, passes, isLikely: true };
    }
    return split;
  }

  /** Whether two agents are together. In teams, who leads what is settled first. */
  private onPair(node: TreeNode): Split | null {
    const { core, census, support } = this;
    const { members } = core;
    let bestScore = -1;
    let split: Split | null = null;
    for (const triple of node.live) {
      if (support.shareOf[triple] === 0) continue;
      for (const [side, partnerSide] of PAIRINGS) {
        const agent = members[3 * triple + side];
        if (node.least[agent] > 0 && census.solePartner(agent, partnerSide) >= 0) continue;
        const together = support.together(triple, side, partnerSide);
        const partner = members[3 * triple + partnerSide];
        const doubt = Math.max(0, Math.min(together, 1 - together));
        const score =
          core.instance.hasTeams && side === PROJECT
            ? LEAD_DOUBT.weight * doubt + LEAD_DOUBT.headStart
            : doubt;
        if (score <= bestScore) continue;
        bestScore = score;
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
