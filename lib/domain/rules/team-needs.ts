/** Whether teams meet what was asked of them. An amendment may have been let off a need, so this reads the brief. */
import { append } from '@/lib/matching/check/append';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Quota, RuleSet, Team } from '@/lib/matching/market/types';
import type { Table } from '../runs/seating';
import { capitalise } from '../side-names';
import { loadsUnder } from './clauses';
import type { CompiledClause } from './compile-rules';
import { sentenceOf, wordNeed, wordSize } from './word-rules';

export interface TeamNeed {
  clause: CompiledClause;
  quota?: Quota;
  met: boolean;
}

/** A project without a team has one need at most: to run. Pins and forbids are not listed. */
export function needsChecker(clauses: CompiledClause[], groups: RuleSet['groups'] = {}) {
  const members = new Map(Object.entries(groups).map(([name, ids]) => [name, new Set(ids)]));
  const loadOf = loadsUnder(clauses);
  /** Under the project or the people that they are about, or under '' for every team. */
  const filed = new Map<string, Omit<TeamNeed, 'met'>[]>();
  for (const clause of clauses) {
    const { terms, quotas, pins } = clause;
    if (terms.kind === 'together' || terms.kind === 'apart') {
      const need = { clause };
      for (const id of terms.agentIds) append(filed, id, need);
    } else if (terms.kind === 'priority' && terms.priority === 'must')
      append(filed, terms.agentIds[0], { clause });
    else if (terms.kind === 'owners') for (const [, project] of pins) append(filed, project, { clause });
    else for (const quota of quotas) append(filed, quota.project ?? '', { clause, quota });
  }

  function isMet(
    { clause: { terms, pins }, quota }: Omit<TeamNeed, 'met'>,
    { project, manager, engineers }: Table,
  ) {
    const named = engineers.filter((id) => terms.agentIds.includes(id)).length;
    if (terms.kind === 'together') return named === terms.agentIds.length;
    if (terms.kind === 'apart') return named < 2;
    if (terms.kind === 'owners') return pins.some((pin) => pin[0] === manager && pin[1] === project);
    if (!quota) return engineers.length > 0;
    const { group, min = 0, max = Infinity } = quota;
    const { length } =
      group === undefined ? engineers : engineers.filter((id) => members.get(group)!.has(id));
    return min <= length && length <= max;
  }

  function needsOf(table: Table): TeamNeed[] {
    const needs = new Set([table.project, '', ...table.engineers].flatMap((id) => filed.get(id) ?? []));
    return [...needs]
      .filter(({ quota }) => !quota || table.engineers.length > 0)
      .map((need) => ({ ...need, met: isMet(need, table) }));
  }

  /** Each clause that is not kept, with the projects on which it is not. */
  function unmetIn(teams: Team[], unstaffed: string[]): Map<CompiledClause, string[]> {
    const unmet = new Map<CompiledClause, string[]>();
    for (const table of [
      ...teams,
      ...unstaffed.map((project) => ({ project, manager: null, engineers: [] })),
    ])
      for (const { clause, met } of needsOf(table)) if (!met) append(unmet, clause, table.project);

    const led = new Map<string, string[]>();
    for (const { manager, project } of teams) append(led, manager, project);
    for (const [manager, projects] of led) {
      if (projects.length <= loadOf(manager)) continue;
      const loads = clauses.filter(({ terms }) => terms.kind === 'load');
      const clause = [manager, undefined]
        .map((id) => loads.find(({ terms }) => terms.agentIds[0] === id))
        .find(Boolean);
      if (clause) for (const project of projects) append(unmet, clause, project);
    }
    return unmet;
  }
  return { needsOf, unmetIn };
}

/** A few words each, for beside the team that they are about. */
export const wordTeamNeeds = (needs: TeamNeed[], words: Vocabulary) =>
  needs.map((need) => ({ text: wordTeamNeed(need, words), met: need.met }));

function wordTeamNeed({ clause: { terms }, quota }: TeamNeed, words: Vocabulary): string {
  if (terms.kind === 'need') return capitalise(wordNeed(terms.need));
  if (terms.kind === 'priority') return 'Must run';
  if (terms.kind === 'owners') return 'Led by its owner';
  return quota ? capitalise(wordSize(quota, words)) : sentenceOf(terms, words).slice(0, -1);
}
