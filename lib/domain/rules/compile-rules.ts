/** Turns what HR said into what the solver takes. Each clause keeps its share, so that a finding can be traced back. */
import { append } from '@/lib/matching/check/append';
import { NO_RULES } from '@/lib/matching/market/rules';
import { MAX_BONUS, type Market, type Pin, type Quota, type RuleSet } from '@/lib/matching/market/types';
import { traitKey, traitsOf, type Need, type Traits } from '@/lib/sheets/needs';
import type { Terms } from '../api/rule-fields';
import { loadsUnder, type Clause } from './clauses';
import { evenSizes } from './even-sizes';

export interface CompiledClause extends Clause {
  quotas: Quota[];
  pins: Pin[];
}

export interface RosterFacts {
  engineers: (Traits & { id: string })[];
  projects: { id: string; ownerId: string | null }[];
}

/** `nameGroup` is given what a group stands for. By default the names say nothing, as ids do. */
export function compileRules(
  market: Market,
  clauses: Clause[],
  roster: RosterFacts,
  nameGroup: (meaning: string, number: number) => string = (_, number) => `group-${number}`,
): { rules: RuleSet; clauses: CompiledClause[] } {
  const rules: RuleSet = structuredClone(NO_RULES);
  const loadOf = loadsUnder(clauses);
  for (const { id } of market.managers) if (loadOf(id) > 1) rules.loads[id] = loadOf(id);
  const seatsOf = new Map(market.projects.map(({ id, seats = 1 }) => [id, seats]));
  const managers = new Set(market.managers.map(({ id }) => id));

  const groupNames = new Map<string, string>();
  const groupOf = (key: string, meaning: string, members: () => string[]) => {
    if (!groupNames.has(key)) {
      groupNames.set(key, nameGroup(meaning, groupNames.size + 1));
      rules.groups[groupNames.get(key)!] = members();
    }
    return groupNames.get(key)!;
  };
  let holders: Map<string, string[]> | undefined;
  const holdersOf = (need: Need) => (holders ??= holdersByTrait(roster)).get(traitKey(need)) ?? [];

  function quotaFor(need: Need): Quota {
    const [key, meaning] = [traitKey(need), `${need.of} ${need.name}`];
    if (need.bound !== 'only') {
      const group = groupOf(key, meaning, () => holdersOf(need));
      return { group, [need.bound === 'at-least' ? 'min' : 'max']: need.count };
    }
    const others = () => {
      const has = new Set(holdersOf(need));
      return roster.engineers.map(({ id }) => id).filter((id) => !has.has(id));
    };
    return { group: groupOf(`without ${key}`, `without ${meaning}`, others), max: 0 };
  }

  function shareOf(terms: Terms): Partial<RuleSet> {
    const { agentIds } = terms;
    const [first] = agentIds;
    const scope = first === undefined ? {} : { project: first };
    switch (terms.kind) {
      case 'pin':
        return { pins: [[first, agentIds[1]]] };
      case 'forbid':
        return { forbids: [agentIds] };
      case 'together':
        return { together: [agentIds] };
      case 'apart':
        return { quotas: [{ group: groupOf(agentIds.join(), 'kept apart', () => agentIds), max: 1 }] };
      case 'first':
        return { bonuses: [{ when: [first], add: MAX_BONUS }] };
      case 'owners':
        return {
          pins: roster.projects.flatMap(({ id, ownerId }): Pin[] =>
            ownerId && managers.has(ownerId) ? [[ownerId, id]] : [],
          ),
        };
      case 'even':
        return { quotas: evenSizes(market, clauses) };
      case 'size': {
        const { min = 1, max } = terms;
        return { quotas: min > 1 || max ? [{ ...scope, ...(min > 1 && { min }), ...(max && { max }) }] : [] };
      }
      case 'need':
        return { quotas: [{ ...scope, ...quotaFor(terms.need) }] };
      case 'priority':
        if (terms.priority !== 'high') return { required: terms.priority === 'must' ? [first] : [] };
        // As much as a whole team of its size can add to the total.
        return { bonuses: [{ when: [first], add: Math.min(MAX_BONUS, seatsOf.get(first)!) }] };
      case 'load':
      case 'waiver':
        return {};
    }
  }

  const compiled = clauses.map((clause) => {
    const share = { ...NO_RULES, ...shareOf(clause.terms) };
    for (const name of ['pins', 'forbids', 'quotas', 'required', 'together', 'bonuses'] as const)
      (rules[name] as unknown[]).push(...share[name]);
    return { ...clause, quotas: share.quotas, pins: share.pins };
  });
  return { rules, clauses: compiled };
}

export function holdersByTrait({ engineers }: Pick<RosterFacts, 'engineers'>): Map<string, string[]> {
  const holders = new Map<string, string[]>();
  for (const engineer of engineers) {
    for (const key of new Set(traitsOf(engineer).map(traitKey))) append(holders, key, engineer.id);
  }
  return holders;
}
