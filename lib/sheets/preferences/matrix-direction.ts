import { bounded, mentions, patternOf } from '../languages/lexicon';
import type { Reading } from './reading';
import { mentionsIn, sidesOf } from './respondent';
import { ANSWERS_WEIGHED, isPermutation, numbersIn } from './weigh-best-end';
import { holdsPreferences } from './wide-columns';
import type { WideLayout } from './wide-layout';

type Rater = 'rows' | 'columns';

const OPENS_WITH_RANKS = new RegExp(`^${bounded(patternOf('ranks'))}`);
const ENDS_WITH_BY = new RegExp(`${bounded(patternOf('by'))}(?: \\S+)?$`);
const MOST_COLUMNS_WEIGHED = 30;

export const isMatrix = ({ columns }: WideLayout) =>
  columns.filter(holdsPreferences).every(({ kind, question }) => kind === 'grid' && question === '');

/** Whether a matrix's rows rate its columns, as is usual, or the reverse. Nothing, where the evidence is divided. */
export function whoRates(
  layout: WideLayout,
  endRow: number,
  notes: string,
  reading: Reading,
): Rater | undefined {
  const { table, names, vocabulary } = reading;
  const { headerRow, headers, respondent } = layout;
  const grid = [...layout.columns.keys()].filter((index) => layout.columns[index].kind === 'grid');
  const rows = table.rows
    .slice(0, endRow)
    .filter(
      (_, row) => row > headerRow && mentionsIn(table, row, respondent).some(({ text }) => names.knows(text)),
    );
  const columnSides = sidesOf(
    grid.map((index) => headers[index]),
    names,
  ).filter((side) => side !== layout.ownSide);

  const said = new Set<Rater>();
  if (mentions(notes, 'byColumn')) said.add('columns');
  if (mentions(notes, 'byRow')) said.add('rows');
  const mentioned = notes.split(';').flatMap((note) => vocabulary.mentionsIn(note));
  const raters = mentioned.filter(
    ({ before, after }) =>
      (OPENS_WITH_RANKS.test(after) && /\p{L}/u.test(after.replace(OPENS_WITH_RANKS, ''))) ||
      ENDS_WITH_BY.test(before),
  );
  const named = new Set(
    raters.flatMap(({ side }) =>
      side === layout.ownSide ? 'rows' : columnSides.some((one) => one === side) ? 'columns' : [],
    ) as Rater[],
  );
  // "Each engineer gives a rank in each column" is settled by who gives it.
  const worded = named.size === 1 ? named : said;

  const areRanks = (lines: string[][]) => {
    const filled = lines.map(numbersIn).filter((values) => values.length > 1);
    return filled.length > 1 && filled.every(isPermutation);
  };
  const byRow = areRanks(rows.slice(0, ANSWERS_WEIGHED).map((cells) => grid.map((index) => cells[index])));
  const byColumn = areRanks(
    grid.slice(0, MOST_COLUMNS_WEIGHED).map((index) => rows.map((cells) => cells[index])),
  );
  const shaped = byRow === byColumn ? undefined : byRow ? 'rows' : 'columns';

  if (worded.size === 1) {
    const [rater] = worded;
    return shaped && shaped !== rater ? undefined : rater;
  }
  if (shaped !== 'columns') return worded.size > 1 ? shaped : 'rows';
  // "Project preferences" may be theirs or about them, so it only bears out what the numbers show.
  const isNamedForColumns = mentioned.some(({ side }) => columnSides.some((one) => one === side));
  return isNamedForColumns ? 'columns' : undefined;
}
