import type { Verdict } from '@/lib/matching/check/check-matching';
import type { Judge } from '@/lib/matching/check/judge';
import type { Result } from '@/lib/matching/market/result';
import type { Agent, Team } from '@/lib/matching/market/types';
import { explainVacancies } from '@/lib/matching/solve/vacancies';
import { teamsByMember } from './standings';

/** The result file of valid teams made by hand. Nothing was searched, so its bounds are the trivial ones. */
export function editedResult(judge: Judge, teams: Team[], report: Verdict, base: Result): Result {
  const { engineers, managers } = judge.market;
  const { filled, total, score, blocking, satisfaction, stable } = report;
  const { format, seats, method, effort, seal } = base;
  const teamOf = teamsByMember(teams);
  const left = (agents: Agent[]) => agents.map(({ id }) => id).filter((id) => !teamOf.has(id));
  const unplaced = { engineers: left(engineers), managers: left(managers) };
  return {
    ...{ format, seats, method, effort, seal, ...judge.rules, settings: judge.settings },
    ...{ teams, filled, total, score, blocking, satisfaction, unplaced },
    status: stable ? 'stable' : 'unresolved',
    filledBound: Math.min(seats, engineers.length),
    bound: filled,
    scoreBound: judge.rules.bonuses.reduce((sum, { add }) => sum + add, filled),
    vacancies: explainVacancies(judge, teams, false),
    acceptingTau: stable ? null : blocking,
    warnings: ['These teams were edited by hand, so solving the market will not reproduce them.'],
    timedOut: false,
    stopped: false,
  };
}
