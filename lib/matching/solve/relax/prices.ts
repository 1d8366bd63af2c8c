import { NOBODY, type Instance } from '../model/instance';
import type { Links } from '../model/pair-table';
import type { Demands, Scope } from './scope';

/** Lagrange multipliers: one for each engineer, then one for each manager, one for the seats to be filled, and then the scope's cuts. */
export type Prices = Float64Array;

export const seatPriceAt = ({ engineers, managers }: Instance) => engineers.count + managers.count;

export const zeroPrices = (instance: Instance): Prices => new Float64Array(seatPriceAt(instance) + 1);

/** A copy with a price for each of the scope's cuts, which is 0 for a new one. */
export function pricesFor(instance: Instance, scope: Scope, prices: Prices): Prices {
  const copy = new Float64Array(seatPriceAt(instance) + 1 + (scope.cuts?.length ?? 0));
  copy.set(prices.subarray(0, copy.length));
  return copy;
}

/** A first guess: each person costs what they add to an average triple, over the best who would be left out. */
export function startingPrices(instance: Instance, scope: Scope): Prices {
  const { engineers, managers, projects, mutual, seats, scoring, loads } = instance;
  const meanGain = ({ gains }: Links, count: number) => gains.reduce((sum, gain) => sum + gain, 0) / count;
  const engineerWorth = mutual.managersOfEngineer.map(
    (links, engineer) =>
      scoring.ofEngineer(Math.max(0, engineers.base[engineer])) +
      engineers.bonus[engineer] +
      meanGain(links, managers.count) +
      meanGain(mutual.projectsOfEngineer[engineer], projects.count),
  );
  const meanSeats = seats.reduce((sum, count) => sum + count, 0) / projects.count;
  const leads = loads.reduce((sum, load) => sum + load, 0);
  const managerWorth = mutual.engineersOfManager.map(
    (links, manager) =>
      Math.min(meanSeats, engineers.count / leads + 1) *
      (scoring.ofHead(Math.max(0, managers.base[manager])) +
        meanGain(links, engineers.count) +
        meanGain(mutual.projectsOfManager[manager], projects.count)),
  );
  const overMargin = (worths: number[], places: number, offers = worths) => {
    const margin = Float64Array.from(offers).sort()[Math.max(0, offers.length - places - 1)];
    return worths.map((worth) => Math.max(0, worth - margin));
  };
  const leadWorths = managerWorth.flatMap((worth, manager) => Array<number>(loads[manager]).fill(worth));
  const totalSeats = Math.round(meanSeats * projects.count);
  const engineerBonus = engineers.count <= totalSeats ? scope.seatBonus : 0;
  return Float64Array.from([
    ...overMargin(engineerWorth, totalSeats).map((price, engineer) =>
      engineers.pin[engineer] === NOBODY ? price + engineerBonus : 0,
    ),
    ...overMargin(managerWorth, projects.count, leadWorths),
    0,
  ]);
}

/** A bound is valid only if nobody who may stay unplaced has a negative price. */
export function makeValid(prices: Prices, instance: Instance, scope: Scope, demands: Demands): void {
  const firstManager = instance.engineers.count;
  for (const engineer of scope.engineers) {
    if (prices[engineer] < 0 && !demands.needsEngineer(engineer)) prices[engineer] = 0;
  }
  for (const manager of scope.managers) {
    if (prices[firstManager + manager] < 0 && !demands.needsManager(manager))
      prices[firstManager + manager] = 0;
  }
  if (demands.implyAtLeast) prices[seatPriceAt(instance)] = 0;
}
