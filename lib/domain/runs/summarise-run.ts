import type { BlockingTriple } from '@/lib/matching/check/blocking-triples';
import type { Verdict } from '@/lib/matching/check/check-matching';
import type { Judge } from '@/lib/matching/check/judge';
import type { Result } from '@/lib/matching/market/result';
import { agentsOf, SIDES } from '@/lib/matching/market/sides';
import { LISTS_OF, type Side, type Team } from '@/lib/matching/market/types';
import type { RunFigures, SideFigures } from '../api/run-fields';
import type { Brief } from '../rules/brief';
import type { CompiledClause } from '../rules/compile-rules';
import { needsChecker } from '../rules/team-needs';
import { holdsIn } from './amendment-rules';
import { bestPlace, partnersOn } from './choices';
import { inPercent } from './plain-words';
import { explainPoor, type PoorCause } from './poor-causes';
import { teamsByMember, unstaffedIn } from './standings';
import { explainUnplaced, type UnplacedGroup } from './unplaced-causes';

const BINS = 10;

/** All that the pages say about a run and that would take the market to work out. */
export interface RunSummary {
  figures: RunFigures;
  unplaced: UnplacedGroup[];
  /** The first release stored none. */
  poor?: PoorCause[];
  blockingTriples: BlockingTriple[];
}

export function summariseRun(judge: Judge, result: Result, report: Verdict): RunSummary {
  const { status, filled, filledBound, seats, total, bound, blocking, stopped, timedOut } = result;
  const valid = report.valid && status !== 'infeasible';
  const teamOf = teamsByMember(result.teams);
  const figuresOf = (side: Side) => sideFigures(judge, side, teamOf, report.satisfaction);
  const agents = SIDES.flatMap((side) => agentsOf(judge.market, side));
  const hasAims = judge.settings.fairness > 0 || result.bonuses.length > 0;
  return {
    figures: {
      ...{ status, valid, filled, filledBound, seats, total, bound, blocking, stopped, timedOut },
      ...(hasAims && { score: { reached: result.score, bound: result.scoreBound } }),
      pins: result.pins.length,
      forbids: result.forbids.length,
      ownBalance: agents.filter((agent) => agent.gamma !== undefined).length,
      sides: {
        engineer: figuresOf('engineer'),
        manager: figuresOf('manager'),
        project: figuresOf('project'),
      },
    },
    poor: valid ? explainPoor(judge, result) : [],
    unplaced: valid ? explainUnplaced(judge, result) : [],
    blockingTriples: valid ? report.blockingTriples : [],
  };
}

/** The clauses that valid teams do not keep, with the projects concerned. Only an amendment can have any. */
export const unmetBy = (result: Result, clauses: CompiledClause[], valid = true) =>
  valid
    ? needsChecker(clauses, result.groups).unmetIn(result.teams, unstaffedIn(result))
    : new Map<CompiledClause, string[]>();

/** Adds the figures that take the brief to work out, which the solver's thread is not given. */
export function withBrief(summary: RunSummary, result: Result, { clauses, present }: Brief): RunSummary {
  const figures = { ...summary.figures };
  if (
    holdsIn(
      result.pins,
      clauses.flatMap(({ pins }) => pins),
    ).length > 0
  )
    figures.holdsPeople = true;
  if (clauses.length > 0)
    figures.rules = { count: clauses.length, unmet: unmetBy(result, clauses, figures.valid).size };
  if (present.length > 0 && figures.valid) {
    const teamsOf = teamsByMember(result.teams);
    const moved = present.filter(
      ([person, project]) => !teamsOf.get(person)?.some((team) => team.project === project),
    );
    const people = (pairs: Brief['present']) => new Set(pairs.map(([person]) => person)).size;
    figures.moves = { count: people(moved), of: people(present) };
  }
  return { ...summary, figures };
}

function sideFigures(
  judge: Judge,
  side: Side,
  teamOf: Map<string, Team[]>,
  satisfaction: Verdict['satisfaction'],
): SideFigures {
  const ids = agentsOf(judge.market, side).map(({ id }) => id);
  const placed = ids.filter((id) => teamOf.has(id));
  const scores = placed.flatMap((id) => satisfaction[id] ?? []);
  const histogram = Array<number>(BINS).fill(0);
  for (const score of scores) histogram[Math.min(BINS - 1, Math.floor((inPercent(score) * BINS) / 100))]++;

  const choicesOn = (listIndex: 0 | 1) => {
    const places = placed.map((id) =>
      bestPlace(
        judge.satisfactionOf(id).lists[listIndex],
        partnersOn(LISTS_OF[side][listIndex], teamOf.get(id)!),
      ),
    );
    const within = (count: number) => places.filter((place) => place <= count).length;
    return { first: within(1), topThree: within(3) };
  };
  return {
    count: ids.length,
    placed: placed.length,
    silent: ids.filter((id) => satisfaction[id] === null).length,
    mean: scores.length > 0 ? scores.reduce((sum, score) => sum + score) / scores.length : null,
    lowest: scores.length > 0 ? Math.min(...scores) : null,
    histogram,
    choices: [choicesOn(0), choicesOn(1)],
  };
}
