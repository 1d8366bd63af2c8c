/**
 * Rounds the relaxation to a matching, a little at a time.
 * 1. Take the choices that it is surest of: whole triples with one seat a project, and who leads what with teams.
 * 2. Relax what is left, on a new core once enough is decided, and repeat.
 * 3. Seat the engineers who are still free, greatest share first.
 *
 * Invariant: a choice is never undone, and no choices together pass anyone's load.
 */
import { completeMatching } from '../fill/complete-matching';
import { emptyMatching, NOBODY, spareLoads, type Instance, type Matching } from '../model/instance';
import { Core, ENGINEER, MANAGER, PROJECT } from '../relax/core';
import { fullDomain, type Domain } from '../relax/domain';
import { PriceDescent } from '../relax/price-descent';
import type { Prices } from '../relax/prices';
import { priceTriples } from '../relax/pricing';
import { relaxScope, usualBreadth, type Relaxed } from '../relax/relax-scope';
import { leavesEnoughSeats, type Scope } from '../relax/scope';
import type { Search } from '../search';
import { Support } from '../tree/support';
import { DIVE_COST } from '../work-costs';
import type { Pressure } from './pressure';

/** A choice that the relaxation is this sure of is always taken. */
const CERTAIN = 0.97;
/** Of the others, this share is taken in a round, or more if the work would not last. */
const SHARE_PER_ROUND = 0.03;
/** Once this share of a core's projects is decided, the rest get a new core. */
const SHARE_PER_CORE = 0.35;
/** Makes one dive differ from the next. */
const NOISE = 0.02;
/** Short of work, a round takes this many times its even part of what is undecided, so that the dive ends in time. */
const HASTE = 3;
/** The prices are already near their best, so each descent is short and stays close to them. */
const PACE = {
  singleSeat: { steps: 100, reachInCore: 0.002, roundsPerCore: 2, reachPerCore: 0.009 },
  team: { steps: 40, reachInCore: 0.0007, roundsPerCore: 1, reachPerCore: 0.002 },
};
const paceOf = ({ hasTeams }: Instance) => (hasTeams ? PACE.team : PACE.singleSeat);
const TRUST = { inCore: 0.05, newCore: 0.03 };
/** The pressure's weights settle before the first choice, within a share of the dive's work. */
const WARM_UP_ROUNDS = 30;
const WARM_UP_SHARE = 0.4;
/** The triples are chosen without the pressure, so more are needed to hold those that it will favour. */
const WIDENING = 4;

/** In place of a project's choice: with too few managers, it is too small to be given one. */
const CLOSED = -2;

/** The matching need not be stable: it is a start for the mender or the annealer. */
export function dive(search: Search, root: Relaxed, work: number, pressure?: Pressure): Matching {
  const { instance, budget } = search;
  const matching = emptyMatching(instance);
  const { steps, roundsPerCore, reachPerCore } = paceOf(instance);
  const end = budget.after(work);
  let stage = new Stage(search, root, matching, pressure);
  const warmUpEnd = budget.after(WARM_UP_SHARE * work);
  for (let round = 0; pressure && round < WARM_UP_ROUNDS && budget.spent < warmUpEnd; round++) stage.relax();

  for (let { latestPrices, scope: known } = root; stage.decideSome(end);) {
    const scope = instance.hasTeams
      ? withLeadsFixed(instance, known, matching)
      : withoutPlaced(root.core.scope, matching);
    if (scope.engineers.length * scope.managers.length * scope.projects.length === 0) break;
    const pace = {
      rounds: roundsPerCore,
      steps,
      reach: reachPerCore * (1 + scope.seatBonus) * scope.engineers.length,
      trust: TRUST.newCore * (1 + scope.seatBonus),
      work: Infinity,
      needed: -Infinity,
    };
    if (instance.hasTeams) latestPrices = stage.pricesReached(latestPrices);
    const relaxed = relaxScope(search, scope, latestPrices, stage.usedKeys(), pace);
    ({ latestPrices, scope: known } = relaxed);
    stage = new Stage(search, relaxed, matching, pressure, stage);
  }
  stage.seatEngineers();
  return completeMatching(search, matching);
}

