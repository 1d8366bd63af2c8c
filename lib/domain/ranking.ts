import type { PreferenceList, RankedList } from '@/lib/matching/market/types';

/** A list as its places, best first. Those who share a place are tied. */
export type Ranking = string[][];

export function rankingOf(list: PreferenceList | undefined): Ranking {
  if (Array.isArray(list)) return list.map((place) => [place].flat()).filter((tie) => tie.length > 0);
  const byScore = new Map<number, string[]>();
  for (const [id, score] of Object.entries(list ?? {})) {
    if (!byScore.get(score)?.push(id)) byScore.set(score, [id]);
  }
  return [...byScore].sort(([one], [other]) => other - one).map(([, tie]) => tie);
}

export const listOf = (ranking: Ranking): RankedList =>
  ranking.map((tie) => (tie.length === 1 ? tie[0] : tie));

/** Counted from 0; -1 for someone who is not on the list. */
export const placeOf = (ranking: Ranking, id: string) => ranking.findIndex((tie) => tie.includes(id));

export const without = (ranking: Ranking, id: string): Ranking =>
  ranking.map((tie) => tie.filter((other) => other !== id)).filter((tie) => tie.length > 0);

/** A place of its own just before `place`, or a share in it. */
export interface Destination {
  place: number;
  tied?: boolean;
}

/** Adds or moves. Since it always takes `id` out first, nobody can end up on a list twice. */
export function putAt(ranking: Ranking, id: string, { place, tied }: Destination): Ranking {
  const places = ranking.map((tie) => tie.filter((other) => other !== id));
  if (tied && places[place]) places[place].push(id);
  else places.splice(Math.max(0, place), 0, [id]);
  return places.filter((tie) => tie.length > 0);
}

export const RANKING_EDITS = {
  add: (ranking, id) => putAt(ranking, id, { place: ranking.length }),
  top: (ranking, id) => putAt(ranking, id, { place: 0 }),
  remove: without,
  /** A step out of a tie comes before a step past a neighbour. */
  up(ranking, id) {
    const place = placeOf(ranking, id);
    return putAt(ranking, id, { place: ranking[place].length > 1 ? place : place - 1 });
  },
  down(ranking, id) {
    const place = placeOf(ranking, id);
    return putAt(ranking, id, { place: ranking[place].length > 1 ? place + 1 : place + 2 });
  },
  /** Ties with the entry above, or parts from it if the two are tied already. */
  tie(ranking, id) {
    const place = placeOf(ranking, id);
    const tie = ranking[place];
    const at = tie.indexOf(id);
    if (at > 0)
      return [...ranking.slice(0, place), tie.slice(0, at), tie.slice(at), ...ranking.slice(place + 1)];
    if (place === 0) return ranking;
    return [...ranking.slice(0, place - 1), [...ranking[place - 1], ...tie], ...ranking.slice(place + 1)];
  },
} satisfies Record<string, (ranking: Ranking, id: string) => Ranking>;

export type RankingEdit = keyof typeof RANKING_EDITS;
