/** A market file's rules as those of a round, under the file's ids. */
import { terms as termsSchema, type Terms } from '@/lib/domain/api/rule-fields';
import { subjectOf } from '@/lib/domain/rules/clauses';
import { ruleSetOf } from '@/lib/matching/market/rules';
import { MAX_BONUS, type Bonus, type Market, type Quota } from '@/lib/matching/market/types';

/**
 * `tagOf` has the tag that stands for each group, and `hasOwnLoad` tells a manager whose number on the roster
 * must be overridden. `leftOut` counts what has no counterpart, by the file's name for it.
 */
export function rulesOfMarket(
  market: Market,
  tagOf: Map<string, string>,
  hasOwnLoad: (id: string) => boolean,
) {
  const { pins, forbids, quotas, required, together, bonuses } = ruleSetOf(market);
  const leftOut = new Map<string, number>();
  const kept = (name: string, all: (Terms | undefined)[]) => {
    const sound = all.filter((terms): terms is Terms => termsSchema.safeParse(terms).success);
    if (sound.length < all.length) leftOut.set(name, all.length - sound.length);
    return sound;
  };
  const rules: Terms[] = [
    ...pins.map((agentIds) => ({ kind: 'pin' as const, agentIds })),
    ...forbids.map((agentIds) => ({ kind: 'forbid' as const, agentIds })),
    ...kept('loads', loadRules(market, hasOwnLoad)),
    ...tightest(
      kept(
        'quotas',
        quotas.flatMap((quota) => quotaRules(quota, tagOf)),
      ),
    ),
    ...[...new Set(required)].map((id): Terms => ({ kind: 'priority', agentIds: [id], priority: 'must' })),
    ...kept(
      'together',
      together.map((agentIds) => ({ kind: 'together', agentIds })),
    ),
    ...kept('bonuses', bonusRules(market, bonuses, required)),
  ];
  return { rules, leftOut };
}

/** One rule for all managers, at the lowest load, and one for each who differs. */
function loadRules({ managers, loads }: Market, hasOwnLoad: (id: string) => boolean): Terms[] {
  const given = new Map(Object.entries(loads ?? {}));
  if (given.size === 0) return [];
  const all = managers.map(({ id }) => ({ id, max: given.get(id) ?? 1 }));
  const lowest = all.reduce((least, { max }) => Math.min(least, max), Infinity);
  const differing = all.filter(({ id, max }) => max > lowest || hasOwnLoad(id));
  return [
    { kind: 'load', agentIds: [], max: lowest },
    ...differing.map(({ id, max }): Terms => ({ kind: 'load', agentIds: [id], max })),
  ];
}

function quotaRules(
  { project, group, min = 0, max }: Quota,
  tagOf: Map<string, string>,
): (Terms | undefined)[] {
  const agentIds = project === undefined ? [] : [project];
  if (group === undefined) {
    const limits = [...(min > 1 ? [{ min }] : []), ...(max === undefined ? [] : [{ max }])];
    return limits.map((limit) => ({ kind: 'size', agentIds, ...limit }));
  }
  const name = tagOf.get(group);
  if (name === undefined) return [undefined];
  const limits = [
    ...(min > 0 ? [{ bound: 'at-least' as const, count: min }] : []),
    ...(max === undefined ? [] : [{ bound: 'at-most' as const, count: max }]),
  ];
  return limits.map((limit) => ({ kind: 'need', agentIds, need: { of: 'tag', name, ...limit } }));
}

/** A round has one rule on a subject, where a file may have several that all hold. */
function tightest(rules: Terms[]): Terms[] {
  const strictness = (terms: Terms) => {
    if (terms.kind === 'need') return terms.need.bound === 'at-least' ? terms.need.count : -terms.need.count;
    return terms.kind === 'size' ? (terms.min ?? -terms.max!) : 0;
  };
  const bySubject = new Map<string, Terms>();
  for (const terms of rules) {
    const rival = bySubject.get(subjectOf(terms));
    if (!rival || strictness(terms) > strictness(rival)) bySubject.set(subjectOf(terms), terms);
  }
  return [...bySubject.values()];
}

/** Only the two bonuses that rules compile to: "place this person first", and high priority. */
function bonusRules({ projects }: Market, bonuses: Bonus[], required: string[]): (Terms | undefined)[] {
  const seatsOf = new Map(projects.map(({ id, seats = 1 }) => [id, seats]));
  const taken = new Set(required);
  return bonuses.map(({ when, add }) => {
    const seats = seatsOf.get(when[0]);
    if (when.length > 1 || taken.has(when[0]) || add !== Math.min(MAX_BONUS, seats ?? MAX_BONUS))
      return undefined;
    taken.add(when[0]);
    return seats ? { kind: 'priority', agentIds: when, priority: 'high' } : { kind: 'first', agentIds: when };
  });
}
