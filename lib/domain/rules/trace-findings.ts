/** From the checker's findings back to what HR said, and on to the step that would relax it. */
import { rulesBehind, type Finding, type Rule } from '@/lib/matching/check/findings';
import { wordRule, type Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { Remedy } from '../api/rule-fields';
import { countOf, SEATS } from '../side-names';
import { loadsUnder, type Clause } from './clauses';
import type { CompiledClause } from './compile-rules';
import { sentenceOf, wordTrait } from './word-rules';

const isSameSet = (one: readonly string[], other: readonly string[]) =>
  one.length === other.length && one.every((id) => other.includes(id));

function gaveRiseTo(rule: Rule, { terms, quotas, pins }: CompiledClause): boolean {
  switch (rule.kind) {
    case 'pin':
      return pins.some(([person, project]) => person === rule.person && project === rule.project);
    case 'forbid':
      return terms.kind === 'forbid' && isSameSet(terms.agentIds, rule.ids);
    case 'required':
      return terms.kind === 'priority' && terms.priority === 'must' && terms.agentIds[0] === rule.project;
    case 'quota':
      return quotas.some(
        ({ project = rule.project, group, min = 0, max }) =>
          project === rule.project && group === rule.group && min === (rule.min ?? 0) && max === rule.max,
      );
    case 'together':
      return terms.kind === 'together' && terms.agentIds.some((id) => rule.engineers.includes(id));
    case 'seats':
    case 'vetoes':
    case 'floor':
    case 'loads':
      return false;
  }
}

export function clausesBehind(finding: Finding, clauses: CompiledClause[]): CompiledClause[] {
  const rules = rulesBehind(finding);
  return clauses.filter((clause) => rules.some((rule) => gaveRiseTo(rule, clause)));
}

/** A vocabulary that calls a group by what it stands for. */
export function knowingGroups(words: Vocabulary, clauses: CompiledClause[]): Vocabulary {
  const wordGroup = (group: string) => {
    const terms = clauses.find(({ quotas }) => quotas[0]?.group === group)?.terms;
    if (terms?.kind !== 'need') return 'of those to be kept apart';
    return wordTrait(terms.need, terms.need.bound !== 'only');
  };
  return { ...words, wordGroup };
}

/** The one step that takes a clause out of the way, for this round alone. */
export function remedyFor({ terms, ruleId }: Clause): Remedy | null {
  const { agentIds } = terms;
  if (ruleId) return { label: 'Remove the rule', removeRuleId: ruleId };
  const label = 'Set aside for this round';
  if (terms.kind === 'need') return { label, add: { ...terms, kind: 'waiver' } };
  if (terms.kind === 'size') return { label, add: { kind: 'size', agentIds, min: 1 } };
  return terms.kind === 'priority' ? { label, add: { ...terms, priority: 'normal' } } : null;
}

/** The least number for every manager with which they could lead so many projects. Null if none would do. */
export function loadRemedy(clauses: Clause[], managers: string[], projects: number): Remedy | null {
  for (let max = loadsUnder(clauses)('') + 1; max <= projects; max++) {
    const add = { kind: 'load' as const, agentIds: [], max };
    const loadOf = loadsUnder([...clauses, { terms: add, ruleId: null }]);
    if (managers.reduce((sum, id) => sum + loadOf(id), 0) >= projects)
      return { label: `Let each lead ${max}`, add };
  }
  return null;
}

export interface Cause {
  sentence: string;
  /** Absent where HR stated no such rule: a project's seats, a veto, or the pins of an amendment. */
  clause?: CompiledClause;
  /** For a cause without a clause. */
  remedy: Remedy | null;
}

export function causesOf(
  finding: Finding,
  clauses: CompiledClause[],
  managers: string[],
  words: Vocabulary,
): Cause[] {
  // With a load of 1, the checker does not tell a manager from an engineer.
  const isOverloaded = finding.kind === 'pinned-twice' && managers.includes(finding.person);
  const rules: Rule[] = [...rulesBehind(finding), ...(isOverloaded ? [{ kind: 'loads' as const }] : [])];
  const causes = rules.flatMap((rule): Cause[] => {
    if (rule.kind === 'loads') return [loadCause(finding, clauses, managers, words)];
    const stated = clauses.filter((clause) => gaveRiseTo(rule, clause));
    if (stated.length > 0)
      return stated.map((clause) => ({ clause, sentence: sentenceOf(clause.terms, words), remedy: null }));
    // A pin that nobody stated is a question's, or holds someone in place.
    if (rule.kind === 'pin')
      return [
        { sentence: `${words.nameOf(rule.person)} is to be on ${words.nameOf(rule.project)}.`, remedy: null },
      ];
    const sentence = wordRule(rule, knowingGroups(words, clauses));
    if (rule.kind !== 'seats') return [{ sentence, remedy: null }];
    const seats = Math.max(
      rule.seats + 1,
      ...rules.map((other) => (other.kind === 'quota' && other.min) || 0),
    );
    return [
      {
        sentence,
        remedy: { label: `Give it ${countOf(seats, SEATS)}`, seats: { projectId: rule.project, seats } },
      },
    ];
  });
  return [...new Map(causes.map((cause) => [cause.sentence, cause])).values()];
}

function loadCause(finding: Finding, clauses: Clause[], managers: string[], words: Vocabulary): Cause {
  const loadOf = loadsUnder(clauses);
  const now = (agentIds: string[]) => sentenceOf({ kind: 'load', agentIds, max: loadOf(agentIds[0]) }, words);
  if (finding.kind === 'pinned-past-load' || finding.kind === 'pinned-twice') {
    const [agentIds, max] = [[finding.person], finding.projects.length];
    const remedy: Remedy = { label: `Let them lead ${max}`, add: { kind: 'load', agentIds, max } };
    return { sentence: now(agentIds), remedy };
  }
  const places = managers.reduce((sum, id) => sum + loadOf(id), 0);
  const mustRun = clauses.filter(({ terms }) => terms.kind === 'priority' && terms.priority === 'must');
  return { sentence: now([]), remedy: loadRemedy(clauses, managers, Math.max(places + 1, mustRun.length)) };
}
