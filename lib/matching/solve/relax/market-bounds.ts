import { assertMarketBound } from '../assertions/cube-assertions';
import { seatWorth } from '../anneal/move';
import { ANY_BLOCKING, NONE, ROUNDING, type Fact } from '../facts';
import { keysOf } from '../model/triple-key';
import type { Search } from '../search';
import { PROOF_LIKELY_BELOW } from '../size-limits';
import { takesTeamCuts } from '../team-cuts/team-cuts';
import { pricesFor, seatPriceAt, startingPrices, zeroPrices, type Prices } from './prices';
import { relaxScope, type Relaxed } from './relax-scope';
import { wholeMarket, type Scope } from './scope';

const PACE = { rounds: 30, steps: 150, firstSteps: 15 };
/** Where a proof is likely, its tree soon closes what a rough bound leaves open. This is for each engineer. */
const ROUGHLY_CONVERGED = 5e-4;
/** Prices must climb far above any value to show a clash. */
const REFUTING_PACE = { rounds: 30, steps: 200, trust: 20, work: 1.5e9 };
/** How far a price may move at first, as a share of the most that a triple is worth. */
const FIRST_TRUST = 0.15;
/** What a first descent aims at for each engineer, when only stability sets it apart from a finished one. */
const NEAR_REACH = 0.001;
/** Bonuses aside, a score is at most 1 for each engineer, so at this bonus the whole score is worth a twentieth of a seat. */
const SEAT_BONUS_PER_ENGINEER = 20;
/** Rounding must not cost a seat: a bound this little short of a whole number of seats still admits that number. */
const SEAT_ROUNDING = 1e-7;
/** A descent therefore stops only when it is clearly short, both in seats and in value. */
const CLEARLY_SHORT = { seats: 1e-6, value: 1e-5 };

/** Relaxations of the whole market. Each is made once, and what it proves goes into the facts. */
export class MarketBounds {
  private readonly made = new Map<string, Relaxed>();

  /** `share` is that of the whole budget that one relaxation may take. */
  constructor(
    private readonly search: Search,
    private readonly share = 0.3,
  ) {}

  /** Of the matchings that fill at least so many seats. */
  forSeats(atLeast: number): Relaxed {
    return this.relax(wholeMarket(this.search.instance, atLeast));
  }

  /** Bounds the seats that can be filled, by a bonus so large that the score no longer counts. */
  boundSeats(knownFilled: number): Relaxed {
    const { instance } = this.search;
    const seatBonus = SEAT_BONUS_PER_ENGINEER * instance.engineers.count * (1 + instance.mostBonus);
    return this.relax(
      wholeMarket(instance, 0, seatBonus),
      seatBonus * (knownFilled + 1 - CLEARLY_SHORT.seats),
    );
  }

  /** Of the stable matchings, where the market takes team cuts, and otherwise of all. Each seat may get a bonus. */
  heedingStability(atLeast: number, seatBonus = 0): Relaxed {
    const { instance, incumbent } = this.search;
    const scope = wholeMarket(instance, atLeast, seatBonus);
    return this.relax(
      takesTeamCuts(instance) && incumbent.tau < ANY_BLOCKING ? { ...scope, cuts: [] } : scope,
    );
  }

  /** The lowest bound that a relaxation so far has put on the score at so many seats. */
  lowestFor(atLeast: number): number {
    const alike = [...this.made.values()].filter(
      ({ scope }) => scope.atLeast === atLeast && scope.seatBonus === 0,
    );
    return Math.min(this.forSeats(atLeast).bound, ...alike.map(({ bound }) => bound));
  }

  /**
   * Tries to show that the rules cannot hold. Closing a project that need not run breaks no rule, so only the others
   * matter. No score is negative, so a negative bound on theirs leaves no valid matching.
   */
  refuteRules(): void {
    const { instance, facts } = this.search;
    const whole = wholeMarket(instance, 0);
    const scope = {
      ...whole,
      projects: whole.projects.filter((project) => instance.shapes.mustRun[project]),
    };
    const pace = { ...REFUTING_PACE, needed: -CLEARLY_SHORT.value };
    if (relaxScope(this.search, scope, zeroPrices(instance), [], pace).bound < pace.needed)
      facts.add({ level: ANY_BLOCKING, atLeast: 0, ceiling: NONE });
  }

  private relax(sought: Scope, needed = 0): Relaxed {
    const { search } = this;
    const { instance, incumbent, facts, budget, assertions } = search;
    const name = `${sought.atLeast} ${sought.seatBonus} ${Boolean(sought.cuts)}`;
    const known = this.made.get(name);
    if (known) return known;

    const { scope, prices, isNear } = this.startFor(sought);
    const seedKeys = keysOf(instance, incumbent.best.matching, scope.engineers);
    const relaxed = relaxScope(search, scope, prices, seedKeys, {
      ...PACE,
      converged: instance.agentCount < PROOF_LIKELY_BELOW ? ROUGHLY_CONVERGED : undefined,
      trust: FIRST_TRUST * (1 + scope.seatBonus),
      reach: isNear ? NEAR_REACH * (1 + scope.seatBonus) * instance.engineers.count : undefined,
      work: this.share * budget.total,
      needed: needed - CLEARLY_SHORT.value,
      onBound: (bound, proving, { cuts }) => {
        if (assertions && !cuts?.length) assertMarketBound(assertions, scope, proving, bound);
        const level = cuts?.length ? incumbent.tau : ANY_BLOCKING;
        for (const fact of factsOf(scope, bound)) facts.add({ level, ...fact });
      },
    });
    this.made.set(name, relaxed);
    return relaxed;
  }

  /** From the nearest relaxation so far. A modest bonus for each seat acts just as a price for it does. */
  private startFor(scope: Scope): { scope: Scope; prices: Prices; isNear?: boolean } {
    const { instance } = this.search;
    const withBonusOf = (bonus: number) =>
      [...this.made.values()].findLast((made) => made.scope.seatBonus === bonus);
    const bonus = seatWorth(instance);
    const nearest = withBonusOf(scope.seatBonus) ?? (scope.seatBonus === 0 ? withBonusOf(bonus) : undefined);
    if (!nearest) return { scope, prices: startingPrices(instance, scope) };
    const started = { ...scope, cuts: scope.cuts && (nearest.scope.cuts ?? []) };
    const prices = pricesFor(instance, started, nearest.prices);
    if (nearest.scope.seatBonus === scope.seatBonus)
      return { scope: started, prices, isNear: nearest.scope.atLeast === scope.atLeast };
    if (scope.atLeast < instance.engineers.count) prices[seatPriceAt(instance)] = bonus;
    else for (const engineer of scope.engineers) prices[engineer] -= bonus;
    return { scope: started, prices };
  }
}

function factsOf({ atLeast, seatBonus }: Scope, bound: number): Omit<Fact, 'level'>[] {
  if (seatBonus === 0) return [{ atLeast, ceiling: bound + ROUNDING / 2 }];
  return [
    { atLeast: Math.max(0, Math.floor(bound / seatBonus + SEAT_ROUNDING) + 1), ceiling: NONE },
    { atLeast: 0, ceiling: bound * (1 + ROUNDING), lessPerSeat: seatBonus },
  ];
}
