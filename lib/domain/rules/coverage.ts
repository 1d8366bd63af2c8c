import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import type { RuleSet } from '@/lib/matching/market/types';
import type { Coverage } from '../api/rule-fields';
import { alphabetically } from '../name-order';
import { countOf } from '../side-names';
import type { CompiledClause } from './compile-rules';
import { wordSize, wordTrait } from './word-rules';

export interface Cast {
  engineers: string[];
  managers: string[];
  projects: string[];
  groups: RuleSet['groups'];
  clauses: CompiledClause[];
}

/** Whom a rule covers. Null where its sentence already names them all. */
export function coverageOf(
  { terms, quotas, pins }: CompiledClause,
  cast: Cast,
  words: Vocabulary,
): Coverage | null {
  const { nameOf, sides } = words;
  const isGeneral = terms.agentIds.length === 0;
  const teams = `Covers ${countOf(cast.projects.length, sides.project)}.`;
  if (terms.kind === 'need') {
    const group = new Set(cast.groups[quotas[0].group!]);
    const counted = cast.engineers.filter((id) => group.has(id) !== (terms.need.bound === 'only'));
    const counts = `Counts ${countOf(counted.length, sides.engineer)} ${wordTrait(terms.need)}.`;
    return {
      summary: isGeneral ? `${teams} ${counts}` : counts,
      names: counted.map(nameOf).sort(alphabetically),
    };
  }
  if (terms.kind === 'owners') {
    const names = pins.map(([manager, project]) => `${nameOf(manager)} leads ${nameOf(project)}`);
    return { summary: `Covers ${countOf(pins.length, sides.project)}.`, names };
  }
  if (terms.kind === 'even') {
    const names = quotas.map((quota) => `${nameOf(quota.project!)}: ${wordSize(quota, words)}`);
    return { summary: teams, names: names.sort(alphabetically) };
  }
  if (!isGeneral) return null;
  if (terms.kind !== 'load') return { summary: teams, names: [] };
  const own = new Set(
    cast.clauses.flatMap((other) => (other.terms.kind === 'load' ? other.terms.agentIds : [])),
  );
  const { length } = cast.managers.filter((id) => !own.has(id));
  const others = length < cast.managers.length ? ' The others have a number of their own.' : '';
  return { summary: `Covers ${countOf(length, sides.manager)}.${others}`, names: [] };
}
