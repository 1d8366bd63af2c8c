import type { Domain } from '../relax/domain';
import type { Prices } from '../relax/prices';

/** A threat as a priced constraint of the relaxation. */
export interface Cut {
  threat: number;
  /**
   * The manager or project who alone can answer it, and whose mean must therefore reach its need. With NOBODY, the
   * cut only asks for one triple that answers it.
   */
  head: number;
  price: number;
}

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
