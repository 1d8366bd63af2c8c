import type { Rule } from '../check/findings';
import type { Judge } from '../check/judge';
import type { Method, SolveOptions, Status } from '../market/result';
import type { Team } from '../market/types';
import { Budget, Interruption } from './budget';
import { ANY_BLOCKING } from './facts';
import { compileInstance } from './model/compile-instance';
import type { Instance } from './model/instance';
import { teamsOf } from './model/teams-of';
import { narrowClash } from './narrow-clash';
import { solveByShortestPath } from './path/shortest-path';
import { openSearch, type Search } from './search';
import { isSmallUnderQuotas } from './size-limits';
import { solveAuto } from './solve-auto';

/** What a search claims, before the checker has seen it. */
export interface Outcome {
  status: Status;
  teams: Team[];
  filledBound: number;
  bound: number;
  scoreBound: number;
  interruptedBy: Interruption['by'] | null;
  /** When no valid matching was found: the rules that are proven to clash, or else the teams that came nearest. */
  clash?: Rule[];
  nearest?: Team[];
}

interface Plan extends Pick<SolveOptions, 'onProgress' | 'shouldStop'> {
  method: Method;
  effort: number;
  /** By `performance.now()`. */
  deadline: number;
}

const PROGRESS_INTERVAL_MS = 200;

/** The work of effort 1 grows with the market, but more slowly past `firstAgents`, so that the wait stays bearable. */
const DEFAULT_WORK = {
  firstAgents: 1000,
  perFirstAgent: 6e6,
  perLaterAgent: 2e6,
  least: 3e9,
  most: 2.5e10,
};

function defaultWork(instance: Instance): number {
  const { agentCount } = instance;
  const { firstAgents, perFirstAgent, perLaterAgent, least, most } = DEFAULT_WORK;
  if (isSmallUnderQuotas(instance)) return least / 2;
  const work =
    perFirstAgent * Math.min(agentCount, firstAgents) + perLaterAgent * Math.max(0, agentCount - firstAgents);
  return Math.min(Math.max(work, least), most);
}

/** The market's rules must not conflict. */
export function runSearch(judge: Judge, seal: string, plan: Plan): Outcome {
  const instance = compileInstance(judge, seal);
  let nextProgress = 0;
  const budget = new Budget(plan.effort * defaultWork(instance), () => {
    const now = performance.now();
    if (now >= nextProgress) {
      reportProgress(search, plan);
      nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    }
    if (plan.shouldStop?.()) throw new Interruption('stop');
    if (now >= plan.deadline) throw new Interruption('clock');
  });
  const search = openSearch(instance, judge.settings.tau, seal, budget);

  let interruptedBy: Outcome['interruptedBy'] = null;
  try {
    if (plan.method === 'auto') solveAuto(search);
    else solveByShortestPath(search);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    interruptedBy = error.by;
  }
  reportProgress(search, plan);
  const { best, nearest, isValid } = search.incumbent;
  const status = statusOf(search);
  return {
    status,
    teams: teamsOf(instance, best.matching),
    ...boundsOf(search),
    interruptedBy,
    ...(status === 'infeasible' && { clash: narrowClash(judge, seal, budget) }),
    ...(status === 'unresolved' && !isValid && { nearest: teamsOf(instance, nearest.matching) }),
  };
}

function reportProgress(search: Search, { onProgress }: Plan): void {
  const { incumbent, budget } = search;
  if (!onProgress) return;
  const { filled, score } = incumbent.best;
  const { bound, scoreBound } = boundsOf(search);
  onProgress({
    filled,
    ...incumbent.forDisplay(),
    bound,
    score: search.instance.scoring.released(score, filled),
    scoreBound,
    stable: incumbent.isStable,
    fraction: Math.min(1, budget.spent / budget.total),
  });
}

function statusOf({ incumbent, facts }: Search): Status {
  const { best, tau } = incumbent;
  if (!incumbent.isValid) return facts.rulesOut(ANY_BLOCKING) ? 'infeasible' : 'unresolved';
  if (incumbent.isStable) return facts.provesBest(best) ? 'optimal' : 'stable';
  return facts.rulesOut(tau) ? 'none-stable' : 'unresolved';
}

/** Taken at the best matching's own level, so that they cover it as well as every stable one. */
function boundsOf({
  instance,
  incumbent,
  facts,
}: Search): Pick<Outcome, 'filledBound' | 'bound' | 'scoreBound'> {
  const { level, filled, score } = incumbent.best;
  const { scoring, mostBonus } = instance;
  const ceiling = Math.max(score, Math.min(filled * (1 + mostBonus), facts.ceiling(level, filled)));
  return {
    filledBound: facts.filledBound(level),
    // Unscaled, a triple's value is its mean mu and more.
    bound: Math.min(filled, ceiling / scoring.scale),
    scoreBound: scoring.released(ceiling, filled),
  };
}
