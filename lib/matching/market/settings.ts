import { isFraction, isRecord, quote } from './json-values';
import { MarketError } from './market-error';
import { DEFAULT_SETTINGS, MAX_FAIRNESS, type Gamma, type Market, type Settings } from './types';

export function parseGamma(value: unknown, label: string): Gamma {
  if (value === 'first' || value === 'second' || isFraction(value)) return value;
  throw new MarketError(`${label} must be a number from 0 to 1, "first" or "second", not ${quote(value)}.`);
}

/** Validates the settings that are present, and leaves the others out. */
export function parseSettings(input: unknown): Partial<Settings> {
  if (input == null) return {};
  if (!isRecord(input)) throw new MarketError(`"settings" must be an object, not ${quote(input)}.`);
  const { tau, gamma, floor, rankOrigin, fairness } = input;
  const settings: Partial<Settings> = {};
  if (tau != null) {
    if (!isFraction(tau)) throw new MarketError(`tau must be a number from 0 to 1, not ${quote(tau)}.`);
    settings.tau = tau;
  }
  if (gamma != null) settings.gamma = parseGamma(gamma, 'gamma');
  if (floor !== undefined) {
    if (floor !== null && !isFraction(floor)) {
      throw new MarketError(`floor must be a number from 0 to 1, or null for none, not ${quote(floor)}.`);
    }
    settings.floor = isFraction(floor) ? floor : null;
  }
  if (rankOrigin != null) {
    if (rankOrigin !== 0 && rankOrigin !== 1) {
      throw new MarketError(`rankOrigin must be 0 or 1, not ${quote(rankOrigin)}.`);
    }
    settings.rankOrigin = rankOrigin;
  }
  if (fairness != null) {
    if (typeof fairness !== 'number' || !(fairness >= 0 && fairness <= MAX_FAIRNESS)) {
      throw new MarketError(`fairness must be a number from 0 to ${MAX_FAIRNESS}, not ${quote(fairness)}.`);
    }
    settings.fairness = fairness;
  }
  return settings;
}

/** The defaults, then the market's own settings, then the overrides. */
export function settingsOf(market: Market, overrides?: Partial<Settings>): Required<Settings> {
  return { ...DEFAULT_SETTINGS, fairness: 0, ...parseSettings(market.settings), ...parseSettings(overrides) };
}

export type ToleranceName = 'none' | 'weak' | 'moderate' | 'strong' | 'beyond strong';

/** The paper's name for a tau. */
export function toleranceName(tau: number): ToleranceName {
  if (tau === 0) return 'none';
  if (tau <= 0.08) return 'weak';
  if (tau <= 0.15) return 'moderate';
  return tau <= 0.25 ? 'strong' : 'beyond strong';
}
