import {
  bounded,
  isTerm,
  patternOf,
  patternsByPlace,
  plainText,
  plainWords,
  without,
} from '../languages/lexicon';

const CHOICE = patternOf('choice');
const NUMBER = `(?:${patternOf('number')} )?`;

/** The ways to name a place, the surest first. Those that hold a word for "choice" are firm. */
const FORMS = [
  ...patternsByPlace('ordinals').map((word, index) => ({
    pattern: `${word}(?<choice> ?${CHOICE})?`,
    place: index + 1,
  })),
  { pattern: `${patternOf('numberedOrdinal').replaceAll('#', String.raw`\d{1,4}`)}(?<choice> ${CHOICE})?` },
  { pattern: `(?<choice>${patternOf('firstChoice')})`, place: 1 },
  { pattern: String.raw`(?<choice>${CHOICE}) ?${NUMBER}\d{1,4}(?! ${patternOf('through')} \d)` },
  ...patternsByPlace('cardinals').map((word, index) => ({
    pattern: `(?<choice>${CHOICE}) ?${NUMBER}${word}$`,
    place: index + 1,
  })),
  { pattern: String.raw`\d{1,3} (?<choice>${CHOICE})` },
].map(({ pattern, place }: { pattern: string; place?: number }) => ({
  expression: new RegExp(bounded(pattern), 'g'),
  place,
}));

/** The places that some words mention, and the words that are left. */
function placesIn(text: string) {
  const places: { place: number; firm: boolean }[] = [];
  let rest = plainWords(text);
  for (const { expression, place } of FORMS) {
    if (rest.search(expression) < 0) continue;
    for (const match of rest.matchAll(expression))
      places.push({ place: place ?? Number(/\d+/.exec(match[0])), firm: Boolean(match.groups?.choice) });
    rest = rest.replace(expression, ' ');
  }
  return { places, rest };
}

const FROM_THE_END = new RegExp(`^ +${bounded(patternOf('worst'))}`);

/** The place that a label stands for as a whole: "2nd", "Second choice", "Choice 2", "#2" or "2º". */
export function ordinalLabel(text: string): number | undefined {
  if (text.length > 60) return undefined;
  const marked = /^#\s?(\d{1,4})$|^(\d{1,4})\.?[°ºª]$/.exec(text);
  if (marked) return Number(marked[1] ?? marked[2]);
  const { places, rest } = placesIn(text);
  if (places.length !== 1) return undefined;
  // "Second last" counts from the other end, but "Third (last)" does not.
  if (FROM_THE_END.test(rest) && !/[(:-]/.test(plainText(text))) return undefined;
  const left = without(rest, 'choice', 'number', 'best', 'worst', 'filler');
  return left === '' || isTerm(left, 'wish') ? places[0].place : undefined;
}

/** The places that a question mentions: 2 for "What is your second choice of project for the first term?". */
export function ordinalsWithin(question: string): number[] {
  const { places } = placesIn(question);
  const firm = places.filter((one) => one.firm);
  return [...new Set((firm.length > 0 ? firm : places).map(({ place }) => place))];
}

/** Splits "Project 2" into what such columns share and the number that tells them apart. */
export function numberedStem(header: string): { stem: string; position: number } | undefined {
  const match = /^(.*?)(?<!\d)(\d{1,3})(\D*)$/.exec(
    plainWords(header.slice(-300)).replace(/ of \d+$|\b\d{4}\b/g, ''),
  );
  return match
    ? { stem: `${match[1].replace(/\d+/g, '')}#${match[3]}`, position: Number(match[2]) }
    : undefined;
}
