/** The phrases that describe a scale, in any language of the tables. They match `plainText`. */
import { bounded, patternOf } from '../languages/lexicon';

const GOOD = patternOf('best');
const BAD = patternOf('worst');
/** Captures only a word for the bad end, so that a match tells which end it names. */
const EITHER = `(?:(${BAD})|${GOOD})`;
const FILLER = `(?:${patternOf('filler')} ?){0,5}`;
const MEANS = `(?: ?= ?| ?${bounded(patternOf('means'))} ?)`;
const FEW_WORDS = '(?: ?[^ \\d.;()]{1,20}){0,2}?';
const POINT = String.raw`(?<![a-z\d]|\d[.,/])(\d{1,3})(?![a-z\d]|[.,/]\d)`;
const CLAUSE_END = String.raw`(?= ?(?:$|[,;.)\]]|${bounded(patternOf('beforePoint'))}))`;
const global = (pattern: string) => new RegExp(pattern, 'g');

/** "1 = best", "5 (love it)", "1 low". */
export const POINT_THEN_LABEL = global(
  String.raw`${POINT}(?: ${patternOf('amount')})?(?:(${MEANS})|( ?[:(] ?| ?- ?)| )["']?([^\d,;.()[\]=:?]*)`,
);
/** "best = 1", "most wanted (1)", "give your favourite a 5". */
export const LABEL_THEN_POINT = global(
  String.raw`${bounded(EITHER)}(?: [a-z]+)??(?:${MEANS}${FILLER}| ?\(| ${patternOf('filler')} )${POINT}(?! ?[-=:])${CLAUSE_END}`,
);
/** "higher is better". */
export const END_THEN_LABEL = global(
  `${bounded(`(?:(${patternOf('lower')})|${patternOf('higher')})`)}(?: ?${FILLER}${patternOf('amount')})?(?:${MEANS}| ?[:(,-] ?|(?<=${patternOf('amount')}) |(?=[\u4e00-\u9fff]))${FILLER}${bounded(`(?:(${BAD})|${GOOD}|more)`)}`,
);
/** "from best to worst". */
export const FROM_TO = global(
  `${bounded(EITHER)}${FEW_WORDS} ?(?:${bounded(patternOf('through'))}|-?>|[-/→]) ?${FILLER}${bounded(EITHER)}`,
);
/** "favourite first", "least wanted at the bottom". */
export const AT_AN_END = global(
  `${bounded(EITHER)}${FEW_WORDS} ?${bounded(`(?:(${patternOf('atEnd')})|${patternOf('atStart')})`)}${CLAUSE_END}`,
);
export const STARTING_WITH = global(`${bounded(patternOf('startingWith'))} ?${FILLER}${bounded(EITHER)}`);
/** "1-5", "5 to 1". */
export const RANGE = new RegExp(`${POINT} ?(?:-|${patternOf('through')}) ?${POINT}`);

// For the text before a number, and the text after it.
export const NUMBERING = new RegExp(`${bounded(patternOf('numbering'))}[ #.]*$`);
export const OPENS_A_CLAUSE = new RegExp(`(?:[,;(:.]|${bounded(patternOf('beforePoint'))}) ?$|\\d ?-$`);
export const NOT_THE_LABEL = new RegExp(` ${patternOf('beforePoint')}(?: .*)?$`);
