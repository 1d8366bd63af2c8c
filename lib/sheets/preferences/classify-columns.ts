import type { Side } from '@/lib/matching/market/types';
import { bareHeader, isTerm, mentions, without } from '../languages/lexicon';
import { addTo } from '../names/directory';
import { GridReader, itemIn, splitsOf } from './grid-columns';
import { shapeOfLists } from './list-shape';
import { isMark, isNoChoice } from './marks';
import { numberedStem, ordinalLabel, ordinalsWithin } from './ordinals';
import type { Reading } from './reading';
import { sidesOf } from './samples';
import { splitNames } from './split-names';
import type { Heading, WideColumn } from './wide-columns';
import { readWording, type Wording } from './wording';

/** What a column's cells hold. */
interface Contents {
  lists: string[][];
  holdsNames: boolean;
  holdsMarks: boolean;
  side?: Side;
}

/** A choice as its own header has it, before its neighbours settle its place. */
export type Classified = WideColumn & { isBackup?: boolean; isSingle?: boolean; series?: Series };
type Series = ReturnType<typeof numberedStem>;

/** What each column holds, going by its header and its cells. */
export function classifyColumns(headings: Heading[], headerRow: number, reading: Reading): Classified[] {
  const stems = headings.map(({ header }) => numberedStem(header));
  const series = new Map<string | undefined, number[]>();
  stems.forEach((numbered, index) => addTo(series, numbered?.stem, index));
  const grids = new GridReader(reading);
  const columns = headings.map((heading, index) => {
    const isInSeries = (series.get(stems[index]?.stem)?.length ?? 0) > 1;
    return classify(heading, isInSeries ? stems[index] : undefined, grids, reading);
  });
  return grids.withStrangers(columns, headings, headerRow);
}

function classify(heading: Heading, series: Series, grids: GridReader, reading: Reading): Classified {
  const { header, use } = heading;
  if (use === 'person' || use === 'time' || use === 'project') return { kind: 'bookkeeping' };
  if (header === '' && !use) return { kind: 'unused' };
  const isRoutine =
    isTerm(bareHeader(header), 'bookkeeping', 'submitted', 'started') || /display order/i.test(header);
  if (!use && isRoutine && !reading.names.knowsExactly(header)) return { kind: 'bookkeeping' };

  const contents = contentsOf(heading, reading);
  const { holdsNames, holdsMarks, side } = contents;
  if (typeof use === 'number') return { kind: 'choice', position: use, side };
  if (use === 'ranking' || use === 'reversed') return { kind: use, side };
  if (use === 'ticked') return { kind: use, side, group: '' };

  // "Project 1" heads a grid when it is a project's name and its cells are not names.
  const item = itemIn(heading, reading.names);
  const isNumberedSlot = item && /^\d+$/.test(item.item) && holdsNames && ordinalsWithin(header).length > 0;
  if (item && !isNumberedSlot && (holdsMarks || !holdsNames)) return grids.columnFor(item, heading);
  if (use === 'ignore') return { kind: 'bookkeeping' };
  if (use === 'veto') return { kind: use, side };
  return classifyNames(heading, contents, /^q\d/i.test(header) && holdsMarks ? undefined : series, reading);
}

function contentsOf({ header, above, sample }: Heading, { names, vocabulary }: Reading): Contents {
  const lists = sample
    .filter((cell) => names.knows(cell) || !isNoChoice(cell))
    .map((cell) => splitNames(cell, names));
  // A comment may well hold a name, and so may a second header row above numbers.
  const isStrict = mentions(header, 'freeText') || sample.some((cell) => /^[\d.]+$/.test(cell));
  const known = lists.filter((parts) =>
    parts.some((part) => (isStrict ? names.knowsExactly(part) : names.knows(part))),
  );
  const sides = sidesOf(known.flat(), names);
  return {
    lists,
    holdsNames: known.length > 0 && known.length * 3 >= lists.length,
    holdsMarks: sample.filter(isMark).length * 2 > sample.length,
    side: sides.length === 1 ? sides[0] : vocabulary.sideMentioned(`${above} ${header}`),
  };
}

