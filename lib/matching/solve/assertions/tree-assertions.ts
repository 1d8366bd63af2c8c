/**
 * Follows one tree, and checks each step that takes matchings out of a node, in two ways.
 * 1. Bounds, cuts and the conclusions of propagation are each proven again, plainly.
 * 2. The step is tried on the node's witnesses and on matchings that backtracking finds in it. One that is lost goes
 *    to the checker, which must find fault with it. This takes no rule for granted, so it also tests the proofs.
 */
import { TOLERANCE } from '../../market/types';
import { copyMatching, indicesBelow, NOBODY, type Matching } from '../model/instance';
import { teamsOf } from '../model/teams-of';
import { keysOf } from '../model/triple-key';
import { ENGINEER, type Core } from '../relax/core';
import type { Prices } from '../relax/prices';
import { MEAN_SCALE } from '../tree/cut-keeper';
import type { Surroundings, Threats } from '../tree/threats';
import { childOf, type Cut, type TreeNode } from '../tree/tree-node';
import { exceeds, type Assertions, type Step } from './assertions';
import { isIn, matchingsIn } from './matchings-in';
import { membersOf, PlainBound, plainWorth, type PlainCut } from './plain-bound';
import { PropagationAssertions } from './propagation-assertions';
import { nameOf } from './referee';

export class TreeAssertions {
  /** The witnesses that differ from the outside matching only by triples of the core, as those triples. */
  private readonly witnesses: number[][];
  /** The node as it was before the step, and the matchings of it on which the step is tried. */
  private before!: TreeNode;
  private trials: number[][] = [];
  private plain!: PlainBound;
  readonly propagation: PropagationAssertions;

  constructor(
    private readonly assertions: Assertions,
    private readonly core: Core,
    private readonly surroundings: Surroundings,
    root: TreeNode,
  ) {
    this.propagation = new PropagationAssertions(assertions, core, surroundings);
    const tripleOf = new Map(indicesBelow(core.size).map((triple) => [core.keys[triple], triple]));
    const outside = this.keysIn(surroundings.outside).join();
    this.witnesses = assertions.witnesses.flatMap(({ matching }) => {
      const keys = this.keysIn(matching);
      const isOutsideSame = keys.filter((key) => !tripleOf.has(key)).join() === outside;
      return isOutsideSame ? [keys.flatMap((key) => tripleOf.get(key) ?? [])] : [];
    });
    this.remember({ ...root, least: root.least.map(() => 0) });
    this.keeps('demands', (triples) => isIn(core, root, triples));
  }

  entered(node: TreeNode): void {
    this.remember(node);
    this.keeps('node bound', (triples) => !exceeds(this.worth(triples), node.bound));
  }

  propagated(node: TreeNode, isOpen: boolean): void {
    this.propagation.propagated(this.before, node, isOpen);
    this.keeps('propagation', (triples) => isOpen && isIn(this.core, node, triples));
    if (isOpen) this.remember(node);
  }

  /** `prices` are those of the people, the seats and then the node's cuts. */
  bounded(node: TreeNode, bound: number, prices: Prices, threats: Threats | null): void {
    const cuts = node.cuts.map((cut, index) => ({
      price: prices[this.core.firstProject + 1 + index],
      ...this.provenCut(node, cut, threats!),
    }));
    const plain = (this.plain = new PlainBound(
      this.assertions.referee,
      this.core,
      this.before,
      prices,
      cuts,
    ));
    this.assertions.holds(
      'node bound',
      !exceeds(plain.bound, bound),
      () => `the bound is ${bound}, but its prices prove only ${plain.bound}`,
    );
    this.keeps('node bound', (triples) => !exceeds(this.worth(triples), node.bound));
  }

