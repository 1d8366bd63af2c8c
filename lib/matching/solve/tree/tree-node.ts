import type { Domain } from '../relax/domain';
import type { Prices } from '../relax/prices';
import type { Cut } from '../relax/stability-cuts';

/** One branch of the search. */
export interface TreeNode extends Domain {
  /** The threats that are not yet sure to be answered. Replaced, never changed in place. */
  threats: Int32Array;
  cuts: Cut[];
  /** Where its descent starts. */
  prices: Prices;
  bound: number;
}

export function childOf(node: TreeNode, live: Int32Array): TreeNode {
  return { ...node, live, least: node.least.slice(), settled: node.settled.slice() };
}
