import type { Rule } from '../check/findings';
import type { Judge } from '../check/judge';
import type { Method, SolveOptions, Status } from '../market/result';
import type { Team } from '../market/types';
import { Budget, Interruption } from './budget';
import { defaultWork } from './default-work';
import { ANY_BLOCKING } from './facts';
import { Lane } from './lanes/lane';
import { Partner } from './lanes/partner';
import { compileInstance } from './model/compile-instance';
import type { Instance } from './model/instance';
import { teamsOf } from './model/teams-of';
import { narrowClash } from './narrow-clash';
import { solveByShortestPath } from './path/shortest-path';
import { openSearch, type Search } from './search';
import { TWO_LANES_FROM } from './size-limits';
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

/** The market's rules must not conflict. */
export function runSearch(judge: Judge, seal: string, plan: Plan): Outcome {
  const course = { tau: judge.settings.tau, seal, effort: plan.effort };
  let nextProgress = 0;
  const poll = () => {
    const now = performance.now();
    if (now >= nextProgress) {
      reportProgress(search, plan);
      nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    }
    if (plan.shouldStop?.()) throw new Interruption('stop');
    if (now >= plan.deadline) throw new Interruption('clock');
  };
  // Before compiling, which the partner's thread then does at the same time.
  const hasLanes = plan.method === 'auto' && judge.sideOf.size >= TWO_LANES_FROM;
  const partner = hasLanes ? new Partner(judge, course, () => instance, poll) : null;
  const instance: Instance = compileInstance(judge, seal);
  const lane = partner && new Lane(instance, course, 'finding', partner, poll);
  const work = plan.effort * defaultWork(instance);
  const search: Search = lane?.search ?? openSearch(instance, course.tau, seal, new Budget(work, poll));

  let interruptedBy: Outcome['interruptedBy'] = null;
  try {
    if (lane) lane.run();
    else if (plan.method === 'auto') solveAuto(search);
    else solveByShortestPath(search);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    interruptedBy = error.by;
    lane?.hearWhatHasCome();
  } finally {
    partner?.close();
  }
  reportProgress(search, plan);
  const { best, nearest, isValid } = search.incumbent;
  const status = statusOf(search);
  return {
    status,
    teams: teamsOf(instance, best.matching),
    ...boundsOf(search),
    interruptedBy,
    ...(status === 'infeasible' && { clash: narrowClash(judge, seal, new Budget(work, poll)) }),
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