  /** After `bounded`, at the same prices. */
  droppedHopeless(node: TreeNode, needed: number): void {
    const { assertions, core, before, plain } = this;
    const assertHopeless = (bound: number, what: () => string) =>
      assertions.holds(
        'reduced cost',
        !exceeds(bound, needed),
        () => `${what()} was ruled out, but it allows ${bound} and ${needed} is needed`,
      );
    const kept = new Set(node.live);
    for (const triple of before.live.filter((triple) => !kept.has(triple))) {
      assertHopeless(plain.using(triple), () => nameOf(assertions.referee.named(...membersOf(core, triple))));
    }
    node.least.forEach((least, agent) => {
      if (least > before.least[agent])
        assertHopeless(plain.without(agent), () => 'leaving an agent unplaced');
    });
    this.keeps(
      'reduced cost',
      (triples) => isIn(core, node, triples) || !exceeds(this.worth(triples), needed),
    );
    this.remember(node);
  }

  branched(children: TreeNode[]): void {
    for (const triples of this.trials) {
      const isKept = children.some((child) => isIn(this.core, child, triples));
      this.assertions.holds('branching', isKept, () => `no child holds ${this.describe(triples)}`);
    }
  }

  /** A leaf offers all its live triples, so each must be the only one of an engineer who has to be placed. */
  reachedLeaf({ live, least }: TreeNode): void {
    const engineers = Array.from(live, (triple) => this.core.members[3 * triple + ENGINEER]);
    const isDecided =
      new Set(engineers).size === live.length && engineers.every((engineer) => least[engineer] > 0);
    this.assertions.holds('leaf', isDecided, () => 'it holds more than one matching');
  }

  private provenCut(node: TreeNode, cut: Cut, threats: Threats): Omit<PlainCut, 'price'> {
    const { threat, head } = cut;
    if (head === NOBODY) {
      const isMetBy = (triple: number) => threats.isAnsweredBy(threat, triple);
      this.propagation.cut(node, threat, isMetBy);
      return { weightOf: (triple) => Number(isMetBy(triple)), demand: 1 };
    }
    const surplusOf = (triple: number) => threats.surplusFor(head, threat, triple);
    this.propagation.meanCut(node, cut, surplusOf);
    return { weightOf: (triple) => MEAN_SCALE * surplusOf(triple), demand: 0 };
  }

  private remember(node: TreeNode): void {
    const before = (this.before = childOf(node, node.live));
    const witnesses = this.witnesses.filter((triples) => isIn(this.core, before, triples));
    this.trials = [...witnesses, ...matchingsIn(this.core, before)];
  }

  private keeps(step: Step, survives: (triples: number[]) => boolean): void {
    for (const triples of this.trials) {
      this.assertions.holds(
        step,
        survives(triples) || !this.isAcceptable(this.matchingOf(triples)),
        () => `it rules out ${this.describe(triples)}, which is within level ${this.surroundings.level}`,
      );
    }
  }

  private isAcceptable(matching: Matching): boolean {
    const { referee } = this.assertions;
    const { level, isExcused } = this.surroundings;
    const { valid, blocking } = referee.report(matching);
    if (!valid || !isExcused) return valid && blocking <= level + TOLERANCE;
    return [...referee.blockers(matching, level).values()].every(({ members }) => isExcused(...members));
  }

  private matchingOf(triples: number[]): Matching {
    const matching = copyMatching(this.surroundings.outside);
    for (const triple of triples) this.core.place(triple, matching);
    return matching;
  }

  private describe(triples: number[]): string {
    return JSON.stringify(teamsOf(this.core.instance, this.matchingOf(triples)));
  }

  private worth(triples: number[]): number {
    const { referee } = this.assertions;
    const leads = new Map(
      triples.map((triple) => membersOf(this.core, triple)).map(([, lead, project]) => [project, lead]),
    );
    const bonuses = [...leads].reduce((sum, [project, lead]) => sum + referee.teamBonus(lead, project), 0);
    return triples.reduce((sum, triple) => sum + plainWorth(referee, this.core, triple), bonuses);
  }

  private keysIn(matching: Matching): number[] {
    return keysOf(this.core.instance, matching, indicesBelow(matching.projectOf.length));
  }
}