/** The wording of a header and of the title above it. `label` is a place that the header gives in so many words. */
function wordingOf({ header, above }: Heading): Wording & { label?: number } {
  const labelled = [{ question: '', item: header }, ...splitsOf(header)].find(
    ({ item }) => ordinalLabel(item) !== undefined,
  );
  const [own, title] = [labelled?.question ?? header, above].map(readWording);
  const label = labelled && ordinalLabel(labelled.item);
  const row = /\[([^[]*)\]$/.exec(header)?.[1];
  if (label === undefined && row && mentions(row, 'unwanted')) return { ...own, subject: 'unwanted' };
  const subject =
    title.subject && title.subject !== 'wanted' ? title.subject : (own.subject ?? title.subject);
  return {
    subject: subject ?? (label === undefined ? undefined : 'wanted'),
    order: own.order ?? title.order,
    places: label === undefined ? own.places : [label],
    isBackup: own.isBackup || title.isBackup,
    label,
  };
}

function classifyNames(heading: Heading, contents: Contents, series: Series, reading: Reading): Classified {
  const { header, sample } = heading;
  const { lists, holdsNames, holdsMarks, side } = contents;
  if (!holdsNames && (holdsMarks || mentions(header, 'freeText'))) return { kind: 'unused' };
  const { subject, order, places, label, isBackup } = wordingOf(heading);
  const isAboutChoosing = label !== undefined || mentions(header, 'wish', 'choice');
  const isOrdered = order === 'best-first' || order === 'worst-first';
  // A column that calls itself a choice is read even if no name in it is known, so that they are all reported.
  const claimsNames =
    (isAboutChoosing && places.length > 0) || (isOrdered && sample.some((cell) => cell.includes(';')));
  if (!holdsNames && !claimsNames) return { kind: 'unused' };
  if (subject === 'veto' && holdsNames) return { kind: 'veto', side };
  if (subject === 'veto' || subject === 'unwanted' || subject === 'fact')
    return { kind: 'unused', why: subject === 'fact' ? subject : 'unwanted' };

  const several = lists.filter((parts) => parts.length > 1).length;
  const isWholeList = label === undefined && several > 0 && (isOrdered || several * 2 > lists.length);
  const mentioned = isAboutChoosing || isBackup || reading.vocabulary.sideMentioned(header) ? places : [];
  if (subject === 'mixed')
    return {
      kind: 'doubtful',
      about: (mentioned.length > 0 && !mentions(header, 'fact')) || mentioned[0] > 1 ? 'place' : 'subject',
      side,
    };
  const isSlot = label !== undefined || series !== undefined;
  if (order === 'none' || (order === 'ticked' && label === undefined && (several > 0 || subject)))
    return { kind: 'ticked', side, group: isSlot ? '' : header };
  if (!isWholeList && (mentioned.length > 0 || series || isBackup)) {
    if (mentioned.length > 1 || (order === 'worst-first' && mentioned.length === 0))
      return { kind: 'doubtful', about: 'place', side };
    const hunch =
      mentioned.length === 0 && !isBackup && !subject && !reading.vocabulary.sideMentioned(header);
    return { kind: 'choice', position: mentioned[0] ?? series?.position ?? 1, side, hunch, isBackup, series };
  }
  if (holdsMarks && !mentions(header, 'wish')) return { kind: 'unused' };
  if (order === 'unclear') return { kind: 'doubtful', about: 'order', side };
  if (isOrdered) return { kind: order === 'best-first' ? 'ranking' : 'reversed', side };
  if (several === 0) return subject ? { kind: 'ranking', side, isSingle: true } : { kind: 'unused', side };
  return byShape(header, subject !== undefined, contents, reading);
}

/** Lists of names under a header that does not say that they are in order. */
function byShape(
  header: string,
  isWanted: boolean,
  { lists, side }: Contents,
  { names, vocabulary }: Reading,
): WideColumn {
  const { isOrdered, isFixed, isComplete } = shapeOfLists(lists, names);
  const words = without(header, 'your', 'filler')
    .replace(/\b(q|question)? ?\d+\b/g, '')
    .trim();
  const isBare = words === '' || vocabulary.sideNamed(words) !== undefined;
  const isRanking = isBare
    ? !isFixed || isComplete
    : isWanted
      ? isOrdered || isComplete
      : isOrdered && isComplete && lists.flat().length > 2;
  if (isRanking) return { kind: 'ranking', side, hunch: true };
  return { kind: 'doubtful', about: isWanted || isBare ? 'order' : 'subject', side };
}
