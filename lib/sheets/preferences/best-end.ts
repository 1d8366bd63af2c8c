import { fold, wordsOf } from '../names/fold';

/** Which end of a run of numbers is best. */
export type BestEnd = 'high' | 'low';

const GOOD =
  'best|better|most|top|first|1st|highest|favou?rite|preferred|stronger|strongest|love|excellent|very interested';
const BAD = 'worst|worse|least|last|lowest|not|no|never|hate|poor';
const LINK = '(?:\\s?[=:(-]\\s?|\\s(?:is|being|means|as|for|indicates|to)\\s)(?:the |your |my |a |you )*';
const NUMBER_LABEL = new RegExp(`(?<![\\w.])(\\d+)${LINK}(?:(${BAD})|${GOOD})\\b`, 'g');
const END_LABEL = new RegExp(
  `\\b(high|larg|bigg|low|small)(?:e?r|e?st)?(?: (?:numerical )?(?:number|score|value|rank|rating)s?)?(?:${LINK}|\\sare\\s)(?:(${BAD})|${GOOD}|more)\\b`,
  'g',
);

const opposite = (end: BestEnd): BestEnd => (end === 'high' ? 'low' : 'high');

/** What a text says outright: "1 = best", "5 is your favourite", "higher is better". */
export function statedBestEnd(text: string): BestEnd | undefined {
  const plain = fold(text.slice(0, 2000));
  const said = new Set<BestEnd>();
  const note = (end: BestEnd, isBad: string | undefined) => said.add(isBad ? opposite(end) : end);
  for (const [, number, bad] of plain.matchAll(NUMBER_LABEL)) note(Number(number) <= 1 ? 'low' : 'high', bad);
  for (const [, end, bad] of plain.matchAll(END_LABEL)) note(/low|small/.test(end) ? 'low' : 'high', bad);
  return said.size === 1 ? [...said][0] : undefined;
}

/** A question that asks for an order is answered in places, unless it also speaks of scores or runs backwards. */
export function asksForOrder(question: string): boolean {
  const words = wordsOf(question);
  const backwards =
    /\b(least|worst|lowest)\b/.test(words) &&
    !/\b(most|best|highest|top|first)\b.*\b(least|worst|lowest)\b/.test(words);
  return (
    /\b(rank|ranks|ranked|ranking|order|position|place|rang)\b/.test(
      words.replace(/\bin order to\b|\bto place\b/g, ''),
    ) &&
    !/\b(scale|scores?|points?|stars?|rate|rating|higher)\b/.test(words) &&
    !backwards
  );
}

const UNWANTED = [
  /\b(avoid|veto|vetoes|rule out|ruled out|exclude|dislike|unwanted)\b/,
  /\b(rather|prefer|prefer to|would|you) not\b/,
  /\b(not|t|never|least) (you )?(like|want|wish|work)\b/,
  /^(least|worst|last choice)\b|\byour (least|last choice)\b/,
];

/** True for a question about what people do not want, whose answers must never become their wishes. */
export function isNegative(question: string): boolean {
  // Instructions often follow, such as "leave out those you do not want" or "1 = would not like".
  const sentences = question.split(/(?<=\p{L}[.?!])\s|[(\n]/u).map(wordsOf);
  const asking = sentences.findIndex((sentence) =>
    /\b(rank|order|rate|score|who|which|what)\b/.test(sentence),
  );
  const words = sentences[Math.max(0, asking)].replace(
    /\b(from|most|best|leave|leaving|skip)\b.*$|(?<=\w )\d.*$/,
    '',
  );
  return UNWANTED.some((pattern) => pattern.test(words));
}
