import type { Budget } from './budget';
import type { Facts } from './facts';
import type { Incumbent } from './incumbent';
import type { Instance } from './model/instance';
import type { Random } from './random';

/** What every step of one solve shares. */
export interface Search {
  instance: Instance;
  budget: Budget;
  random: Random;
  incumbent: Incumbent;
  facts: Facts;
}
