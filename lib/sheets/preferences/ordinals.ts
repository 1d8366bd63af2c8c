import { wordsOf } from '../names/fold';

const ORDINAL_WORDS =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'.split(
    ' ',
  );
const SUFFIXED = /^(\d{1,4})(?:st|nd|rd|th|er|re|ere|eme)$/;
const CHOICE_WORD =
  'choice|preference|pref|rank|ranked|priority|prio|pick|option|wish|place|wahl|wunsch|choix|voeu|opcion|keuze';
const NUMBERED_CHOICE = new RegExp(
  `\\b(?:${CHOICE_WORD}) ?(?:no |number )?(\\d{1,3})\\b(?! to \\d)|\\b(\\d{1,3}) (?:${CHOICE_WORD})\\b`,
);
const FILLER = new RegExp(
  `^(?:${CHOICE_WORD}|my|no|number|best|most|least|preferred|favou?rite|top|last|worst|highest|lowest)$`,
);

function ordinalWord(word: string): number | undefined {
  return ORDINAL_WORDS.indexOf(word) + 1 || Number(SUFFIXED.exec(word)?.[1]) || undefined;
}

/** The place that a label stands for as a whole: "2nd", "Second choice", "Choice 2" or "#2". */
export function ordinalLabel(text: string): number | undefined {
  if (text.length > 60) return undefined;
  const hashed = /^#\s?(\d{1,4})$/.exec(text);
  if (hashed) return Number(hashed[1]);
  const words = wordsOf(text);
  if (words === 'top choice') return 1;
  const telling = words.split(' ').filter((word) => !FILLER.test(word));
  if (telling.length !== 1 || /(second|third|nd|rd|th) (last|worst|least|lowest)/.test(words))
    return undefined;
  return ordinalWord(telling[0]) ?? numberedChoice(words);
}

/** The place that a header mentions: "What is your second choice of project?". */
export function ordinalWithin(header: string): number | undefined {
  const words = wordsOf(header);
  const spelled = words.split(' ').map(ordinalWord).find(Boolean);
  return spelled ?? numberedChoice(words) ?? (/\btop (choice|pick)\b/.test(words) ? 1 : undefined);
}

function numberedChoice(words: string): number | undefined {
  const match = NUMBERED_CHOICE.exec(words);
  return match ? Number(match[1] ?? match[2]) : undefined;
}

/** Splits "Project 2" into what such columns share and the number that tells them apart. */
export function numberedStem(header: string): { stem: string; position: number } | undefined {
  const match = /^(.*?)(?<!\d)(\d{1,3})(\D*)$/.exec(wordsOf(header.slice(-300)).replace(/ of \d+$/, ''));
  return match
    ? { stem: `${match[1].replace(/\d+/g, '')}#${match[3]}`, position: Number(match[2]) }
    : undefined;
}
