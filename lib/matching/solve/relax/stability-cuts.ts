import { DESCENT_COST } from '../work-costs';
import type { Relaxation } from './relaxation';

/**
 * Cuts as the relaxation sees them. Each demands that the weights of the chosen triples reach a sum. Its price is paid
 * to each triple by its weight, and charged on that sum.
 */
export class StabilityCuts {
  count = 0;
  work = 0;
  private places = new Int32Array(1024);
  private weights = new Float64Array(1024);
  private readonly demands: number[] = [];
  private readonly ends: number[] = [];
  private readonly plainValues: Float64Array;
  private readonly isChosen: Uint8Array;

  constructor(private readonly relaxation: Relaxation) {
    this.plainValues = new Float64Array(relaxation.core.size);
    this.isChosen = new Uint8Array(relaxation.core.size);
  }

  /** Call after the relaxation has loaded a domain. */
  clear(): void {
    this.count = this.ends.length = this.work = 0;
  }

  add(places: Int32Array, weights: Float64Array, size: number, demand: number): void {
    const { relaxation } = this;
    if (this.count === 0) this.plainValues.set(relaxation.valueAt.subarray(0, relaxation.size));
    const start = this.ends.at(-1) ?? 0;
    if (start + size > this.places.length) {
      const { places: oldPlaces, weights: oldWeights } = this;
      (this.places = new Int32Array(2 * (start + size))).set(oldPlaces);
      (this.weights = new Float64Array(2 * (start + size))).set(oldWeights);
    }
    for (let index = 0; index < size; index++) {
      this.places[start + index] = places[index];
      this.weights[start + index] = weights[index];
    }
    this.demands[this.count] = demand;
    this.count = this.ends.push(start + size);
    this.work = relaxation.size + DESCENT_COST.cutTriple * (start + size);
  }

  /** Adds the cuts' prices, which start at `first`, to the triples' values. Returns their sum. */
  pay(prices: Float64Array, first: number): number {
    if (this.count === 0) return 0;
    const { places, weights, ends, plainValues } = this;
    const { valueAt, size } = this.relaxation;
    for (let place = 0; place < size; place++) valueAt[place] = plainValues[place];
    let sum = 0;
    for (let cut = 0; cut < this.count; cut++) {
      const price = prices[first + cut];
      if (price === 0) continue;
      sum += price * this.demands[cut];
      for (let index = cut === 0 ? 0 : ends[cut - 1], end = ends[cut]; index < end; index++) {
        valueAt[places[index]] += price * weights[index];
      }
    }
    return sum;
  }

  /** For each cut, by how much the chosen triples exceed its demand. */
  surpluses(into: Float64Array, first: number): void {
    if (this.count === 0) return;
    const { places, weights, ends, isChosen } = this;
    const { chosen, chosenCount } = this.relaxation;
    for (let index = 0; index < chosenCount; index++) isChosen[chosen[index]] = 1;
    for (let cut = 0, index = 0; cut < this.count; cut++) {
      let surplus = -this.demands[cut];
      for (const end = ends[cut]; index < end; index++) surplus += isChosen[places[index]] * weights[index];
      into[first + cut] = surplus;
    }
    for (let index = 0; index < chosenCount; index++) isChosen[chosen[index]] = 0;
  }
}
