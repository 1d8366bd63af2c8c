import type { Side } from '@/lib/matching/market/types';
import { ROSTER_FIELDS, type RosterField } from '../choices';
import { bareHeader, mentions, phrasesOf, plainWords, without } from '../languages/lexicon';
import type { SideVocabulary } from '../languages/side-vocabulary';
import { keywordOf } from '../names/fold';

/** Reversed, so that a spelling which two languages share keeps its first place. */
const FIELD_OF_SPELLING = new Map(
  ROSTER_FIELDS.flatMap((field) =>
    phrasesOf(field).map((spelling, doubt) => [keywordOf(spelling), { field, doubt }] as const),
  ).reverse(),
);
const AFTER_PLAIN_SPELLINGS = 100;

export interface FieldGuess {
  field: RosterField;
  /** Lower is likelier. */
  doubt: number;
  /** Set by a header such as "Project name". */
  side?: Side;
}

export function guessField(header: string, vocabulary: SideVocabulary): FieldGuess | undefined {
  const bare = bareHeader(header);
  const plain = FIELD_OF_SPELLING.get(keywordOf(bare));
  if (plain && !(plain.field === 'seats' && mentions(header, 'fewest'))) return plain;
  const counted = header.replace('#', ' num ');
  if (countsSeats(counted, vocabulary)) return { field: 'seats', doubt: AFTER_PLAIN_SPELLINGS };
  if (countsSmallestTeam(counted, vocabulary)) return { field: 'minTeam', doubt: AFTER_PLAIN_SPELLINGS };
  const aboutProjects = inOwnWords(bare, vocabulary);
  if (aboutProjects) return aboutProjects;
  const { side, rest } = vocabulary.splitPrefix(bare);
  if (!side) return undefined;
  const isName = rest === '' || (side === 'project' && rest === 'title');
  const guess = FIELD_OF_SPELLING.get(isName ? 'name' : keywordOf(rest));
  return guess && { field: guess.field, doubt: guess.doubt + AFTER_PLAIN_SPELLINGS, side };
}

/** "Max classes" or "Current class", where that is what projects are called. */
function inOwnWords(header: string, vocabulary: SideVocabulary): FieldGuess | undefined {
  const mention = vocabulary.mentionsIn(header).find(({ side }) => side === 'project');
  if (!mention) return undefined;
  return ['project', 'projects']
    .map((word) => FIELD_OF_SPELLING.get(keywordOf(mention.before + word + mention.after)))
    .find((guess) => guess?.field === 'maxProjects' || guess?.field === 'presentProject');
}

/** "Min engineers", "Team size (min)", "Minimum number of people". */
function countsSmallestTeam(header: string, vocabulary: SideVocabulary): boolean {
  if (!mentions(header, 'smallest') || /max/i.test(header)) return false;
  const counted = without(header, 'smallest', 'most', 'of', 'people');
  return counted === '' || vocabulary.sideNamed(counted) === 'engineer';
}

/** "Max number of engineers", "People needed", "Max team size". */
function countsSeats(header: string, vocabulary: SideVocabulary): boolean {
  if (!mentions(header, 'most') || mentions(header, 'fewest')) return false;
  const counted = without(header, 'most', 'of');
  // "Engineer number" and "Staff no" are ids.
  if (/^\S+ (number|num|no)$/i.test(plainWords(header)) && counted !== '') return false;
  const sides = vocabulary.mentionsIn(counted).map(({ side }) => side);
  if (sides.includes('engineer')) return true;
  return sides.length === 0 && (counted === '' ? /max/i.test(header) : without(counted, 'people') === '');
}
