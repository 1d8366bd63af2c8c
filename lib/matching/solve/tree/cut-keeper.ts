import type { Budget } from '../budget';
import { MOST_CUTS, type PriceDescent } from '../relax/price-descent';
import type { Cut } from '../relax/stability-cuts';
import { TREE_COST } from '../work-costs';
import type { Support } from './support';
import type { Threats } from './threats';
import type { TreeNode } from './tree-node';

/** Each cut slows every later step of the descent, so they come in a few at a time. */
const NEW_CUTS_PER_ROUND = 15;
/** Shares are estimates, so a threat must be answered clearly less than once to count as violated. */
const VIOLATED_BELOW = 0.85;

/** Keeps the threats that the relaxation would leave unanswered as priced constraints of it. */
export class CutKeeper {
  private readonly places: Int32Array;

  constructor(
    private readonly descent: PriceDescent,
    private readonly threats: Threats,
    private readonly budget: Budget,
  ) {
    this.places = new Int32Array(descent.core.size);
  }

  /** Hands the node's cuts to the descent, which has loaded the node. */
  load(node: TreeNode): void {
    const { descent, threats, places } = this;
    const { live } = node;
    node.cuts = node.cuts.filter(({ threat }) => hasSorted(node.threats, threat));
    node.cuts.forEach(({ threat, price }, index) => {
      let size = 0;
      for (let place = 0; place < live.length; place++) {
        if (threats.isAnsweredBy(threat, live[place])) places[size++] = place;
      }
      descent.cuts.add(places, size);
      descent.prices[descent.firstCut + index] = price;
    });
    this.budget.spend(TREE_COST.cutPerTriple * node.cuts.length * live.length);
  }

  /** Keeps the cuts that have a price and adds those most violated. Returns how many it added. */
  update(node: TreeNode, support: Support): number {
    const { descent, threats } = this;
    const kept = node.cuts
      .map(({ threat }, index): Cut => ({ threat, price: descent.prices[descent.firstCut + index] }))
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
      added.push({ threat, price: 0 });
    }
    node.cuts = [...kept, ...added];
    return added.length;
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
