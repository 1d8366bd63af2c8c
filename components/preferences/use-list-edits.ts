import { useMemo, useState } from 'react';
import type { DropSpot } from '@/lib/client/use-ranking-drag';
import type { Named } from '@/lib/domain/api/answers';
import {
  listOf,
  placeOf,
  putAt,
  RANKING_EDITS,
  rankingOf,
  without,
  type Ranking,
  type RankingEdit,
} from '@/lib/domain/ranking';
import { inWords, ordinal } from '@/lib/domain/staff-wording';
import type { ListName } from '@/lib/matching/market/types';
import type { AnswerEditor } from './answer-editor';

function afterDrop(ranking: Ranking, id: string, spot: DropSpot): Ranking {
  if (spot.rowId === undefined)
    return spot.at === 'end' ? RANKING_EDITS.add(ranking, id) : without(ranking, id);
  const place = placeOf(ranking, spot.rowId);
  const tie = ranking[place];
  if (spot.at === 'before' && tie[0] === spot.rowId) return putAt(ranking, id, { place });
  if (spot.at === 'after' && tie.at(-1) === spot.rowId) return putAt(ranking, id, { place: place + 1 });
  return putAt(ranking, id, { place, tied: true });
}

/** One list and the ways to change it. A change to a list of scores waits in `held` until the person agrees. */
export function useListEdits({ answer, edit, announce }: AnswerEditor, listName: ListName) {
  const list = answer.preferences[listName];
  const ranking = useMemo(() => rankingOf(list), [list]);
  const scores = list && !Array.isArray(list) && ranking.length > 0 ? list : null;
  const [held, setHeld] = useState<{ items: Named[]; next: Ranking } | null>(null);

  function describe({ id, name }: Named, next: Ranking): string {
    const place = placeOf(next, id);
    if (place < 0) return `${name} is off your list.`;
    const equals = next[place].filter((other) => other !== id).map((other) => answer.names[other]);
    return `${name} is ${ordinal(place + 1)} of ${next.length}${equals.length ? `, tied with ${inWords(equals)}` : ''}.`;
  }
  const tell = (items: Named[], next: Ranking) =>
    announce(items.length === 1 ? describe(items[0], next) : `Your list has ${next.flat().length} names.`);

  function commit(items: Named[], next: Ranking) {
    edit(
      { ...answer.preferences, [listName]: listOf(next) },
      Object.fromEntries(items.map(({ id, name }) => [id, name])),
    );
    tell(items, next);
    setHeld(null);
  }

  /** Whether it changes anything. */
  function propose(items: Named[], next: Ranking): boolean {
    const isChange = JSON.stringify(next) !== JSON.stringify(ranking);
    if (!isChange) tell(items, next);
    else if (scores) setHeld({ items, next });
    else commit(items, next);
    return isChange;
  }

  return {
    ranking,
    scores,
    held: held && { accept: () => commit(held.items, held.next), dismiss: () => setHeld(null) },
    apply: (change: RankingEdit, item: Named) => propose([item], RANKING_EDITS[change](ranking, item.id)),
    drop: (item: Named, spot: DropSpot) => propose([item], afterDrop(ranking, item.id, spot)),
    /** Those who are on the list already keep their places. */
    addAll: (items: Named[]) =>
      propose(items, [
        ...ranking,
        ...items.filter(({ id }) => placeOf(ranking, id) < 0).map(({ id }) => [id]),
      ]),
  };
}

export type ListEdits = ReturnType<typeof useListEdits>;
