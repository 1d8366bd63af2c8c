import type { Result } from '@/lib/matching/market/result';
import type { Team, Market, Side } from '@/lib/matching/market/types';
import type { Need } from '@/lib/sheets/needs';
import type { ProjectNeeds } from '../api/answers';
import type { NamedTeam, JudgedTeam } from '../api/results';
import type { CompiledClause } from '../rules/compile-rules';
import { shownNeeds } from '../rules/shown-needs';

/** How a run's teams came about, where the solver did not make them all at once. */
export interface Lineage {
  /** People whose place, or lack of one, HR set by hand. */
  movedByHand: Set<string>;
  /** The teams of earlier versions that an amendment ended, by project. */
  ended: Map<string, Team>;
  /** The projects whose teams an amendment changed. */
  amended: Set<string>;
}

/** A finished run. Of its rules, staff may know each project's size and skill needs, and whether they held. */
export interface RunOutcome extends Lineage {
  market: Market;
  sideOf: Map<string, Side>;
  teamsOf: Map<string, Team[]>;
  /** A result from before team rules has no groups or loads. */
  result: Pick<Result, 'teams' | 'settings'> & Partial<Pick<Result, 'groups' | 'loads'>>;
  clauses: CompiledClause[];
}

export const loadOf = ({ result }: RunOutcome, managerId: string) => result.loads?.[managerId] ?? 1;

// Someone without a place is told about every team, and an outcome is read many times.
const knownNeeds = new WeakMap<RunOutcome, Map<string, ProjectNeeds>>();

export function needsOf(outcome: RunOutcome, projectId: string): ProjectNeeds {
  const known = knownNeeds.get(outcome) ?? knownNeeds.set(outcome, new Map()).get(outcome)!;
  if (!known.has(projectId)) {
    const { seats = 1 } = outcome.market.projects.find(({ id }) => id === projectId)!;
    known.set(projectId, shownNeeds(outcome.clauses, projectId, seats));
  }
  return known.get(projectId)!;
}

/** How many of these engineers the need counts, by their skills as they were when the run began, and its bounds. */
export function tally({ clauses, result }: RunOutcome, need: Need, engineerIds: string[]) {
  const clause = clauses.find(({ terms }) => terms.kind === 'need' && terms.need === need)!;
  const { group = '', min = 0, max = Infinity } = clause.quotas[0];
  const members = new Set(result.groups?.[group]);
  return { counted: engineerIds.filter((id) => members.has(id)).length, min, max };
}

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

/** What a team that an amendment ended had lost. */
export function endedBy({ sideOf }: RunOutcome, { project, manager, engineers }: Team): Side | 'hr' {
  if (!sideOf.has(project)) return 'project';
  if (sideOf.get(manager) !== 'manager') return 'manager';
  return engineers.some((id) => sideOf.get(id) === 'engineer') ? 'hr' : 'engineer';
}
