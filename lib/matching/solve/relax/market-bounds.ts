import { ANY_BLOCKING, NONE, ROUNDING } from '../facts';
import type { Search } from '../search';
import { startingPrices } from './prices';
import { keysOf } from './pricing';
import { relaxScope, type Relaxed } from './relax-scope';
import { wholeMarket } from './scope';

/** The share of the whole budget that one relaxation may take. */
const SHARE = 0.3;

/** Relaxations of the whole market. Each is made once, and what it proves goes into the facts. */
export class MarketBounds {
  private readonly made = new Map<string, Relaxed>();

  constructor(private readonly search: Search) {}

  /** Of the matchings that fill at least so many seats. */
  forSeats(atLeast: number): Relaxed {
    return this.relax(atLeast, 0, 0, (bound) => ({ atLeast, ceiling: bound + ROUNDING / 2 }));
  }

  /** Bounds the seats that can be filled, by a bonus so large that the total no longer counts. */
  boundSeats(knownFilled: number): Relaxed {
    return this.withBonus(20 * this.search.instance.engineers.count, knownFilled);
  }

  /** Of all matchings, with a bonus for each seat. */
  withBonus(seatBonus: number, knownFilled = 0): Relaxed {
    return this.relax(0, seatBonus, seatBonus * (knownFilled + 1 - 1e-6), (bound) => ({
      atLeast: Math.max(0, Math.floor(bound / seatBonus + 1e-7) + 1),
      ceiling: NONE,
    }));
  }

  private relax(
    atLeast: number,
    seatBonus: number,
    needed: number,
    factOf: (bound: number) => { atLeast: number; ceiling: number },
  ): Relaxed {
    const { search } = this;
    const { instance, incumbent, facts, budget } = search;
    const name = `${atLeast} ${seatBonus}`;
    const known = this.made.get(name);
    if (known) return known;

    const scope = wholeMarket(instance, atLeast, seatBonus);
    const similar = [...this.made.values()].findLast(({ core }) => core.scope.seatBonus === seatBonus);
    const seedKeys = keysOf(instance, incumbent.best.matching, scope.engineers);
    const isSmall = instance.agentCount < 60;
    const relaxed = relaxScope(search, scope, similar?.prices ?? startingPrices(instance, scope), seedKeys, {
      rounds: isSmall ? 5 : 30,
      steps: isSmall ? 60 : 150,
      trust: 0.15 * (1 + seatBonus),
      work: SHARE * budget.total,
      needed: needed - 1e-5,
      onBound: (bound) => facts.add({ level: ANY_BLOCKING, ...factOf(bound) }),
    });
    this.made.set(name, relaxed);
    return relaxed;
  }
}
