import { agentSatisfaction, type AgentSatisfaction } from '@/lib/matching/market/agent-satisfaction';
import { LISTS_OF, TOLERANCE, type Preferences, type Side, type Veto } from '@/lib/matching/market/types';
import type { Answer } from './api/answers';
import { vetoKey } from './check-answer';
import { rankingOf } from './ranking';

/** Stands in a pair for whoever is not on that list. No id is empty. */
export const ANYONE = '';

/** A partner from the first list and one from the second. */
export type Pair = [string, string];

export interface RatedPair {
  pair: Pair;
  satisfaction: number;
  /** What the lists and the balance alone would give. */
  fromLists: number;
  adjustment: 'none' | 'raised' | 'lowered' | 'ruled-out';
  /** At or below the round's minimum satisfaction, so it cannot be chosen. */
  isTooLow: boolean;
}

/** What one step down each list takes off. Null for an empty list, and for scores, whose steps differ. */
export function stepCostsOf(own: AgentSatisfaction, side: Side, preferences: Preferences) {
  const [first, second] = LISTS_OF[side].map((list, index) =>
    Array.isArray(preferences[list]) && own.worstRank[index] > 0 ? own.lossPerRank[index] : null,
  );
  return [first, second] as [number | null, number | null];
}

/** A person's own pairs, scored by the same function that the solver uses. */
export function ownPairs({ agent, preferences, candidateCounts, round }: Answer) {
  const own = agentSatisfaction(agent.side, preferences, candidateCounts, round);
  const vetoes = new Set(preferences.vetoes?.map(vetoKey));
  const combinations = preferences.combinations ?? [];
  const [firsts, seconds] = LISTS_OF[agent.side].map((list) => rankingOf(preferences[list]).flat());

  function rate(pair: Pair): RatedPair {
    const satisfaction = own.mu(...pair);
    const fromLists = own.muOfRanks(own.rank(0, pair[0]), own.rank(1, pair[1]));
    const isSet = own.combinations.get(pair[1])?.has(pair[0]);
    const isRuledOut = [vetoKey(pair), ...pair].some((key) => vetoes.has(key));
    const byHand = satisfaction >= fromLists ? 'raised' : 'lowered';
    const adjustment = isRuledOut ? 'ruled-out' : isSet ? byHand : 'none';
    const isTooLow = round.floor !== null && satisfaction <= round.floor + TOLERANCE;
    return { pair, satisfaction, fromLists, adjustment, isTooLow };
  }

  function best(count: number): RatedPair[] {
    if (firsts.length + seconds.length === 0) return [];
    // Each exception can push at most one entry of a list out of the best, so long lists need no full product.
    const top = (ids: string[]) =>
      ids.length === 0 ? [ANYONE] : ids.slice(0, count + vetoes.size + combinations.length);
    const pairs = [
      ...top(firsts).flatMap((first) => top(seconds).map((second): Pair => [first, second])),
      ...combinations.map((combination) => combination.with),
    ];
    return [...new Map(pairs.map((pair) => [vetoKey(pair), pair])).values()]
      .map(rate)
      .filter(({ adjustment, isTooLow }) => adjustment !== 'ruled-out' && !isTooLow)
      .sort((one, other) => other.satisfaction - one.satisfaction)
      .slice(0, count);
  }

  return { firsts, seconds, rate, best, stepCosts: stepCostsOf(own, agent.side, preferences) };
}

export type OwnPairs = ReturnType<typeof ownPairs>;

/** Gives a pair its own satisfaction, rules it (or one id) out, or with null leaves it to the lists again. */
export function adjusted(
  preferences: Preferences,
  target: Veto,
  to: number | 'ruled-out' | null,
): Preferences {
  const isOther = (ids: Veto) => vetoKey(ids) !== vetoKey(target);
  const combinations = (preferences.combinations ?? []).filter((combination) => isOther(combination.with));
  const vetoes = (preferences.vetoes ?? []).filter(isOther);
  if (to === 'ruled-out') vetoes.push(target);
  else if (to !== null && Array.isArray(target)) combinations.push({ with: target, satisfaction: to });
  return { ...preferences, combinations, vetoes };
}

/**
 * A pair is raised or lowered from what the lists give. If an edit of the lists or the balance takes them past it,
 * it would do the opposite of what was meant, so it follows the lists again.
 */
export function releaseOvertakenPairs(answer: Answer, edited: Preferences) {
  const { combinations = [] } = edited;
  if (combinations.length === 0) return { preferences: edited, released: [] };
  const [before, after] = [ownPairs(answer), ownPairs({ ...answer, preferences: edited })];
  const released = combinations
    .map((combination) => combination.with)
    .filter((pair) => {
      const [was, is] = [before.rate(pair), after.rate(pair)];
      const [gapWas, gapIs] = [was, is].map(({ satisfaction, fromLists }) => satisfaction - fromLists);
      const isUntouched = was.satisfaction === is.satisfaction && was.fromLists !== is.fromLists;
      return isUntouched && Math.abs(gapWas) > TOLERANCE && gapIs * Math.sign(gapWas) <= TOLERANCE;
    });
  const kept = combinations.filter((combination) => !released.includes(combination.with));
  return { preferences: released.length > 0 ? { ...edited, combinations: kept } : edited, released };
}
