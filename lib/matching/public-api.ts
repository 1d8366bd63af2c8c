/** The entry published as `tercet/matching`: parse, solve, check and seal. */
export { checkMatching, type CheckReport } from './check/check-matching';
export { ruleConflicts } from './check/rule-conflicts';
export { MarketError } from './market/market-error';
export { parseMarket } from './market/parse-market';
export { sealOf } from './market/seal';
export { solveMarket } from './solve/solve-market';
export type { BlockingTriple } from './check/blocking-triples';
export type { BrokenRule } from './check/released-form';
export type {
  Method,
  Progress,
  Result,
  Rule,
  RuleConflict,
  SolveOptions,
  Status,
  Vacancy,
} from './market/result';
export type { Agent, Bonus, Market, ProjectAgent, Quota, Rules, Settings, Team } from './market/types';
