import type { Budget } from '../budget';
import { NOBODY } from '../model/instance';
import { MANAGER, PROJECT } from '../relax/core';
import { MOST_CUTS, type PriceDescent } from '../relax/price-descent';
import { TREE_COST } from '../work-costs';
import type { Support } from './support';
import type { Threats } from './threats';
import type { Cut, TreeNode } from './tree-node';

/** Each cut slows every later step of the descent, so they come in a few at a time. */
const NEW_CUTS_PER_ROUND = 15;
/** Shares are estimates, so a threat must be answered clearly less than once to count as violated. */
const VIOLATED_BELOW = 0.85;
/** A mu is seldom far from a need. Scaled up, a mean's cut has a slope like the others', and its price keeps pace. */
export const MEAN_SCALE = 4;

/** Keeps the threats that the relaxation would leave unanswered as priced constraints of it. */
export class CutKeeper {
  private readonly places: Int32Array;
  private readonly weights: Float64Array;

  constructor(
    private readonly descent: PriceDescent,
    private readonly threats: Threats,
    private readonly budget: Budget,
  ) {
    this.places = new Int32Array(descent.core.size);
    this.weights = new Float64Array(descent.core.size);
  }

  /** Hands the node's cuts to the descent, which has loaded the node. */
  load(node: TreeNode, demandedBy: Int32Array): void {
    const { descent, threats, places, weights } = this;
    const { live } = node;
    const plainCuts = node.cuts.filter(
      ({ threat, head }) => head === NOBODY && hasSorted(node.threats, threat),
    );
    node.cuts = [...this.meanCuts(node, demandedBy), ...plainCuts].slice(0, MOST_CUTS);
    node.cuts.forEach(({ threat, head, price }, index) => {
      let size = 0;
      for (let place = 0; place < live.length; place++) {
        weights[size] =
          head === NOBODY
            ? Number(threats.isAnsweredBy(threat, live[place]))
            : MEAN_SCALE * threats.surplusFor(head, threat, live[place]);
        if (weights[size] !== 0) places[size++] = place;
      }
      descent.cuts.add(places, weights, size, head === NOBODY ? 1 : 0);
      descent.prices[descent.firstCut + index] = price;
    });
    this.budget.spend(TREE_COST.cutPerTriple * node.cuts.length * live.length);
  }

  /** Keeps the cuts that have a price and adds those most violated. Returns how many it added. */
  update(node: TreeNode, support: Support): number {
    const { descent, threats } = this;
    const kept = node.cuts
      .map((cut, index): Cut => ({ ...cut, price: descent.prices[descent.firstCut + index] }))
      .filter(({ price }) => price > 0);
    const violated: { threat: number; answer: number }[] = [];
    for (const threat of node.threats) {
      if (threats.isOnlyWithinTeam[threat]) continue;
      const answer = support.answer(threats, threat);
      if (answer < VIOLATED_BELOW) violated.push({ threat, answer });
    }
    this.budget.spend(
      TREE_COST.cutPerThreat * node.threats.length + TREE_COST.cutPerViolated * violated.length,
    );
    violated.sort((left, right) => left.answer - right.answer);

    const room = Math.min(NEW_CUTS_PER_ROUND, MOST_CUTS - kept.length);
    const added: Cut[] = [];
    const uses = new Map<number, number>();
    for (const { threat } of violated) {
      if (added.length >= room) break;
      // Threats that share members make nearly the same cut.
      const members = [...threats.members.subarray(3 * threat, 3 * threat + 3)].filter((agent) => agent >= 0);
      if (members.reduce((sum, agent) => sum + (uses.get(agent) ?? 0), 0) > 1) continue;
      if (kept.some((cut) => cut.threat === threat)) continue;
      for (const agent of members) uses.set(agent, (uses.get(agent) ?? 0) + 1);
      added.push({ threat, head: NOBODY, price: 0 });
    }
    node.cuts = [...kept, ...added];
    return added.length;
  }

  /** One for each manager and project of whom a threat demands a mean. It takes over the price of the head's last. */
  private meanCuts({ live, cuts }: TreeNode, demandedBy: Int32Array): Cut[] {
    const { instance, members, mu, contentment, firstManager, agentCount } = this.descent.core;
    if (!instance.hasTeams) return [];
    const threatOf = demandedBy.slice();
    for (const triple of live) {
      // A shielded triple may answer the threat whatever the mean is.
      for (let at = 3 * triple + MANAGER; at <= 3 * triple + PROJECT; at++)
        if (contentment[at] !== mu[at]) threatOf[members[at]] = NOBODY;
    }
    this.budget.spend(TREE_COST.cutPerTriple * live.length);
    const meanCuts: Cut[] = [];
    for (let head = firstManager; head < agentCount; head++) {
      if (threatOf[head] === NOBODY) continue;
      meanCuts.push({
        threat: threatOf[head],
        head,
        price: cuts.find((cut) => cut.head === head)?.price ?? 0,
      });
    }
    return meanCuts;
  }
}

function hasSorted(sorted: Int32Array, value: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}
