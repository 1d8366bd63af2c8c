import { isRecord, optionalArray, quote } from './json-values';
import { MarketError } from './market-error';
import { NO_RULES, RULE_NAMES } from './rules';
import { MAX_BONUS, MAX_RULES } from './types';
import type { Bonus, Forbid, Pin, Quota, RuleSet, Side } from './types';

type Sides = Map<string, Side>;

const A_SIDE = { engineer: 'an engineer', manager: 'a manager', project: 'a project' };
/** The sides that a bonus may name, in alphabetical order. */
const BONUS_SIDES = ['engineer', 'project', 'engineer project', 'manager project'];

/** Validates the rules that are present, and leaves the others out. */
export function parseRules(input: Record<string, unknown>, sideOf: Sides): Partial<RuleSet> {
  const groups = input.groups == null ? NO_RULES.groups : parseGroups(input.groups, sideOf);
  const each = <Rule>(name: string, parse: (entry: unknown, label: string) => Rule) =>
    withinLimit(optionalArray(input[name], `"${name}"`), name).map((entry, position) =>
      parse(entry, `Entry ${position + 1} of "${name}"`),
    );
  const parsers: { [Name in keyof RuleSet]: () => RuleSet[Name] } = {
    pins: () => optionalArray(input.pins, '"pins"').map((pin) => parsePin(pin, sideOf)),
    forbids: () => optionalArray(input.forbids, '"forbids"').map((forbid) => parseForbid(forbid, sideOf)),
    loads: () => parseLoads(input.loads, sideOf),
    groups: () => groups,
    quotas: () => each('quotas', (quota, label) => parseQuota(quota, label, groups, sideOf)),
    required: () => each('required', (id, label) => idOn('project', id, label, sideOf)),
    together: () => each('together', (list, label) => parseTogether(list, label, sideOf)),
    bonuses: () => each('bonuses', (bonus, label) => parseBonus(bonus, label, sideOf)),
  };
  const given = RULE_NAMES.filter((name) => input[name] != null);
  return Object.fromEntries(given.map((name) => [name, parsers[name]()]));
}

function withinLimit<Entry>(entries: Entry[], name: string): Entry[] {
  if (entries.length <= MAX_RULES) return entries;
  throw new MarketError(`"${name}" is past the limit of ${MAX_RULES.toLocaleString('en')} entries.`);
}

function sidesIn(group: unknown[], label: string, sideOf: Sides): Side[] {
  return group.map((id) => {
    const side = typeof id === 'string' ? sideOf.get(id) : undefined;
    if (!side) throw new MarketError(`${label} names ${quote(id)}, which is not an id in this market.`);
    return side;
  });
}

function idOn(side: Side, id: unknown, label: string, sideOf: Sides): string {
  const [found] = sidesIn([id], label, sideOf);
  if (found === side) return id as string;
  throw new MarketError(`${label} names ${quote(id)}, which is ${A_SIDE[found]} and not ${A_SIDE[side]}.`);
}

function wholeNumber(value: unknown, least: number, label: string): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= least) return value;
  throw new MarketError(`${label} must be a whole number, ${least} or more, not ${quote(value)}.`);
}

function objectOf(value: unknown, label: string, example: string): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw new MarketError(`${label} must be an object such as ${example}, not ${quote(value)}.`);
}

function engineersIn(list: unknown, label: string, sideOf: Sides): string[] {
  if (!Array.isArray(list))
    throw new MarketError(`${label} must be an array of engineers, not ${quote(list)}.`);
  return [...new Set(list.map((id) => idOn('engineer', id, label, sideOf)))];
}

function parsePin(pin: unknown, sideOf: Sides): Pin {
  if (Array.isArray(pin) && pin.length === 2) {
    const [person, project] = sidesIn(pin, 'A pin', sideOf);
    if (person !== 'project' && project === 'project') return [...(pin as Pin)];
  }
  throw new MarketError(`A pin must be [engineer or manager, project], not ${quote(pin)}.`);
}

function parseForbid(group: unknown, sideOf: Sides): Forbid {
  if (Array.isArray(group) && group.length >= 2) {
    if (new Set(sidesIn(group, 'A forbid', sideOf)).size === group.length) return [...(group as Forbid)];
  }
  throw new MarketError(
    `A forbid must be two or three ids, each from a different side, not ${quote(group)}.`,
  );
}

function parseLoads(input: unknown, sideOf: Sides): RuleSet['loads'] {
  return Object.fromEntries(
    Object.entries(objectOf(input, '"loads"', '{"M1": 2}')).map(([id, load]) => [
      idOn('manager', id, '"loads"', sideOf),
      wholeNumber(load, 1, `${id}'s entry in "loads"`),
    ]),
  );
}

function parseGroups(input: unknown, sideOf: Sides): RuleSet['groups'] {
  const entries = Object.entries(objectOf(input, '"groups"', '{"security": ["E1"]}'));
  return Object.fromEntries(
    withinLimit(entries, 'groups').map(([name, members]) => [
      name,
      engineersIn(members, `${quote(name)} in "groups"`, sideOf),
    ]),
  );
}

function parseQuota(input: unknown, label: string, groups: RuleSet['groups'], sideOf: Sides): Quota {
  const { project, group, min, max } = objectOf(input, label, '{"min": 2}');
  const quota: Quota = {};
  if (project != null) quota.project = idOn('project', project, label, sideOf);
  if (group != null) {
    if (typeof group !== 'string' || !Object.hasOwn(groups, group))
      throw new MarketError(`${label} has the "group" ${quote(group)}, which is not in "groups".`);
    quota.group = group;
  }
  if (min != null) quota.min = wholeNumber(min, 0, `${label} has a "min" that`);
  if (max != null) quota.max = wholeNumber(max, 0, `${label} has a "max" that`);
  if (min == null && max == null) throw new MarketError(`${label} needs a "min" or a "max".`);
  if ((quota.min ?? 0) > (quota.max ?? Infinity))
    throw new MarketError(`${label} has a "min" of ${quota.min}, above its "max" of ${quota.max}.`);
  return quota;
}

function parseTogether(input: unknown, label: string, sideOf: Sides): string[] {
  const engineers = engineersIn(input, label, sideOf);
  if (engineers.length >= 2) return engineers;
  throw new MarketError(`${label} needs two or more different engineers, not ${quote(input)}.`);
}

function parseBonus(input: unknown, label: string, sideOf: Sides): Bonus {
  const { when, add } = objectOf(input, label, '{"when": ["E1", "P1"], "add": 0.1}');
  if (!Array.isArray(when) || !BONUS_SIDES.includes(sidesIn(when, label, sideOf).sort().join(' '))) {
    throw new MarketError(
      `${label} needs a "when" of an engineer, a project, an engineer and a project, or a manager and a project, not ${quote(when)}.`,
    );
  }
  if (typeof add !== 'number' || !(add > 0 && add <= MAX_BONUS))
    throw new MarketError(`${label} needs an "add" above 0 and at most ${MAX_BONUS}, not ${quote(add)}.`);
  return { when: [...(when as string[])], add };
}
