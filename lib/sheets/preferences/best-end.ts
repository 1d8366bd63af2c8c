/** What a text says about which end of a scale is best. Every cue is reported, so that a clash shows. */
import { mentions, plainText, plainWords, without } from '../languages/lexicon';
import { CAPTIONED } from './marks';
import { ordinalLabel } from './ordinals';
import {
  AT_AN_END,
  END_THEN_LABEL,
  FROM_TO,
  LABEL_THEN_POINT,
  NOT_THE_LABEL,
  NUMBERING,
  OPENS_A_CLAUSE,
  POINT_THEN_LABEL,
  RANGE,
  STARTING_WITH,
} from './scale-phrases';

export type BestEnd = 'high' | 'low';

/** `unclear` is a scale that is described, but not in words that settle it. */
export type Cue = BestEnd | 'unclear';

const withoutFromTo = (plain: string) =>
  plain.replace(FROM_TO, (phrase, from?: string, to?: string) => (!from === !to ? phrase : ' '));

const endOf = (isLow: boolean): BestEnd => (isLow ? 'low' : 'high');

/** A number of a scale, with what it is said to mean. */
interface Point {
  value: number;
  /** Absent when the label is not understood. */
  isGood?: boolean;
  label: string;
  /** All that was said of it. */
  phrase: string;
  /** False where the number may just stand beside the words, as in "Round 2: favourite projects". */
  firm: boolean;
}

function isGood(label: string): boolean | undefined {
  const place = ordinalLabel(label);
  if (place !== undefined) return place === 1;
  if (mentions(label, 'worst', 'negation', 'unwanted', 'no', 'nobody', 'unranked')) return false;
  return mentions(label, 'best') ? true : undefined;
}

function pointsIn(text: string): Point[] {
  const plain = plainText(text);
  const matches = [...plain.matchAll(POINT_THEN_LABEL)];
  // "1 (meh) to 5 (wow)" is a scale, whatever its words mean.
  const isLabelled = matches.filter(([, , , mark]) => mark?.includes('(')).length > 1;
  const numberFirst = matches.flatMap((match): Point[] => {
    const [phrase, digits, means, mark, words] = match;
    const before = plain.slice(0, match.index);
    const label = words.replace(NOT_THE_LABEL, '');
    if (NUMBERING.test(before) || plainWords(label) === '') return [];
    // In "1-3 (best to worst)" the words are about the whole range.
    if (!means && words.search(FROM_TO) >= 0) return [];
    const isBare = without(label, 'best', 'worst', 'filler', 'choice', 'wish', 'negation') === '';
    const isSet = isBare && (OPENS_A_CLAUSE.test(before) || (before === '' && Boolean(mark)));
    const opening = without(label, 'filler').split(' ').slice(0, 3).join(' ') || label;
    const firm =
      Boolean(means?.includes('=')) ||
      isSet ||
      isLabelled ||
      (Boolean(means) && isGood(opening) !== undefined);
    return [{ value: Number(digits), isGood: isGood(label), label, phrase, firm }];
  });
  const labelFirst = [...plain.matchAll(LABEL_THEN_POINT)]
    .map(([label, bad, digits]) => ({
      value: Number(digits),
      isGood: !bad,
      label,
      phrase: label,
      firm: true,
    }))
    .filter(({ value }) => !numberFirst.some((point) => point.value === value && point.isGood !== undefined));
  return [...numberFirst, ...labelFirst];
}

/** What a text says that 0 stands for. */
export function meaningOfZero(text: string): 'best' | 'unranked' | undefined {
  const zero = pointsIn(text).find(({ value, firm }) => value === 0 && firm);
  if (zero && mentions(zero.label, 'unranked')) return 'unranked';
  return zero?.isGood ? 'best' : undefined;
}

/** Whether a text says that its scale starts at 1, so that 0 is not on it. */
export const startsAtOne = (text: string) => pointsIn(text).some(({ value, firm }) => value === 1 && firm);

