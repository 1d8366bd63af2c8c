import { isSummaryLabel } from '../files/table';
import { mentions } from '../languages/lexicon';
import { fold } from '../names/fold';
import { partsOfLabel } from '../names/labels';
import type { Recogniser } from '../names/recogniser';
import { asksForOrder } from './best-end';
import { isMark } from './marks';
import type { Reading } from './reading';
import { sidesOf } from './samples';
import { ANSWERS_WEIGHED, isPermutation, numbersIn } from './weigh-best-end';
import type { Heading, WideColumn } from './wide-columns';
import { readWording } from './wording';

export interface Split {
  question: string;
  item: string;
}

const ITEM_BREAK = / [-–—] |[:：] ?|\? |\.|\n|_| \(|\[|—/g;

/** The ways to split "Rank the projects [Atlas]" into a question and an item, the longest item first. */
export function splitsOf(header: string): Split[] {
  const splits = [...header.matchAll(ITEM_BREAK)].slice(-12).flatMap(({ 0: mark, index }) => {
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
    ...splits,
    ...(before ? [{ question: before[1], item: before[2] }] : []),
    ...(after ? [{ question: after[2], item: after[1] }] : []),
  ];
}

/** The candidate that a header names, and the question that it asks about them. */
export function itemIn({ header, above, sample }: Heading, names: Recogniser): Split | undefined {
  const whole = { question: above, item: header };
  if (names.knowsExactly(header)) return whole;
  const isCandidate = (text: string) => names.matches(text).some(({ side }) => side);
  const opensWithName = (text: string) => names.knows(text) && names.knows(partsOfLabel(text)[0]);
  const isLabel = !header.endsWith(']') && opensWithName(header);
  // In "P2 - Beacon" the first part is no question, but in "Atlas [Nora Quill]" it is.
  const splits = splitsOf(header).filter(
    ({ question, item }) =>
      !isLabel || (isCandidate(item) && (!names.knows(question) || mentions(question, 'asking'))),
  );
  if (sample.length > 0 && !sample.some(isMark)) return splits.find(({ item }) => names.knowsExactly(item));
  const isWhole = (item: string) => !item.endsWith(']') || item.includes('[');
  return (
    splits.find(({ item }) => names.knowsExactly(item) || (isWhole(item) && opensWithName(item))) ??
    [...splits, whole].find(({ item }) => isWhole(item) && names.knows(item))
  );
}

export class GridReader {
  private readonly subjects = new Map<string, ReturnType<typeof readWording>['subject']>();

  constructor(private readonly reading: Reading) {}

  /** A column of a grid, unless its question is not about wishes. */
  columnFor({ question, item }: Split, heading: Heading): WideColumn {
    const { columns, table } = this.reading;
    const use = heading.use ?? columns.ofHeader(table, question);
    if (use === 'ignore') return { kind: 'unused', why: 'told', question };
    if (!this.subjects.has(question)) this.subjects.set(question, readWording(question).subject);
    const subject = use ? 'wanted' : this.subjects.get(question);
    if (subject === 'unwanted' || subject === 'veto') return { kind: 'unused', why: 'unwanted', question };
    const sides = sidesOf([item], this.reading.names);
    const side = sides.length === 1 ? sides[0] : this.reading.vocabulary.sideMentioned(question);
    if (subject === 'mixed' || subject === 'fact')
      return { kind: 'doubtful', about: 'subject', question, side };
    return { kind: 'grid', question, candidate: item, use, side };
  }

  /** A column that looks like the grid around it is part of it, and its unknown name must be reported. */
  withStrangers(columns: WideColumn[], headings: Heading[], headerRow: number): WideColumn[] {
    const questions = new Set(
      columns.flatMap(({ question }) => (question === undefined ? [] : fold(question))),
    );
    const matrix = [...columns.keys()].filter((index) => columns[index].question === '');
    return columns.map((column, index) => {
      if (column.kind !== 'unused' || column.why) return column;
      const split = this.strangerIn(headings[index], questions);
      if (!split || (split.question === '' && this.isDetail(index, matrix, headerRow))) return column;
      return this.columnFor(split, headings[index]);
    });
  }

  private strangerIn({ header, above, sample }: Heading, questions: Set<string>): Split | undefined {
    const { names, vocabulary } = this.reading;
    const isAsked = (question: string) => questions.has(fold(question));
    const split = splitsOf(header).find(({ question }) => question !== '' && isAsked(question));
    const marks = sample.filter(isMark).length;
    if (split && (marks > 0 || sample.length === 0)) return split;
    if (header === '' || marks * 2 <= sample.length || isSummaryLabel(header)) return undefined;
    // Numeric ids down the side of a matrix look like scores, but each comes once.
    if (new Set(sample).size === sample.length && sample.every((cell) => names.knows(cell))) return undefined;
    if (isAsked(above)) return { question: above, item: header };
    const whole = splitsOf(header).at(-1);
    return whole && vocabulary.sideMentioned(whole.question) && asksForOrder(whole.question)
      ? whole
      : undefined;
  }

  /** "Years of experience" beside a matrix: its header says so, or the ranks are complete without it. */
  private isDetail(index: number, matrix: number[], headerRow: number): boolean {
    const { table, names } = this.reading;
    const header = table.rows[headerRow][index];
    if (names.directory.near(header, ({ side }) => side !== undefined).length > 0) return false;
    if (mentions(header, 'attribute')) return true;
    const rows = table.rows
      .slice(headerRow + 1, headerRow + 1 + ANSWERS_WEIGHED)
      .filter((cells) => cells[index]);
    const ranksIn = (cells: string[], among: number[]) =>
      isPermutation(numbersIn(among.map((one) => cells[one])));
    return (
      matrix.length > 1 &&
      rows.every((cells) => ranksIn(cells, matrix)) &&
      rows.filter((cells) => ranksIn(cells, [...matrix, index])).length * 2 <= rows.length &&
      rows.some((cells) => Number(cells[index]) > matrix.length + 2)
    );
  }
}
