import type { Recogniser } from '../names/recogniser';

/** What the lists of names under one question show about it. */
export interface ListShape {
  /** People put the names in orders of their own, which tick boxes cannot give. */
  isOrdered: boolean;
  /** The same names keep coming in the same order, as a form gives those that were ticked. */
  isFixed: boolean;
  /** Each list names every candidate, which a question about whom to avoid would not get. */
  isComplete: boolean;
}

/** How often pairs of names must come back the same way round to show a form's fixed order. */
const FIXED_ORDER_REPEATS = 4;
const MOST_COMPARED = 12;

export function shapeOfLists(texts: string[][], names: Recogniser): ListShape {
  const lists = texts.map((list) => list.flatMap((text) => names.matches(text)[0] ?? []));
  const pairs = lists.flatMap((list) =>
    list
      .slice(0, MOST_COMPARED)
      .flatMap((one, index, first) => first.slice(index + 1).map((other) => [one, other])),
  );
  const seen = new Set(pairs.map(([one, other]) => `${one.id}\n${other.id}`));
  const differs = pairs.some(([one, other]) => seen.has(`${other.id}\n${one.id}`));
  const { directory } = names;
  const isUnsorted =
    pairs.some(([one, other]) => directory.positionOf(one.id) > directory.positionOf(other.id)) &&
    pairs.some(([one, other]) => one.name.localeCompare(other.name, 'en', { numeric: true }) > 0);
  const candidates = directory.members.filter(({ side }) => side && side === lists.flat()[0]?.side);
  const filled = lists.filter((list) => list.length > 0);
  const isFixed = !differs && pairs.length - seen.size >= FIXED_ORDER_REPEATS;
  return {
    isOrdered: differs || (isUnsorted && !isFixed),
    isFixed,
    isComplete: filled.every((list) => list.length === candidates.length),
  };
}
