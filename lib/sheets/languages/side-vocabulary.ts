import { SIDES } from '@/lib/matching/market/sides';
import type { Side } from '@/lib/matching/market/types';
import { STANDARD_SIDE_WORDS, type SideWords } from '../side-words';
import { phrasesOf, plainWords } from './lexicon';

/** Finds the words for the sides, an organisation's own and those of each language, in headers and cells. */
export class SideVocabulary {
  private readonly sideOfWord = new Map<string, Side>();
  private readonly anyWord: RegExp;

  constructor(readonly words: SideWords = STANDARD_SIDE_WORDS) {
    const add = (side: Side, spellings: string[]) =>
      spellings.map(plainWords).forEach((word) => word && this.sideOfWord.set(word, side));
    for (const side of SIDES) add(side, phrasesOf(side));
    // An organisation's words come last, so that they win a clash.
    for (const side of SIDES) add(side, [words[side].singular, words[side].plural]);
    const longestFirst = [...this.sideOfWord.keys()].sort((a, b) => b.length - a.length);
    const letter = String.raw`[^\s\p{sc=Han}]`;
    this.anyWord = new RegExp(`(?<!${letter})(?:${longestFirst.join('|')})(?!${letter})`, 'gu');
  }

  /** The side that the whole text names. */
  sideNamed(text: string): Side | undefined {
    return this.sideOfWord.get(plainWords(text));
  }

  /** Each side that a text mentions, with the words before and after it. */
  mentionsIn(text: string): { side?: Side; before: string; after: string }[] {
    const words = plainWords(text);
    return [...words.matchAll(this.anyWord)].map(({ 0: word, index }) => ({
      side: this.sideOfWord.get(word),
      before: words.slice(0, index).trim(),
      after: words.slice(index + word.length).trim(),
    }));
  }

  /** Splits "Project name" into its side and "name". */
  splitPrefix(text: string): { side?: Side; rest: string } {
    const [first] = this.mentionsIn(text);
    return first?.before === '' ? { side: first.side, rest: first.after } : { rest: plainWords(text) };
  }

  /** The side that a sentence mentions, if it mentions exactly one. */
  sideMentioned(text: string): Side | undefined {
    const sides = new Set(this.mentionsIn(text).map(({ side }) => side));
    return sides.size === 1 ? [...sides][0] : undefined;
  }
}
