import type { Side } from '@/lib/matching/market/types';
import { isSummaryLabel } from '../files/table';
import { fold, keywordOf, wordsOf } from '../names/fold';
import { asksForOrder, isNegative } from './best-end';
import { isMark, isNoChoice } from './marks';
import { numberedStem, ordinalLabel, ordinalWithin } from './ordinals';
import type { Reading } from './reading';
import { splitNames } from './split-names';

/** What a column holds, in a sheet with one row for each answer. */
export type WideColumn =
  /** Ranks or scores for the candidate that its header names. */
  | { kind: 'grid'; question: string; candidate: string }
  /** The names that get one place. */
  | { kind: 'choice'; position: number; side?: Side }
  /** Several names, best first; `sure` when the header says so. */
  | { kind: 'ranking'; side?: Side; sure: boolean }
  /** Several names in no order. */
  | { kind: 'ticked' | 'veto'; side?: Side }
  | { kind: 'unused' | 'bookkeeping' };

export interface Heading {
  header: string;
  /** The title that spans this column in the row above. */
  above: string;
  sample: string[];
}

const BOOKKEEPING =
  /^(id|side|timestamp|(start|end|recorded|completion|lastmodified|submit|submission)(date|time)|date|status|responsetype|ipaddress|progress|duration(inseconds)?|finished|respon(se|dent)id|collectorid|location(latitude|longitude)|distributionchannel|userlanguage|totalpoints|quizfeedback|customdata\d*)$|displayorder/;