/** `largest` is the largest answer, which a number must reach to be the top of the scale. */
function cuesOfPoints(all: Point[], largest: number): Cue[] {
  const points = all.filter(({ value, label }) => value !== 0 || !mentions(label, 'unranked'));
  const valuesThatAre = (good: boolean) =>
    points.filter(({ isGood }) => isGood === good).map(({ value }) => value);
  const [good, bad] = [valuesThatAre(true), valuesThatAre(false)];
  if (good.length > 0 && bad.length > 0) {
    if (Math.max(...good) < Math.min(...bad)) return ['low'];
    return [Math.min(...good) > Math.max(...bad) ? 'high' : 'unclear'];
  }
  const firm = points.filter((point) => point.firm);
  const cues = firm.flatMap(({ value, isGood }): Cue[] => {
    if (isGood === undefined || (value > 1 && value < largest)) return [];
    return [endOf(value <= 1 === isGood)];
  });
  return cues.length === 0 && firm.length > 0 ? ['unclear'] : cues;
}

/** Whether a text says that the best comes first, or the worst. Nothing, if it says both or neither. */
export function isBestFirst(text: string): boolean | undefined {
  const plain = plainText(text);
  const said = new Set([
    ...[...plain.matchAll(FROM_TO)].flatMap(([, from, to]) => (!from === !to ? [] : !from)),
    ...[...plain.matchAll(AT_AN_END)].map(([, bad, atEnd]) => !bad === !atEnd),
    ...[...plain.matchAll(STARTING_WITH)].map(([, bad]) => !bad),
  ]);
  return said.size === 1 ? [...said][0] : undefined;
}

/** What a question or a title says outright: "1 = best", "higher is better", "1-3 (best to worst)". */
export function statedCues(text: string, largest: number): Cue[] {
  const plain = plainText(text);
  const cues = [
    ...cuesOfPoints(pointsIn(text), largest),
    // The "highest rank" may be 1 or the last.
    ...[...withoutFromTo(plain).replace(POINT_THEN_LABEL, ' ').matchAll(END_THEN_LABEL)].map(
      ([phrase, lower, bad]): Cue =>
        mentions(phrase, 'order') && !lower ? 'unclear' : endOf(!lower === Boolean(bad)),
    ),
  ];
  if (cues.length > 0) return cues;
  const [from, to] = RANGE.exec(plain)?.slice(1).map(Number) ?? [];
  const isScale = Math.min(from, to) <= 1;
  const bestFirst = isBestFirst(text);
  if (bestFirst === undefined)
    return (isScale && from > to) || mentions(text, 'backwards') ? ['unclear'] : [];
  if (isScale) return [endOf(from < to === bestFirst)];
  return bestFirst && asksForOrder(text) ? ['low'] : ['unclear'];
}

/** What cells such as "5 - love it" say between them. */
export function captionCues(captions: string[], largest: number): Cue[] {
  const points = captions.flatMap((caption) => {
    const [, digits, label] = CAPTIONED.exec(caption) ?? [];
    return label ? { value: Number(digits), isGood: isGood(label), label, phrase: caption, firm: true } : [];
  });
  // The captions between the ends are often "not sure" and the like.
  const values = points.map(({ value }) => value);
  return cuesOfPoints(
    points.filter(({ value }) => value === Math.min(...values) || value === Math.max(...values)),
    largest,
  );
}

/** A question without what it says about its scale, so that "1 = least wanted" is not taken for its subject. */
export function withoutScale(text: string): string {
  const points = pointsIn(text);
  const hasBothEnds = [true, false].every((good) => points.some(({ isGood }) => isGood === good));
  const scale = points.filter(({ firm, isGood }) => firm || (hasBothEnds && isGood !== undefined));
  return withoutFromTo(scale.reduce((rest, { phrase }) => rest.replace(phrase, ' '), plainText(text)))
    .replace(AT_AN_END, ' ')
    .replace(STARTING_WITH, ' ')
    .replace(END_THEN_LABEL, ' ');
}

/** True for "Rank the projects", but not where a question also speaks of scores. */
export function asksForOrder(question: string): boolean {
  const words = without(question, 'idiom', 'unordered', 'unranked');
  return mentions(words, 'order') && !mentions(words, 'rating');
}
