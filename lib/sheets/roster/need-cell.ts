/** A project's needs in one cell: "at least 1 with skill Security; only with tag Clearance". */
import { keywordPatternOf } from '../languages/lexicon';
import { keywordOf } from '../names/fold';
import { TRAIT_KINDS, type Need } from '../needs';

/** `of` is absent where the cell does not say whether it means a skill, a tag or a title. */
export type WrittenNeed = Omit<Need, 'of'> & Partial<Pick<Need, 'of'>>;

/** Everything before the name, as one keyword. */
const OPENING = new RegExp(
  `^(?:(?:(?<atLeast>${keywordPatternOf('atLeast')})|${keywordPatternOf('atMost')})(?<count>\\d{1,5})` +
    `|(?<only>${keywordPatternOf('only')})|${keywordPatternOf('notOne')})` +
    `${keywordPatternOf('counted')}?${keywordPatternOf('having')}?` +
    `(?:${TRAIT_KINDS.map((kind) => `(?<${kind}>${keywordPatternOf(`${kind}Word`)})`).join('|')})?$`,
);
const LONGEST_OPENING = 80;
const WORD_END = /\s+|[:：]\s*|\p{sc=Han}\s*|\d(?=\p{sc=Han})/gu;
/** "1.5" and "2-3" must not be read as 15 and 23. */
const BROKEN_NUMBER = /\d\D+\d|-\d/;
const QUOTED = '"(?:[^"]|"")*"';
const PARTS = new RegExp(`(?:${QUOTED}|[^;；\\n])+`, 'g');
const JOINTS = new RegExp(`${QUOTED}|([,，]| and )`, 'gi');

/** Undefined unless all of it is understood. */
export function parseNeeds(cell: string): WrittenNeed[] | undefined {
  const text = cell.replace(/(?<=^|[;,\n] ?)(?:(≥|>=)|≤|<=)/g, (_, least) => (least ? 'min ' : 'max '));
  const parts = (text.match(PARTS) ?? []).filter((part) => part.trim()).flatMap(splitAtOpenings);
  const needs = parts.map(parseNeed);
  return needs.every((need) => need !== undefined) ? needs : undefined;
}

/** A comma or "and" parts two needs only where another begins. */
function splitAtOpenings(text: string): string[] {
  const joint = [...text.matchAll(JOINTS)].find(
    ({ 1: word, index }) => word && parseNeed(text.slice(index + word.length)),
  );
  if (!joint) return [text];
  return [
    text.slice(0, joint.index).replace(/,$/, ''),
    ...splitAtOpenings(text.slice(joint.index + joint[1].length)),
  ];
}

function parseNeed(part: string): WrittenNeed | undefined {
  const text = part.trim();
  let longest: { end: number; match: RegExpExecArray } | undefined;
  for (const { 0: word, index } of text.slice(0, LONGEST_OPENING).matchAll(WORD_END)) {
    const end = index + word.length;
    const opening = text.slice(0, end);
    if (end === text.length || opening.includes('"') || BROKEN_NUMBER.test(opening)) break;
    const match = OPENING.exec(keywordOf(opening));
    // Punctuation after the last word of the opening belongs to the name.
    if (match && match[0] !== longest?.match[0]) longest = { end, match };
  }
  if (!longest) return undefined;
  const said: Record<string, string | undefined> = longest.match.groups!;
  const written = text.slice(longest.end).replace(/\s+/g, ' ').trim();
  const name = /^".*"$/.test(written) ? written.slice(1, -1).replaceAll('""', '"') : written;
  const bound = said.only ? 'only' : said.atLeast ? 'at-least' : 'at-most';
  const count = Number(said.count ?? 0);
  if (name.trim() === '' || (bound === 'at-least' && count === 0)) return undefined;
  return { bound, count, of: TRAIT_KINDS.find((kind) => said[kind]), name };
}

export function joinNeeds(needs: Need[]): string {
  const written = needs.map(({ bound, count, of, name }) => {
    const isPlain = /^[\p{L}\p{N}][^;；,，"]*$/u.test(name) && !/ and /i.test(name);
    const limit = bound === 'only' ? bound : `${bound.replace('-', ' ')} ${count}`;
    return `${limit} with ${of} ${isPlain ? name : `"${name.replaceAll('"', '""')}"`}`;
  });
  return written.join('; ');
}
