import { judgeMatching, type Verdict } from '../check/check-matching';
import type { Conflict } from '../check/findings';
import { Judge } from '../check/judge';
import { asBrokenRule, asRuleConflict } from '../check/released-form';
import { conflictsOf } from '../check/rule-conflicts';
import { quote } from '../market/json-values';
import { MarketError } from '../market/market-error';
import { parseMarket } from '../market/parse-market';
import { isStableStatus, METHODS, RESULT_FORMAT, type Result, type SolveOptions } from '../market/result';
import { teamRulesIn } from '../market/rules';
import { sealOf } from '../market/seal';
import { TOLERANCE, type Market } from '../market/types';
import { runSearch, type Outcome } from './run-search';
import { explainVacancies } from './vacancies';
import { warningsAbout } from './warnings';

const UNMET_SHOWN = 8;
const CLASHES_SHOWN = 3;

const INFEASIBLE: Outcome = {
  status: 'infeasible',
  teams: [],
  filledBound: 0,
  bound: 0,
  scoreBound: 0,
  interruptedBy: null,
};

/**
 * Finds the best stable matching that the effort allows, and has the checker recompute it. The search blocks its
 * thread. Throws a MarketError for a market or an option that cannot be used.
 */
export async function solveMarket(input: Market, options: SolveOptions = {}): Promise<Result> {
  return solveAndJudge(input, options).result;
}

/** The same, with the checker's own findings, for a caller that would otherwise work them out again. */
export function solveAndJudge(
  input: Market,
  options: SolveOptions,
): { result: Result; judge: Judge; report: Verdict } {
  const { method = 'auto', effort = 1, timeLimitSeconds = Infinity, onProgress, shouldStop } = options;
  const deadline = performance.now() + 1000 * timeLimitSeconds;
  const { market, warnings } = parseMarket(input);
  const judge = new Judge(market, { settings: options.settings });
  refuseBadOptions({ ...market, settings: judge.settings }, { method, effort, timeLimitSeconds });
  const seal = sealOf(market);
  const conflicts = conflictsOf(judge);
  const outcome =
    conflicts.length > 0
      ? INFEASIBLE
      : runSearch(judge, seal, { method, effort, deadline, onProgress, shouldStop });

  const { status, teams, interruptedBy } = outcome;
  const report = judgeMatching(judge, teams);
  confirm(outcome, report);
  const placed = new Set(teams.flatMap((team) => [team.manager, ...team.engineers]));
  const left = (side: 'engineers' | 'managers') =>
    market[side].map(({ id }) => id).filter((id) => !placed.has(id));
  const unplaced = { engineers: left('engineers'), managers: left('managers') };
  const wasCutShort = interruptedBy !== null && status !== 'optimal' && status !== 'infeasible';
  const isScoreTotal = judge.settings.fairness === 0 && judge.rules.bonuses.length === 0;

  const result: Result = {
    format: RESULT_FORMAT,
    status,
    filled: report.filled,
    filledBound: outcome.filledBound,
    total: report.total,
    bound: status === 'optimal' && isScoreTotal ? report.total : Math.max(outcome.bound, report.total),
    score: report.score,
    scoreBound: status === 'optimal' ? report.score : Math.max(outcome.scoreBound, report.score),
    blocking: report.blocking,
    teams,
    satisfaction: report.satisfaction,
    seats: market.projects.reduce((sum, project) => sum + (project.seats ?? 1), 0),
    vacancies: report.valid ? explainVacancies(judge, teams, wasCutShort) : [],
    unplaced,
    acceptingTau: report.valid && !report.stable ? report.blocking : null,
    ...whyNoTeams(judge, outcome, conflicts),
    warnings: [...warnings, ...warningsAbout(judge, outcome, method)],
    settings: judge.settings,
    ...judge.rules,
    method,
    effort,
    timedOut: wasCutShort && interruptedBy === 'clock',
    stopped: wasCutShort && interruptedBy === 'stop',
    seal,
  };
  return { result, judge, report };
}

function whyNoTeams(judge: Judge, { status, clash, nearest }: Outcome, found: Conflict[]): Partial<Result> {
  if (nearest) {
    const unmet = judgeMatching(judge, nearest).faults.slice(0, UNMET_SHOWN);
    const lead =
      'No matching that keeps every rule was found, though one may exist. The nearest broke these.';
    return { reason: [lead, ...unmet.map((fault) => asBrokenRule(fault).message)].join(' ') };
  }
  if (status !== 'infeasible') return {};
  const conflicts = (clash ? [{ kind: 'clash' as const, rules: clash }] : found).map(asRuleConflict);
  // One quota can clash on every project, and the first few say it all.
  const shown = conflicts.filter(({ rules }, place) => !rules || place < CLASHES_SHOWN);
  const more =
    conflicts.length > shown.length ? [`And ${conflicts.length - shown.length} more like these.`] : [];
  return { reason: [...shown.map(({ message }) => message), ...more].join(' '), conflicts };
}

function refuseBadOptions(
  market: Market,
  {
    method,
    effort,
    timeLimitSeconds,
  }: Required<Pick<SolveOptions, 'method' | 'effort' | 'timeLimitSeconds'>>,
): void {
  if (!METHODS.includes(method)) {
    throw new MarketError(`The method must be ${METHODS.join(' or ')}, not ${quote(method)}.`);
  }
  if (!(effort > 0 && Number.isFinite(effort))) {
    throw new MarketError(`The effort must be a number above 0, not ${quote(effort)}.`);
  }
  if (!(timeLimitSeconds > 0)) {
    throw new MarketError(
      `The time limit must be a number of seconds above 0, not ${quote(timeLimitSeconds)}.`,
    );
  }
  const teamRules = teamRulesIn(market);
  if (method === 'shortest-path' && teamRules.length > 0) {
    throw new MarketError(
      `The shortest-path method is the paper's, and cannot take ${teamRules.map(quote).join(', ')}. Use the auto method.`,
    );
  }
  const team = market.projects.find(({ seats = 1 }) => seats > 1);
  if (method === 'shortest-path' && team) {
    throw new MarketError(
      `The shortest-path method is for one seat a project, and ${team.id} has ${team.seats}. Use the auto method.`,
    );
  }
}

/** A claim that the checker does not bear out is a bug, and must never reach a result. */
function confirm({ status, bound, scoreBound, filledBound, nearest }: Outcome, report: Verdict): void {
  if (status === 'infeasible' || nearest) return;
  const excess = Math.max(report.total - bound, report.score - scoreBound);
  const isWithinBounds = report.filled <= filledBound && excess <= 1000 * TOLERANCE;
  if (report.valid && report.stable === isStableStatus(status) && isWithinBounds) return;
  throw new Error(
    `The checker does not confirm the solver's "${status}" matching (blocking ${report.blocking}).`,
  );
}
