import type { Side } from '@/lib/matching/market/types';
import { bounded, isTerm, mentions, patternOf, plainWords, without } from '../languages/lexicon';
import type { Reading } from './reading';
import { mentionsIn } from './respondent';
import { sidesOf } from './samples';
import { ANSWERS_WEIGHED, isPermutation, numbersIn } from './weigh-best-end';
import { holdsPreferences } from './wide-columns';
import type { WideLayout } from './wide-layout';

type Rater = 'rows' | 'columns';

const OWNERS = new RegExp(bounded(patternOf('ownerRole')), 'g');
const RATED_BY = new RegExp(`${bounded(patternOf('ratedBy'))}(?: \\S+)?$`);
const MOST_COLUMNS_WEIGHED = 30;

export function isMatrix({ columns }: WideLayout): boolean {
  const asking = columns.filter(holdsPreferences);
  return asking.length > 0 && asking.every(({ question }) => question === '');
}

/** Whether a matrix's rows rate its columns, as is usual, or the reverse. Nothing, where the evidence is divided. */
export function whoRates(
  layout: WideLayout,
  endRow: number,
  notes: string,
  reading: Reading,
): Rater | undefined {
  const grid = [...layout.columns.keys()].filter((index) => layout.columns[index].kind === 'grid');
  const columnSides = sidesOf(
    grid.map((index) => layout.headers[index]),
    reading.names,
  );
  const raterOn = (side?: Side): Rater[] =>
    side === layout.ownSide ? ['rows'] : columnSides.some((one) => one === side) ? ['columns'] : [];
  const mentioned = notes.split(';').flatMap((note) => sidesIn(note, reading));
  const ratersWho = (act: keyof (typeof mentioned)[number]) =>
    mentioned.filter((one) => one[act]).flatMap(({ side }) => raterOn(side));

  const said = new Set(ratersWho('rates'));
  if (mentions(notes, 'byColumn')) said.add('columns');
  if (mentions(notes, 'byRow')) said.add('rows');
  const shaped = raterByShape(layout, grid, endRow, reading);
  if (said.size > 1) return shaped;
  if (said.size === 1) return shaped && !said.has(shaped) ? undefined : [...said][0];
  // "Project preferences" may be theirs or about them, so it only bears out what the numbers show.
  if (shaped === 'columns') return ratersWho('side').includes('columns') ? shaped : undefined;
  return shaped ?? (ratersWho('mayRate').includes('columns') ? undefined : 'rows');
}

/** The sides that a note mentions: "Projects rank the engineers" says who rates, "Project ranking of engineers" may. */
function sidesIn(note: string, { vocabulary }: Reading) {
  const mentioned = vocabulary.mentionsIn(plainWords(note).replace(OWNERS, ' project '));
  return mentioned.map(({ side, before, after }) => {
    const other = vocabulary.mentionsIn(after).find((one) => one.side !== side);
    const between = other ? without(other.before, 'filler') : '';
    return {
      side,
      rates: isTerm(between, 'rates') || RATED_BY.test(before),
      mayRate: mentions(between, 'ratingsOf'),
    };
  });
}

/** Ranks run along whoever gives them: 1, 2, 3 in every row, or down every column. */
function raterByShape(
  { headerRow, respondent }: WideLayout,
  grid: number[],
  endRow: number,
  { table, names }: Reading,
): Rater | undefined {
  const isAnswer = (row: number) => mentionsIn(table, row, respondent).some(({ text }) => names.knows(text));
  const rows = table.rows.filter((_, row) => row > headerRow && row < endRow && isAnswer(row));
  const areRanks = (lines: string[][]) => {
    const filled = lines.map(numbersIn).filter((values) => values.length > 1);
    return filled.length > 1 && filled.every(isPermutation);
  };
  const byRow = areRanks(rows.slice(0, ANSWERS_WEIGHED).map((cells) => grid.map((index) => cells[index])));
  const byColumn = areRanks(
    grid.slice(0, MOST_COLUMNS_WEIGHED).map((index) => rows.map((cells) => cells[index])),
  );
  return byRow === byColumn ? undefined : byRow ? 'rows' : 'columns';
}
