import { bounded, mentions, patternOf, without } from '../languages/lexicon';
import { asksForOrder, isBestFirst, statedCues, withoutScale } from './best-end';
import { ordinalsWithin } from './ordinals';

/** What the words of a question show about it. */
export interface Wording {
  /** Absent when they show nothing, and `mixed` when they point both ways. */
  subject?: 'wanted' | 'unwanted' | 'veto' | 'fact' | 'mixed';
  /** How several names in one answer stand to each other. */
  order?: 'best-first' | 'worst-first' | 'none' | 'ticked' | 'unclear';
  /** The places in an order that it asks for. One, unless it is unclear. */
  places: number[];
  /** It asks for a choice that comes after the numbered ones. */
  isBackup: boolean;
}

const CONDITION = new RegExp(
  `${bounded(patternOf('condition'))}.*?(?=[,.?!;:)]|$| ${patternOf('asking')} )`,
  'g',
);
const CLAUSE_BREAK = /(?<=[^\s\d][.?!])\s|[()]/;
const PHRASE_BREAK = /[,;:]| - /;

export function readWording(question: string): Wording {
  const conditions: string[] = [];
  // "If your first choice is full" only sets the scene. "If you want to avoid someone" is the question itself.
  const asked = withoutScale(question.replaceAll('\n', '. ')).replace(CONDITION, (clause) => {
    if (mentions(clause, 'unwanted', 'veto') && ordinalsWithin(clause).length === 0) return clause;
    conditions.push(clause);
    return ' ';
  });
  const clauses = asked.split(CLAUSE_BREAK).filter((clause) => /\p{L}/u.test(clause));
  const asking = Math.max(
    0,
    clauses.findIndex(
      (clause) => mentions(clause, 'asking') && !mentions(clause, 'instruction', 'unordered'),
    ),
  );
  const [opening, ...phrases] = (clauses[asking] ?? '').split(PHRASE_BREAK);
  const telling = (parts: string[]) =>
    parts
      .filter((part) => !mentions(part, 'instruction', 'unranked'))
      .map((part) => without(part, 'idiom', 'unordered'))
      .join(' ');
  const main = `${without(opening, 'idiom', 'unordered')} ${telling(phrases)}`;
  const aside = telling(clauses.toSpliced(asking, 1));

  const places = [opening, main, aside].map(ordinalsWithin).find((found) => found.length > 0) ?? [];
  const followsOthers = places.length === 0 && conditions.some((clause) => ordinalsWithin(clause).length > 0);
  const isBackup = followsOthers || mentions(places.length > 0 ? main : `${main} ${aside}`, 'backup');
  const order = orderIn(question);
  // "First and last name" is no first choice.
  const isFirm =
    (places.length > 0 && mentions(main, 'wish', 'choice')) ||
    isBackup ||
    order === 'best-first' ||
    order === 'worst-first';
  return { subject: subjectOf(main, aside, isFirm), order, places, isBackup };
}

/** `isFirm` is true when the question asks for a place or an order, which people are asked of what they want. */
function subjectOf(main: string, aside: string, isFirm: boolean): Wording['subject'] {
  if (mentions(main, 'veto')) return 'veto';
  if (mentions(main, 'unwanted')) return 'unwanted';
  const isWish = isFirm || mentions(main, 'wish');
  const isDenied =
    mentions(main, 'negation') ||
    mentions(aside, 'unwanted', 'veto') ||
    (!isFirm && mentions(aside, 'negation'));
  if (isDenied) return isWish ? 'mixed' : 'unwanted';
  if (mentions(main, 'doubtful')) return 'mixed';
  if (mentions(main, 'fact') && !asksForOrder(main)) return isWish ? 'mixed' : 'fact';
  return isWish || mentions(aside, 'wish') ? 'wanted' : undefined;
}

function orderIn(question: string): Wording['order'] {
  const bestFirst = isBestFirst(question);
  if (mentions(question, 'unordered'))
    return bestFirst === undefined && !asksForOrder(question) ? 'none' : 'unclear';
  if (bestFirst !== undefined) return bestFirst ? 'best-first' : 'worst-first';
  if (!asksForOrder(question)) return mentions(question, 'ticks') ? 'ticked' : undefined;
  if (mentions(question, 'backwards')) return 'unclear';
  // "Rank them, 5 = best" does not say which end of a list has the 5.
  return statedCues(question, 0).includes('high') ? 'unclear' : 'best-first';
}
