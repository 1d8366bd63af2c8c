import type { Market, RuleSet } from './types';

export const NO_RULES: Readonly<RuleSet> = {
  pins: [],
  forbids: [],
  loads: {},
  groups: {},
  quotas: [],
  required: [],
  together: [],
  bonuses: [],
};

export const RULE_NAMES = Object.keys(NO_RULES) as (keyof RuleSet)[];

/** Each kind of rule from the overrides, or else from the market. */
export function ruleSetOf(market: Market, overrides: Partial<RuleSet> = {}): RuleSet {
  const chosen = RULE_NAMES.map((name) => [name, overrides[name] ?? market[name]] as const);
  return { ...structuredClone(NO_RULES), ...Object.fromEntries(chosen.filter(([, rules]) => rules)) };
}

/** The names of the team rules that ask something of this market. Groups ask nothing by themselves. */
export function teamRulesIn({ loads = {}, settings, ...lists }: Market): string[] {
  return [
    ...(Object.values(loads).some((load) => load > 1) ? ['loads'] : []),
    ...(['quotas', 'required', 'together', 'bonuses'] as const).filter((name) => lists[name]?.length),
    ...(settings?.fairness ? ['fairness'] : []),
  ];
}
