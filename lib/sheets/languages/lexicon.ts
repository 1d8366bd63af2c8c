/**
 * Matches text against the words of every language at once, since one file often mixes several.
 *
 * A table gives each term as phrases between commas, in which case and accents do not count and punctuation is a
 * space. A phrase is a regular expression, except that `*` is any letters and `…` is up to three words.
 */
import { fold, keywordOf, unpunctuated, withoutAccents } from '../names/fold';
import { CHINESE } from './chinese';
import { ENGLISH, type Language, type Term } from './english';
import { FRENCH } from './french';
import { GERMAN } from './german';
import { PORTUGUESE } from './portuguese';
import { SPANISH } from './spanish';

const DUTCH = { choice: 'keuze', name: 'naam' };
const LANGUAGES: Partial<Language>[] = [ENGLISH, GERMAN, FRENCH, SPANISH, PORTUGUESE, CHINESE, DUTCH];

/** For the names of the months. */
export const LOCALES = ['en', 'de', 'fr', 'es', 'pt'];

/** No question is longer, and the limit keeps matching quick. */
const LONGEST_TEXT = 2000;

/** Text as the tables spell it, but with its punctuation. Chinese has no spaces, so it gets some around digits. */
export const plainText = (text: string) =>
  withoutAccents(fold(text.slice(0, LONGEST_TEXT)))
    .replace(/(?<=\p{sc=Han})(?=[a-z\d])|(?<=[a-z\d])(?=\p{sc=Han})|'/gu, ' ')
    .replaceAll('。', '. ');

export const plainWords = (text: string) => unpunctuated(plainText(text));

const listsOf = (term: Term) =>
  LANGUAGES.map((language) => language[term]?.split(/,\s+/) ?? []).map((phrases) =>
    phrases.map((phrase) => withoutAccents(phrase).replaceAll('ß', 'ss')),
  );

export const phrasesOf = (term: Term) => listsOf(term).flat();

const anyOf = (phrases: string[]) =>
  `(?:${phrases
    .join('|')
    .replace(/\((?!\?)/g, '(?:')
    .replaceAll('*', '[a-z]*')
    .replaceAll(' …', '(?: [^ ]+){0,3}')})`;

/** Keeps a pattern from matching inside a word. */
export const bounded = (pattern: string) => `(?<![a-z\\d])${pattern}(?![a-z\\d])`;

/** A regular expression's source for any phrase of some terms. */
export const patternOf = (...terms: Term[]) => anyOf(terms.flatMap(phrasesOf));

/** The same, for text with no spaces. */
export const keywordPatternOf = (...terms: Term[]) => patternOf(...terms).replaceAll(' ', '');

/** For a term whose phrases come in order: a pattern for the first of each language, one for the second, and so on. */
export function patternsByPlace(term: Term): string[] {
  const lists = listsOf(term);
  return lists[0].map((_, index) => anyOf(lists.flatMap((phrases) => phrases[index] ?? [])));
}

function compiled(build: (terms: Term[]) => RegExp) {
  const cache = new Map<string, RegExp>();
  return (terms: Term[]) => {
    const expression = cache.get(terms.join()) ?? build(terms);
    cache.set(terms.join(), expression);
    return expression;
  };
}
const within = compiled((terms) => new RegExp(bounded(patternOf(...terms)), 'g'));
const whole = compiled((terms) => new RegExp(`^${keywordPatternOf(...terms)}$`));

export const mentions = (text: string, ...terms: Term[]) => plainWords(text).search(within(terms)) >= 0;

/** The text's words, less the phrases of some terms. */
export const without = (text: string, ...terms: Term[]) =>
  plainWords(text).replace(within(terms), ' ').replace(/ +/g, ' ').trim();

/** Whether the whole text is one phrase, however it is spaced. */
export const isTerm = (text: string, ...terms: Term[]) =>
  text.length <= LONGEST_TEXT && whole(terms).test(keywordOf(text));

/** A header without its number or a remark in brackets at its end, and with "Employee #" as "Employee num". */
export const bareHeader = (header: string) =>
  header
    .slice(0, 200)
    .replace(/^\d+[.、] ?(?=\p{L})/u, '')
    .replace(/(?<=\S) ?[([（].*[)\]）]\s*$/, '')
    .replace(/(?<=\p{L}) ?#$|^# ?(?=\p{L})/u, ' num ');
