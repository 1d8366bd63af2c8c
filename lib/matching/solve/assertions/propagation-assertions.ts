import { SIDES } from '../../market/sides';
import { TOLERANCE } from '../../market/types';
import { indicesBelow } from '../model/instance';
import { teamsOf } from '../model/teams-of';
import type { Core } from '../relax/core';
import type { Domain } from '../relax/domain';
import type { Surroundings } from '../tree/threats';
import type { Cut, TreeNode } from '../tree/tree-node';
import type { Assertions } from './assertions';
import { membersOf } from './plain-bound';
import { PlainDomain } from './plain-domain';
import { nameOf, type RatedTriple } from './referee';
import { isSureToBlock } from './sure-to-block';

/** More than a sum's rounding, and far less than the tolerance. */
const CLEARLY_BELOW = 1e-13;

interface Conclusion {
  claim: string;
  denied: (domain: PlainDomain) => PlainDomain;
  granted: (domain: PlainDomain) => PlainDomain;
}

/** Proves again what one tree concludes from seats and stability. Its threats serve only as hints of where to look. */
export class PropagationAssertions {
  private readonly threats: RatedTriple[] = [];
  private readonly triples: RatedTriple[];
  private readonly outside: RatedTriple[];
  private readonly ids: string[];
  private readonly limit: number;
  private readonly filled: number;

  constructor(
    private readonly assertions: Assertions,
    private readonly core: Core,
    { outside, level }: Surroundings,
  ) {
    const { referee } = assertions;
    const { engineers, managers, projects } = core.instance;
    this.limit = level + TOLERANCE;
    this.ids = Array.from(
      core.original,
      (number, agent) => [engineers, managers, projects][core.sideOf(agent)].ids[number],
    );
    this.triples = indicesBelow(core.size).map((triple) =>
      referee.rated(referee.named(...membersOf(core, triple))),
    );
    this.outside = teamsOf(core.instance, outside).flatMap(({ manager, project, engineers }) =>
      engineers.map((engineer) => referee.rated({ engineer, manager, project })),
    );
    this.filled = this.outside.length + core.scope.atLeast;
  }

  /** Call for each threat, in their order. */
  noteThreat(engineer: number, manager: number, project: number): void {
    const { referee } = this.assertions;
    const triple = referee.named(engineer, manager, project);
    const isAllowed = referee.judge.objections(triple).length === 0;
    this.assertions.holds('propagation', isAllowed, () => `the threat ${nameOf(triple)} is not allowed`);
    this.threats.push(referee.rated(triple));
  }

  propagated(before: TreeNode, after: Domain, isOpen: boolean): void {
    const { assertions } = this;
    const isBlocked = this.blockedBy([...before.threats]);
    let domain = this.plainDomain(before);
    // One conclusion may rest on another, so those that do not follow yet are tried again.
    for (let open = this.conclusions(before, after); open.length > 0;) {
      const unproven = open.filter(({ denied, granted }) => {
        if (!denied(domain).isContradictory(isBlocked)) return true;
        domain = granted(domain);
        return false;
      });
      assertions.holds(
        'propagation',
        unproven.length < open.length,
        () => `nothing shows that ${unproven[0].claim}`,
      );
      open = unproven;
    }
    if (!isOpen)
      assertions.holds('propagation', domain.isEmpty(isBlocked), () => 'nothing shows that a node is empty');
  }

  /** With none of the cut's triples, its threat must be sure to block. */
  cut(node: Domain, threat: number, isMetBy: (triple: number) => boolean): void {
    const unmet = this.plainDomain({ ...node, live: node.live.filter((triple) => !isMetBy(triple)) });
    this.assertions.holds(
      'stability cut',
      unmet.isContradictory(this.blockedBy([threat])),
      () => `${nameOf(this.threats[threat])} need not block when its cut is unmet`,
    );
  }

  /**
   * A mean's cut asks that its weights add up to 0 or more. A team whose weights do not gives the head a mean below
   * some satisfaction, and with any such team the threat must be sure to block.
   */
  meanCut(node: Domain, { threat, head }: Cut, surplusOf: (triple: number) => number): void {
    const side = SIDES[this.core.sideOf(head)];
    const id = this.ids[head];
    const claim = () =>
      `${nameOf(this.threats[threat])} need not block when the mean of ${id} is below its cut`;
    let need = 0;
    for (const triple of node.live) {
      const { [side]: member, mus } = this.triples[triple];
      if (member === id) need = Math.max(need, mus[side] - surplusOf(triple));
      else this.assertions.holds('stability cut', surplusOf(triple) >= 0, claim);
    }
    const domain = this.plainDomain(node);
    for (const [triple] of domain.pairsOf(id, side === 'manager' ? 'project' : 'manager').values()) {
      if (this.outside.includes(triple)) continue;
      const poor = domain.withPoorTeam(triple, side, need - CLEARLY_BELOW);
      this.assertions.holds('stability cut', poor.isContradictory(this.blockedBy([threat])), claim);
    }
  }

  private blockedBy(threats: number[]): (domain: PlainDomain) => boolean {
    return (domain) => threats.some((threat) => isSureToBlock(domain, this.threats[threat], this.limit));
  }

  private conclusions(before: Domain, after: Domain): Conclusion[] {
    const kept = new Set(after.live);
    // A demand rises one at a time, since a team may be known to be full only once it is known to exist.
    const demands = this.ids.flatMap((id, agent) =>
      indicesBelow(after.least[agent])
        .slice(before.least[agent])
        .map((tooFew): Conclusion => ({
          claim: `${id} must be in more than ${tooFew} of the triples`,
          denied: (domain) => domain.withAtMost(id, tooFew),
          granted: (domain) => domain.withAtLeast(id, tooFew + 1),
        })),
    );
    const drops = [...before.live]
      .filter((triple) => !kept.has(triple))
      .map((triple) => this.triples[triple])
      .map((triple): Conclusion => ({
        claim: `${nameOf(triple)} cannot be used`,
        denied: (domain) => domain.using(triple),
        granted: (domain) => domain.without((other) => other === triple),
      }));
    return [...demands, ...drops];
  }

  private plainDomain({ live, least }: Domain): PlainDomain {
    const demands = new Map(this.ids.map((id, agent) => [id, least[agent]]));
    for (const triple of this.outside) for (const side of SIDES) demands.set(triple[side], 1);
    const triples = [...this.outside, ...Array.from(live, (triple) => this.triples[triple])];
    return new PlainDomain(this.assertions.referee.judge, triples, { least: demands, filled: this.filled });
  }
}