const ITEM_BREAK = / [-–—] |: ?|\? |\.|\n|_| \(|\[/g;
const ABOUT_THE_PAST = /\b(current|currently|previous|past|former|line manager|last (year|round))\b/;
const CHOOSING = /\b(pref|pick|option|rank|wahl|wunsch|choix|voeu|opcion|keuze)/;
const FREE_TEXT = /\b(why|reasons?|explain|comments?|motivation|describe|notes?|how)\b/;
const WISH = /\b(prefer\w*|choices?|wish\w*|favou?rites?|priorit\w*|top|best first|like to|want)\b/;

/** The ways to split "Rank the projects [Atlas]" into a question and an item, the longest item first. */
function splitsOf(header: string): { question: string; item: string }[] {
  const splits = [...header.matchAll(ITEM_BREAK)].slice(-12).map(({ 0: mark, index }) => {
    const item = header.slice(index + mark.length).trim();
    const closer = mark === '[' ? ']' : mark === ' (' ? ')' : '';
    if (!item.endsWith(closer)) return [];
    return {
      question: header.slice(0, index).trim(),
      item: item.slice(0, item.length - closer.length).trim(),
    };
  });
  const before = /^(rank|score|rating)(?: of| for)? (.+)$/i.exec(header);
  const after = /^(.+?) [-(]? ?(rank|score|rating)\)?$/i.exec(header);
  return [
    ...splits.flat(),
    ...(before ? [{ question: before[1], item: before[2] }] : []),
    ...(after ? [{ question: after[2], item: after[1] }] : []),
  ];
}

export function classifyColumns(headings: Heading[], reading: Reading): WideColumn[] {
  const stems = headings.map(({ header }) => numberedStem(header));
  const stemCounts = new Map<string | undefined, number>();
  for (const numbered of stems) stemCounts.set(numbered?.stem, (stemCounts.get(numbered?.stem) ?? 0) + 1);
  const columns = headings.map((heading, index) => {
    const isInSeries = (stemCounts.get(stems[index]?.stem) ?? 0) > 1;
    return classify(heading, isInSeries ? stems[index]?.position : undefined, reading);
  });
  const questions = new Set(
    columns.flatMap((column) => (column.kind === 'grid' ? fold(column.question) : [])),
  );
  return columns.map((column, index) =>
    column.kind === 'unused' ? amongSiblings(headings[index], questions, reading) : column,
  );
}

function classify(heading: Heading, placeInSeries: number | undefined, reading: Reading): WideColumn {
  const { header, above, sample } = heading;
  const { names, useOf } = reading;
  const use = useOf(header);
  if (use === 'ignore' || use === 'person') return { kind: 'bookkeeping' };
  if (header === '') return { kind: 'unused' };
  if (!use && !names.knows(header) && BOOKKEEPING.test(keywordOf(header))) return { kind: 'bookkeeping' };

  const splits = splitsOf(header);
  const lists = sample
    .filter((cell) => names.knows(cell) || !isNoChoice(cell))
    .map((cell) => splitNames(cell, names));
  const known = lists.filter((parts) => parts.some((part) => names.knows(part)));
  const holdsNames = known.length > 0 && known.length * 3 >= lists.length;
  const holdsMarks = sample.filter(isMark).length * 2 > sample.length;
  const series = /^q\d/i.test(header) && holdsMarks ? undefined : placeInSeries;

  // "Project 1" heads a grid when it is a project's name and its cells are not names.
  const named = [{ question: above, item: header }, ...splits].find(({ item }) => names.knows(item));
  const isNumberedSlot =
    named && /^\d+$/.test(named.item) && holdsNames && ordinalWithin(header) !== undefined;
  if (named && !use && !isNumberedSlot && (holdsMarks || !holdsNames)) {
    if (useOf(named.question) === 'ignore') return { kind: 'bookkeeping' };
    return isNegative(named.question) && !useOf(named.question)
      ? { kind: 'unused' }
      : { kind: 'grid', question: named.question, candidate: named.item };
  }

  const sides = new Set(known.flat().flatMap((part) => names.matches(part).map((member) => member.side)));
  const side = sides.size === 1 ? [...sides][0] : reading.vocabulary.sideMentioned(`${above} ${header}`);
  const words = wordsOf(header);
  if (use === 'veto') return { kind: 'veto', side };
  if (use === 'ranking') return { kind: 'ranking', side, sure: true };
  if (!holdsNames && FREE_TEXT.test(words)) return { kind: 'unused' };
  if (isNegative(header) || isNegative(above) || /\[(last|least)\b[^[]*\]$/i.test(header)) {
    return holdsNames && /\b(veto|vetoes|ruled? out)\b/.test(words)
      ? { kind: 'veto', side }
      : { kind: 'unused' };
  }
  const labelled = [header, ...splits.map(({ item }) => item)]
    .map(ordinalLabel)
    .find((place) => place !== undefined);
  // "First and last name" is no first choice.
  const isAboutChoosing =
    WISH.test(words) || CHOOSING.test(words) || reading.vocabulary.sideMentioned(header) !== undefined;
  const mentioned = labelled ?? (isAboutChoosing ? ordinalWithin(header) : undefined);
  // A column that calls itself a choice is read even if no name in it is known, so that they are all reported.
  const claimsToBeChoice =
    mentioned !== undefined && !holdsMarks && (labelled !== undefined || WISH.test(words));
  const claimsToBeRanking = !holdsMarks && asksForOrder(header) && sample.some((cell) => cell.includes(';'));
  if (!(holdsNames || claimsToBeChoice || claimsToBeRanking)) return { kind: 'unused' };
  if (ABOUT_THE_PAST.test(words) && !asksForOrder(header)) return { kind: 'unused' };

  const several = lists.filter((parts) => parts.length > 1).length;
  const isWholeRanking =
    several > 0 && (asksForOrder(header) || /best first/.test(words) || several * 2 > lists.length);
  const position = labelled ?? (isWholeRanking ? undefined : (mentioned ?? series));
  if (position !== undefined) return { kind: 'choice', position, side };
  if (holdsMarks && !WISH.test(words)) return { kind: 'unused' };
  if (asksForOrder(header) || /best first/.test(words)) return { kind: 'ranking', side, sure: true };
  if (several > 0 && /\b(all that apply|tick|check|select (all|any|up to))\b/.test(words))
    return { kind: 'ticked', side };
  return several > 0 || WISH.test(words)
    ? { kind: 'ranking', side, sure: several === 0 }
    : { kind: 'unused' };
}

/** A column that looks like the grid around it is part of it, and its unknown name must be reported. */
function amongSiblings(
  { header, above, sample }: Heading,
  questions: Set<string>,
  reading: Reading,
): WideColumn {
  const isAsked = (question: string) => questions.has(fold(question));
  const split = splitsOf(header).find(({ question }) => question !== '' && isAsked(question));
  const marks = sample.filter(isMark).length;
  if (split && (marks > 0 || sample.length === 0))
    return { kind: 'grid', question: split.question, candidate: split.item };
  if (header === '' || marks * 2 <= sample.length || isSummaryLabel(header)) return { kind: 'unused' };
  // Numeric ids down the side of a matrix look like scores, but each comes once.
  const holdsIds =
    new Set(sample).size === sample.length && sample.every((cell) => reading.names.knows(cell));
  if (holdsIds) return { kind: 'unused' };
  if (isAsked(above)) return { kind: 'grid', question: above, candidate: header };
  const whole = splitsOf(header).at(-1);
  const isAboutASide =
    whole && reading.vocabulary.sideMentioned(whole.question) && asksForOrder(whole.question);
  return isAboutASide && !isNegative(whole.question) && !reading.useOf(whole.question)
    ? { kind: 'grid', question: whole.question, candidate: whole.item }
    : { kind: 'unused' };
}
