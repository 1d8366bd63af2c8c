import { SIDES } from '@/lib/matching/market/sides';
import type { Side } from '@/lib/matching/market/types';
import { wordsOf } from './names/fold';

/** What an organisation calls its three sides. */
export type SideWords = Record<Side, { singular: string; plural: string }>;

export const STANDARD_SIDE_WORDS: SideWords = {
  engineer: { singular: 'engineer', plural: 'engineers' },
  manager: { singular: 'manager', plural: 'managers' },
  project: { singular: 'project', plural: 'projects' },
};

export const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Finds the words for the sides, an organisation's own and the standard ones, in headers and cells. */
export class SideVocabulary {
  private readonly sideOfWord = new Map<string, Side>();

  constructor(readonly words: SideWords = STANDARD_SIDE_WORDS) {
    const spellings: [string, Side][] = [
      ['project manager', 'manager'],
      ['project managers', 'manager'],
    ];
    // An organisation's words come last, so that they win a clash.
    for (const set of [STANDARD_SIDE_WORDS, words]) {
      for (const side of SIDES) spellings.push([set[side].singular, side], [set[side].plural, side]);
    }
    for (const [spelling, side] of spellings) this.sideOfWord.set(wordsOf(spelling), side);
  }

  /** The side that the whole text names. */
  sideNamed(text: string): Side | undefined {
    return this.sideOfWord.get(wordsOf(text));
  }

  /** Splits "Project name" into its side and "name". */
  splitPrefix(text: string): { side?: Side; rest: string } {
    const words = wordsOf(text).split(' ');
    for (let length = Math.min(words.length, 4); length > 0; length--) {
      const side = this.sideOfWord.get(words.slice(0, length).join(' '));
      if (side) return { side, rest: words.slice(length).join(' ') };
    }
    return { rest: words.join(' ') };
  }

  /** The side that a sentence mentions, if it mentions exactly one. */
  sideMentioned(text: string): Side | undefined {
    let sentence = ` ${wordsOf(text)} `;
    const found = new Set<Side>();
    for (const [word, side] of [...this.sideOfWord].sort(([a], [b]) => b.length - a.length)) {
      if (!sentence.includes(` ${word} `)) continue;
      found.add(side);
      sentence = sentence.replaceAll(` ${word} `, ' ');
    }
    return found.size === 1 ? [...found][0] : undefined;
  }
}
