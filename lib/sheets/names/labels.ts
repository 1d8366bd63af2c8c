import { isTerm, mentions } from '../languages/lexicon';
import type { Directory, Member } from './directory';
import { fold } from './fold';

const BREAK = /\s[-–—|/]\s|[–—]|[:：]\s*|[()[\]（）]|(?<=^\w{1,6})[.、]\s*/;
const LONGEST_LABEL = 1000;
const MOST_PARTS = 12;

const shapeOf = (id: string) => fold(id).replace(/\d+/g, '#');
const isNumber = (part: string) => /^\d+$/.test(part);

/** "P2 - Beacon (Dr Birch)" as its three parts. */
export const partsOfLabel = (text: string) =>
  text
    .split(BREAK)
    .map((part) => part.trim())
    .filter(Boolean);

/**
 * Whom a text names among other words, as "Beacon: rebuild the old service" does. The first part that names
 * someone is its subject, and a later one from another side only describes it, as a project's lead does.
 */
export function membersInLabel(text: string, directory: Directory): Member[] {
  const isList = /[;\n]/.test(text.replace(/\([^()]*\)/g, ''));
  const parts =
    text.length > LONGEST_LABEL || isList
      ? []
      : partsOfLabel(text)
          .slice(0, MOST_PARTS)
          .flatMap((part) => withoutPrefix(part, directory));
  if (parts.length < 2) return [];

  const named: Member[][] = [];
  const others: string[] = [];
  for (let start = 0; start < parts.length;) {
    // A name may hold a break itself, and "Atlas - Phase 2" is not "Atlas".
    const runs = [3, 2].map((length) => parts.slice(start, start + length)).filter((run) => run.length > 1);
    const run = runs.find((one) => directory.findByWords(one.join(' ')).length > 0);
    const members = run ? directory.findByWords(run.join(' ')) : directory.find(parts[start]);
    if (members.length > 0 && (run || !isNumber(parts[start]))) named.push(members);
    else others.push(parts[start]);
    start += run?.length ?? 1;
  }
  if (named.length === 0) return [];

  const sides = new Set(named[0].map(({ side }) => side));
  const rivals = [...named, ...others.map((part) => directory.find(part))]
    .map((members) => members.filter(({ side }) => sides.has(side)))
    .filter((members) => members.length > 0);
  const agreed = named[0].filter((member) => rivals.every((members) => members.includes(member)));
  if (agreed.length === 0) return [...new Set(rivals.flat())];
  return agreed.filter((member) => !others.some((part) => speaksAgainst(part, member)));
}

/** "P2 Beacon", "Project Beacon" and "Dr Birch" as two parts. */
function withoutPrefix(part: string, directory: Directory): string[] {
  const [, prefix, rest] = /^(\S+) (.+)$/.exec(part) ?? [];
  if (!rest || directory.find(part).length > 0 || directory.findAs('name', rest).length === 0) return [part];
  const isPrefix =
    directory.findAs('id', prefix).length > 0 ||
    isTerm(prefix, 'project', 'manager', 'engineer', 'honorific');
  return isPrefix ? [prefix, rest] : [part];
}

/** Another id or address than the member's, or a remark such as "please not". */
function speaksAgainst(part: string, { externalId, email }: Member): boolean {
  if (isNumber(part)) return false;
  if (/^\S+@\S+$/.test(part)) return Boolean(email);
  if (externalId && shapeOf(part) === shapeOf(externalId)) return true;
  return part.split(' ').length <= 3 && mentions(part, 'unwanted', 'veto', 'negation', 'no');
}
