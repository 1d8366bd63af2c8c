import { LIST_OF_SIDE, SIDES } from '@/lib/matching/market/sides';
import { LISTS_OF, type PreferenceList, type Preferences, type Side } from '@/lib/matching/market/types';
import { capitalise, type SideWords } from '../side-words';

const MOST_NAMED = 6;

type NameOf = (id: string) => string;

export function firstFew(items: string[], separator: string): string {
  const more = items.length > MOST_NAMED ? `, and ${items.length - MOST_NAMED} more` : '';
  return items.slice(0, MOST_NAMED).join(separator) + more;
}

function listInWords(list: PreferenceList, nameOf: NameOf): string {
  if (Array.isArray(list)) {
    const tiers = list.map((tier) =>
      Array.isArray(tier) ? `${firstFew(tier.map(nameOf), ' or ')} equally` : nameOf(tier),
    );
    return firstFew(tiers, ', then ');
  }
  const scores = Object.entries(list).sort(([, a], [, b]) => b - a);
  return firstFew(
    scores.map(([id, score]) => `${nameOf(id)} (${score})`),
    '; ',
  );
}

/** One sentence for each part of an answer, so that a reader can see at a glance if it is upside down. */
export function preferencesInWords(
  preferences: Preferences,
  side: Side,
  nameOf: NameOf,
  words: SideWords,
): string[] {
  const { gamma, combinations = [], vetoes = [] } = preferences;
  const together = (ids: string | string[]) => [ids].flat().map(nameOf).join(' with ');
  const lines = SIDES.flatMap((other) => {
    const list = preferences[LIST_OF_SIDE[other]] ?? [];
    return Object.keys(list).length > 0
      ? `${capitalise(words[other].plural)}, best first: ${listInWords(list, nameOf)}`
      : [];
  });
  if (gamma !== undefined) {
    const [first, second] = SIDES.filter((other) =>
      LISTS_OF[side].some((list) => list === LIST_OF_SIDE[other]),
    ).map((other) => words[other].plural);
    const balance =
      typeof gamma === 'number'
        ? `${first} count for ${Math.round(gamma * 100)}%`
        : `${gamma === 'first' ? first : second} come first`;
    lines.push(`Balance: ${balance}`);
  }
  const rated = combinations.map(
    (pair) => `${together(pair.with)} (${Math.round(pair.satisfaction * 100)}%)`,
  );
  if (rated.length > 0) lines.push(`Combinations: ${firstFew(rated, '; ')}`);
  if (vetoes.length > 0) lines.push(`Rules out: ${firstFew(vetoes.map(together), '; ')}`);
  return lines;
}

/** A few agents to show: the first of each side, then the next of each. */
export function fewOfEachSide<Agent>(agents: Agent[], sideOf: (agent: Agent) => Side | undefined): Agent[] {
  const bySide = SIDES.map((side) => agents.filter((agent) => sideOf(agent) === side));
  return [0, 1, 2, 3, 4]
    .flatMap((turn) => bySide.flatMap((group) => group.slice(turn, turn + 1)))
    .slice(0, 5);
}