/** The rounds of a dive that share one core. */
class Stage {
  private readonly core: Core;
  private readonly domain: Domain;
  private readonly descent: PriceDescent;
  private readonly support: Support;

  constructor(
    private readonly search: Search,
    { scope, core: { demands }, latestPrices }: Relaxed,
    private readonly matching: Matching,
    private readonly pressure?: Pressure,
    previous?: Stage,
  ) {
    const { instance, budget } = search;
    const breadth = usualBreadth(search, scope, pressure ? WIDENING : 1);
    const keys = priceTriples(search, scope, demands, latestPrices, breadth)!.keys;
    const core = (this.core = new Core(instance, scope, demands, [...keys, ...(previous?.usedKeys() ?? [])]));
    budget.spend(core.work);
    this.domain = fullDomain(core);
    this.support = new Support(core);
    this.descent = new PriceDescent(core, budget);
    const prices = pressure && previous ? previous.pricesReached(latestPrices) : latestPrices;
    this.descent.prices.set(core.localPrices(prices));
  }

  relax(): void {
    const { core, domain, descent, pressure } = this;
    const scale = 1 + core.seatBonus;
    pressure?.weigh(core, domain.live);
    descent.load(domain);
    descent.descend({
      steps: paceOf(core.instance).steps,
      needed: -Infinity,
      reach: paceOf(core.instance).reachInCore * scale * core.firstManager,
      trust: TRUST.inCore * scale,
    });
    this.support.load(domain.live, descent);
    pressure?.update(core, this.support);
  }

  /** False when there was nothing left to decide. */
  decideSome(end: number): boolean {
    const { budget } = this.search;
    let atFirst = 0;
    for (;;) {
      const before = budget.spent;
      this.relax();
      const choices = this.choices();
      const undecided = new Set(choices.map(({ triple }) => this.core.members[3 * triple + PROJECT])).size;
      if (atFirst === 0 && undecided === 0) return false;
      atFirst ||= undecided;
      if (undecided <= (1 - SHARE_PER_CORE) * atFirst) return true;
      const roundsLeft = (end - budget.spent) / (budget.spent - before + 1);
      this.take(choices, undecided * Math.max(SHARE_PER_ROUND, HASTE / Math.max(HASTE, roundsLeft)));
    }
  }

  /** These prices, with the core's own as its last descent left them. */
  pricesReached(others: Prices): Prices {
    const prices = others.slice();
    this.core.storePrices(this.descent.prices, prices);
    return prices;
  }

  /** The triples with a share that the choices so far leave open. */
  usedKeys(): number[] {
    return this.support.triples.map((triple) => this.core.keys[triple]);
  }

  /** Seats the unpinned under the managers who were chosen, greatest share first. */
  seatEngineers(): void {
    const { core, support } = this;
    const { projectOf, leadOf } = this.matching;
    const room = core.instance.openSeats.slice();
    for (const project of projectOf) if (project !== NOBODY) room[project]--;
    for (const triple of support.triples.toSorted(
      (left, right) => support.shareOf[right] - support.shareOf[left],
    )) {
      const [engineer, manager, project] = [ENGINEER, MANAGER, PROJECT].map((side) =>
        core.originalMember(triple, side),
      );
      const isFree = projectOf[engineer] === NOBODY && core.instance.engineers.pin[engineer] === NOBODY;
      if (isFree && leadOf[project] === manager && room[project]-- > 0) projectOf[engineer] = project;
    }
  }

