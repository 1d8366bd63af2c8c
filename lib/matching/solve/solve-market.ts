import { judgeMatching } from '../check/check-matching';
import { Judge } from '../check/judge';
import { conflictsOf } from '../check/rule-conflicts';
import { RESULT_FORMAT, type Result, type SolveOptions } from '../market/result';
import { sealOf } from '../market/seal';
import type { Market, Team } from '../market/types';
import { explainVacancies } from './vacancies';

/** Takes the best allowed triple that still fits, pinned people first. */
function greedyTeams(judge: Judge): Team[] {
  const { engineers, managers, projects } = judge.market;
  const triples = engineers
    .flatMap((e) =>
      managers.flatMap((m) => projects.map((p) => ({ engineer: e.id, manager: m.id, project: p.id }))),
    )
    .filter((triple) => judge.objections(triple).length === 0)
    .map((triple) => {
      const pins =
        judge.projectsPinnedFor(triple.engineer).length + judge.projectsPinnedFor(triple.manager).length;
      return { ...triple, value: pins * 2 + Math.min(...Object.values(judge.mus(triple))) };
    })
    .sort((left, right) => right.value - left.value);
  const teams = new Map<string, Team>();
  const placed = new Set<string>();
  for (const { engineer, manager, project } of triples) {
    const team = teams.get(project) ?? { project, manager, engineers: [] };
    if (placed.has(engineer) || team.manager !== manager || team.engineers.length >= judge.seatsOf(project))
      continue;
    if (team.engineers.length === 0 && placed.has(manager)) continue;
    team.engineers.push(engineer);
    teams.set(project, team);
    placed.add(engineer).add(manager);
  }
  return [...teams.values()];
}

export async function solveMarket(market: Market, options: SolveOptions = {}): Promise<Result> {
  const judge = new Judge(market, { settings: options.settings });
  const conflicts = conflictsOf(judge);
  const teams = conflicts.length > 0 ? [] : greedyTeams(judge);
  const { valid, stable, filled, total, blocking, satisfaction } = judgeMatching(judge, teams);
  const placed = new Set(teams.flatMap((team) => [team.manager, ...team.engineers]));
  const left = (side: 'engineers' | 'managers') =>
    market[side].map(({ id }) => id).filter((id) => !placed.has(id));
  const unplaced = { engineers: left('engineers'), managers: left('managers') };
  const seats = market.projects.reduce((sum, project) => sum + (project.seats ?? 1), 0);
  options.onProgress?.({ filled, total, bound: filled, blocking, stable, fraction: 1 });
  return {
    format: RESULT_FORMAT,
    status: conflicts.length > 0 ? 'infeasible' : valid && stable ? 'stable' : 'unresolved',
    filled,
    filledBound: Math.min(seats, market.engineers.length),
    total,
    bound: filled,
    blocking,
    teams,
    satisfaction,
    seats,
    vacancies: explainVacancies(judge, teams, unplaced, false),
    unplaced,
    acceptingTau: valid && !stable ? blocking : null,
    ...(conflicts.length > 0 && { reason: conflicts.map(({ message }) => message).join(' ') }),
    warnings: [],
    settings: judge.settings,
    pins: market.pins ?? [],
    forbids: market.forbids ?? [],
    method: options.method ?? 'auto',
    effort: options.effort ?? 1,
    timedOut: false,
    stopped: false,
    seal: sealOf(market),
  };
}
