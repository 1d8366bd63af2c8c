import { assertMarketBound } from '../assertions/cube-assertions';
import { seatWorth } from '../anneal/move';
import { ANY_BLOCKING, NONE, ROUNDING, type Fact } from '../facts';
import { keysOf } from '../model/triple-key';
import type { Search } from '../search';
import { BRIEF_RELAXATION_BELOW } from '../size-limits';
import { startingPrices, zeroPrices, type Prices } from './prices';
import { relaxScope, type Relaxed } from './relax-scope';
import { wholeMarket, type Scope } from './scope';

/** The share of the whole budget that one relaxation may take. */
const SHARE = 0.3;
const BRIEF_PACE = { rounds: 5, steps: 60 };
const FULL_PACE = { rounds: 30, steps: 150, firstSteps: 20 };
/** Prices must climb far above any value to show a clash. */
const REFUTING_PACE = { rounds: 30, steps: 200, trust: 20, work: 1.5e9 };
/** How far a price may move at first, as a share of the most that a triple is worth. */
const FIRST_TRUST = 0.15;
/** Bonuses aside, a score is at most 1 for each engineer, so at this bonus the whole score is worth a twentieth of a seat. */
const SEAT_BONUS_PER_ENGINEER = 20;
/** Rounding must not cost a seat: a bound this little short of a whole number of seats still admits that number. */
const SEAT_ROUNDING = 1e-7;
/** A descent therefore stops only when it is clearly short, both in seats and in value. */
const CLEARLY_SHORT = { seats: 1e-6, value: 1e-5 };

/** Relaxations of the whole market. Each is made once, and what it proves goes into the facts. */
export class MarketBounds {
  private readonly made = new Map<string, Relaxed>();

  constructor(private readonly search: Search) {}

  /** Of the matchings that fill at least so many seats. */
  forSeats(atLeast: number): Relaxed {
    return this.relax(atLeast, 0, 0, (bound) => [{ atLeast, ceiling: bound + ROUNDING / 2 }]);
  }

  /** Bounds the seats that can be filled, by a bonus so large that the score no longer counts. */
  boundSeats(knownFilled: number): Relaxed {
    const { engineers, mostBonus } = this.search.instance;
    return this.withBonus(SEAT_BONUS_PER_ENGINEER * engineers.count * (1 + mostBonus), knownFilled);
  }

  /** Of all matchings, with a bonus for each seat. */
  withBonus(seatBonus: number, knownFilled = 0): Relaxed {
    return this.relax(0, seatBonus, seatBonus * (knownFilled + 1 - CLEARLY_SHORT.seats), (bound) => [
      { atLeast: Math.max(0, Math.floor(bound / seatBonus + SEAT_ROUNDING) + 1), ceiling: NONE },
      { atLeast: 0, ceiling: bound * (1 + ROUNDING), lessPerSeat: seatBonus },
    ]);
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

  private relax(
    atLeast: number,
    seatBonus: number,
    needed: number,
    factsOf: (bound: number) => Omit<Fact, 'level'>[],
  ): Relaxed {
    const { search } = this;
    const { instance, incumbent, facts, budget, assertions } = search;
    const name = `${atLeast} ${seatBonus}`;
    const known = this.made.get(name);
    if (known) return known;

    const scope = wholeMarket(instance, atLeast, seatBonus);
    const seedKeys = keysOf(instance, incumbent.best.matching, scope.engineers);
    const relaxed = relaxScope(search, scope, this.pricesFor(scope), seedKeys, {
      ...(instance.agentCount < BRIEF_RELAXATION_BELOW ? BRIEF_PACE : FULL_PACE),
      trust: FIRST_TRUST * (1 + seatBonus),
      work: SHARE * budget.total,
      needed: needed - CLEARLY_SHORT.value,
      onBound: (bound, prices) => {
        if (assertions) assertMarketBound(assertions, scope, prices, bound);
        for (const fact of factsOf(bound)) facts.add({ level: ANY_BLOCKING, ...fact });
      },
    });
    this.made.set(name, relaxed);
    return relaxed;
  }

  /** From the nearest relaxation so far. A modest bonus for each seat acts just as a price for it does. */
  private pricesFor(scope: Scope): Prices {
    const { instance } = this.search;
    const withBonusOf = (bonus: number) =>
      [...this.made.values()].findLast(({ core }) => core.scope.seatBonus === bonus)?.prices;
    const bonus = seatWorth(instance);
    const similar = withBonusOf(scope.seatBonus);
    const shifted = scope.seatBonus === 0 && withBonusOf(bonus)?.slice();
    if (similar || !shifted) return similar ?? startingPrices(instance, scope);
    if (scope.atLeast < instance.engineers.count) shifted[shifted.length - 1] = bonus;
    else for (const engineer of scope.engineers) shifted[engineer] -= bonus;
    return shifted;
  }
}