  private choices(): Choice[] {
    const { core, support, matching } = this;
    return support.triples
      .filter((triple) => matching.leadOf[core.originalMember(triple, PROJECT)] === NOBODY)
      .map((triple) => {
        const certainty = core.instance.hasTeams
          ? support.together(triple, PROJECT, MANAGER)
          : support.shareOf[triple];
        return { triple, certainty, rank: certainty + NOISE * this.search.random.fraction() };
      })
      .sort((left, right) => right.rank - left.rank);
  }

  private take(choices: Choice[], quota: number): void {
    const { core, domain, matching } = this;
    const { members } = core;
    const { hasTeams, shapes, projects } = core.instance;
    const choiceOf = new Int32Array(core.agentCount).fill(NOBODY);
    const room = spareLoads(core.instance, matching);
    const hasRoom = (triple: number) =>
      room[core.originalMember(triple, MANAGER)] > 0 ||
      projects.pin[core.originalMember(triple, PROJECT)] !== NOBODY;
    const sides = hasTeams ? [PROJECT] : [ENGINEER, PROJECT];
    let doubtful = 0;
    for (const { triple, certainty } of choices) {
      if (sides.some((side) => choiceOf[members[3 * triple + side]] !== NOBODY) || !hasRoom(triple)) continue;
      const [manager, project] = [MANAGER, PROJECT].map((side) => core.originalMember(triple, side));
      if (hasTeams && !canRun(core.instance, core.scope, matching, project)) {
        choiceOf[members[3 * triple + PROJECT]] = CLOSED;
        continue;
      }
      if (certainty < CERTAIN && doubtful++ >= quota) break;
      for (const side of sides) choiceOf[members[3 * triple + side]] = triple;
      matching.leadOf[project] = manager;
      if (projects.pin[project] === NOBODY) room[manager]--;
      if (shapes.bindsEngineers) domain.least[members[3 * triple + PROJECT]] ||= 1;
      if (hasTeams) continue;
      core.place(triple, matching);
      this.pressure?.decide(core, triple);
    }
    domain.live = domain.live.filter((triple) => {
      const choice = choiceOf[members[3 * triple + PROJECT]];
      if (choice === CLOSED) return false;
      if (choice !== NOBODY) return hasTeams ? core.areOnePair(choice, triple) : choice === triple;
      const isDecided = matching.leadOf[core.originalMember(triple, PROJECT)] !== NOBODY;
      return isDecided || (hasRoom(triple) && choiceOf[members[3 * triple + ENGINEER]] === NOBODY);
    });
    this.search.budget.spend(
      DIVE_COST.takePerTriple * domain.live.length + DIVE_COST.takePerChoice * choices.length,
    );
  }
}

interface Choice {
  triple: number;
  certainty: number;
}

/** With too few managers, giving one to a small project may leave too few seats. */
function canRun(instance: Instance, scope: Scope, { leadOf }: Matching, project: number): boolean {
  const isSure = (other: number) => leadOf[other] !== NOBODY || instance.shapes.mustRun[other] === 1;
  return isSure(project) || leavesEnoughSeats(instance, scope, (other) => other === project || isSure(other));
}

function withLeadsFixed(instance: Instance, scope: Scope, matching: Matching): Scope {
  const { leadOf } = matching;
  const projects = scope.projects.filter((project) => canRun(instance, scope, matching, project));
  const led = projects.filter((project) => leadOf[project] !== NOBODY);
  return { ...scope, projects, fixedLeads: new Map(led.map((project) => [project, leadOf[project]])) };
}

function withoutPlaced(scope: Scope, { projectOf, leadOf }: Matching): Scope {
  const busy = new Set(leadOf);
  const projects = scope.projects.filter((project) => leadOf[project] === NOBODY);
  return {
    engineers: scope.engineers.filter((engineer) => projectOf[engineer] === NOBODY),
    managers: scope.managers.filter((manager) => !busy.has(manager)),
    projects,
    atLeast: Math.max(0, scope.atLeast - (scope.projects.length - projects.length)),
    seatBonus: scope.seatBonus,
  };
}
