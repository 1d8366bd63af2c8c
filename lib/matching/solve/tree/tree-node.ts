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

/** Field by field: a spread gives V8 a new shape of object, and the tree's compiled code is then thrown away. */
export function nodeOf({ live, least, settled }: Domain, rest: Omit<TreeNode, keyof Domain>): TreeNode {
  const { threats, cuts, prices, bound } = rest;
  return { live, least: least.slice(), settled: settled.slice(), threats, cuts, prices, bound };
}

export const childOf = (node: TreeNode, live: Int32Array) =>
  nodeOf({ live, least: node.least, settled: node.settled }, node);
