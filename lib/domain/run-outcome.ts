/** What staff may know of a finished run's rules: each project's size and skill needs, and whether they held. */
import type { Result } from '@/lib/matching/market/result';
import type { Market } from '@/lib/matching/market/types';
import type { Need } from '@/lib/sheets/needs';
import type { JudgedTeam, NamedTeam } from './api/results';
import type { CompiledClause } from './rules/compile-rules';
import { shownNeeds } from './rules/shown-needs';

export interface RunOutcome {
  market: Market;
  /** A result from before team rules has no groups or loads. */
  result: Pick<Result, 'teams' | 'settings'> & Partial<Pick<Result, 'groups' | 'loads'>>;
  clauses: CompiledClause[];
}

export function needsOf({ market, clauses }: RunOutcome, projectId: string) {
  const { seats = 1 } = market.projects.find(({ id }) => id === projectId)!;
  return shownNeeds(clauses, projectId, seats);
}

/** How many of these engineers the need counts, by their skills as they were when the run began, and its bounds. */
function tally({ clauses, result }: RunOutcome, need: Need, engineerIds: string[]) {
  const clause = clauses.find(({ terms }) => terms.kind === 'need' && terms.need === need)!;
  const { group = '', min = 0, max = Infinity } = clause.quotas[0];
  const members = new Set(result.groups?.[group]);
  return { counted: engineerIds.filter((id) => members.has(id)).length, min, max };
}

/** The project's needs that left fewer of its seats open to this engineer. */
export const needsAgainst = (outcome: RunOutcome, projectId: string, engineerId: string) =>
  needsOf(outcome, projectId).needs.filter((need) => {
    const { counted, min } = tally(outcome, need, [engineerId]);
    return min > 0 ? counted === 0 : counted > 0;
  });

export function judgeTeam(outcome: RunOutcome, team: NamedTeam): JudgedTeam {
  const { minTeam, maxTeam, needs } = needsOf(outcome, team.project.id);
  const ids = team.engineers.map(({ id }) => id);
  return {
    ...team,
    size: { min: minTeam, max: maxTeam, isMet: ids.length >= minTeam && ids.length <= maxTeam },
    needs: needs.map((need) => {
      const { counted, min, max } = tally(outcome, need, ids);
      return { need, isMet: counted >= min && counted <= max };
    }),
  };
}
