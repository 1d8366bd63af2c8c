import type { Shape } from '../choices';
import { likeliestHeaderRow, placeIn, type Table } from '../files/table';
import { addTo } from '../names/directory';
import { fold } from '../names/fold';
import { quote } from '../problems';
import { keyOf } from '../told';
import type { Layout } from './find-layout';
import type { LongLayout } from './long-layout';
import type { Reading, UnderstoodColumn, UnderstoodTable } from './reading';
import type { IdentityColumn } from './respondent';
import { sampleOf } from './samples';
import type { Scale } from './scale';
import { findTimeColumn } from './timestamps';
import { holdsPreferences, type Doubt, type Omission, type WideColumn } from './wide-columns';

const NOT_USED = 'Not used';
const NOTHING_FOUND = 'No preferences were found here.';
const MOST_UNUSED_SHOWN = 100;
const SHAPES: Record<Shape, string> = {
  grid: 'a survey grid, with a column for each candidate',
  matrix: 'a matrix in which each row rates the columns',
  'choice-columns': 'a column for each choice',
  'ranking-cells': 'a whole list in each cell',
  'row-per-choice': 'one row for each choice',
};
const OMISSIONS: Record<Omission, string> = {
  unwanted: 'Not used: it asks what people do not want',
  fact: 'Not used: it does not ask for a wish',
  'own-side': 'Not used: people do not choose from their own side',
  covered: 'Not used: another question gives this list',
  told: 'Not used, as you said',
};
const DOUBTS: Record<Doubt, (header: string) => string> = {
  subject: (header) =>
    `It is not clear whether ${header} asks what people want. Say what it holds, or ignore it.`,
  order: (header) =>
    `It is not clear whether the names under ${header} are best first, worst first or all equal.`,
  place: (header) => `It is not clear which place in the order ${header} asks for, if any.`,
};

const isAmong = (columns: IdentityColumn[], index: number) =>
  columns.some(({ column, lastNameColumn }) => index === column || index === lastNameColumn);

/** Says in words how each column was read, and reports those that were passed over, in doubt or read on a hunch. */
export function describeLayout(
  layout: Layout,
  scales: Map<number, Scale>,
  reading: Reading,
): UnderstoodTable {
  const { table, log } = reading;
  const { headers, headerRow, uses } = layout;
  const wideAt = (index: number) => (layout.kind === 'wide' ? layout.columns[index] : undefined);
  const timeColumn = layout.kind === 'wide' ? findTimeColumn(table, layout) : undefined;
  const questions = new Map<Scale | string | number, number[]>();
  for (const index of headers.keys()) {
    const wide = wideAt(index);
    const shared = wide?.question === undefined ? index : JSON.stringify({ ...wide, side: null });
    addTo(questions, scales.get(index) ?? shared, index);
  }
  const titles = [...questions.values()].map(([index]) => wideAt(index)?.question ?? headers[index]);
  const keyFor = keysAmong(titles, table, headerRow);

  const passedOver: string[] = [];
  const columns = [...questions.values()].flatMap((indexes, position): UnderstoodColumn[] => {
    const [[index], header] = [indexes, titles[position]];
    const [wide, scale, place] = [wideAt(index), scales.get(index), placeIn(table, headerRow, index)];
    const hasContent = indexes.some((one) => sampleOf(table, headerRow, one).length > 0);
    if (!header && !hasContent && !scale) return [];
    const role = isAmong(layout.respondent, index)
      ? 'Who answered'
      : index === timeColumn?.column && timeColumn.sure
        ? 'When they answered'
        : layout.kind === 'long'
          ? longMeaning(layout, index)
          : index === layout.projectColumn
            ? "What an owner's answer is for"
            : undefined;
    const meaning = scale?.meaning ?? role ?? wideMeaning(wide);
    const used = scale !== undefined || role !== undefined || (wide !== undefined && holdsPreferences(wide));
    const entry = { ...keyFor(header, indexes), header, meaning, used };
    const shown = header ? quote(header) : entry.column;

    const use = scale?.source.use ?? uses[index];
    const fitsUse = scale ? ['rank', 'score', 'veto'].includes(String(use)) : used && use !== 'score';
    if (use && use !== 'ignore' && hasContent && !fitsUse) {
      log.error(place, `${shown} cannot be read as you said. Check what it and the other columns hold.`, {
        kind: 'columns',
      });
    } else if (wide?.kind === 'doubtful') {
      log.error(place, DOUBTS[wide.about](shown), { kind: 'columns' });
    } else if (!used) {
      const isExpected = wide
        ? wide.kind === 'bookkeeping' || (wide.kind === 'unused' && wide.why === 'told')
        : (use ?? /^(side|list)$/i.test(header));
      if (hasContent && !isExpected) passedOver.push(shown);
    } else if (wide && 'hunch' in wide && wide.hunch) {
      log.warn(
        place,
        `${shown} does not say that it asks for an order. It is read as: ${meaning.toLowerCase()}.`,
        { kind: 'columns' },
      );
    }
    const isScale = wide?.question !== undefined || scale;
    return [{ ...entry, ...(isScale && { scale: scale?.isOpen ? 'open' : 'settled' }) }];
  });
  if (passedOver.length > 0) {
    const more = passedOver.length > 12 ? ` and ${passedOver.length - 12} more` : '';
    log.warn(placeIn(table, headerRow), `Columns not used: ${passedOver.slice(0, 12).join(', ')}${more}.`);
  }
  const shape = shapeOf(layout);
  return {
    ...outlineOf(table, headerRow),
    shape,
    summary: shape ? summaryOf(shape, table, headerRow) : NOTHING_FOUND,
    columns: columns.filter(({ used }, position) => used || position < MOST_UNUSED_SHOWN),
  };
}

/** The likeliest header of a sheet that was not understood, so that the user can say what its columns hold. */
export function describeUnknown(table: Table): UnderstoodTable {
  const row = likeliestHeaderRow(table);
  const headers = table.rows[row].slice(0, MOST_UNUSED_SHOWN);
  const keyFor = keysAmong(headers, table, row);
  const columns = headers.flatMap((header, index) =>
    header ? { ...keyFor(header, [index]), header, meaning: NOT_USED, used: false } : [],
  );
  return { ...outlineOf(table, row), summary: NOTHING_FOUND, columns };
}

const outlineOf = (table: Table, headerRow: number) => ({
  file: table.file,
  sheet: table.sheet,
  key: keyOf(table),
  headerRow: (table.turnedAt ?? headerRow) + 1,
});

/** Where some columns are, and their key: their header if no other has it, and else its cells. */
function keysAmong(titles: string[], table: Table, headerRow: number) {
  const folded = titles.map(fold);
  return (title: string, indexes: number[]) => {
    const ends = [...new Set([indexes[0], indexes.at(-1)])].map((index) => placeIn(table, headerRow, index));
    const isUnique = title !== '' && folded.indexOf(fold(title)) === folded.lastIndexOf(fold(title));
    const cells = ends.map(({ column, row }) => `${column}${row}`).join(':');
    return {
      column: ends.map(({ column, row }) => (table.turnedAt === undefined ? column : row)).join('–'),
      key: `${keyOf(table)}!${isUnique ? title : cells}`,
    };
  };
}

function summaryOf(shape: Shape, { turnedAt }: Table, headerRow: number): string {
  if (turnedAt === undefined) return `Read as ${SHAPES[shape]}. The header is in row ${headerRow + 1}.`;
  return `Turned round: each column is one answer, from whoever row ${turnedAt + 1} names.`;
}

function wideMeaning(column: WideColumn | undefined): string {
  if (column?.kind === 'choice') return `Choice number ${column.position}`;
  if (column?.kind === 'ranking') return 'Names, best first';
  if (column?.kind === 'reversed') return 'Names, worst first';
  if (column?.kind === 'ticked') return 'Names, all equally good';
  if (column?.kind === 'veto') return 'Names to rule out';
  if (column?.kind === 'doubtful') return 'Not clear yet';
  return column?.kind === 'unused' && column.why ? OMISSIONS[column.why] : NOT_USED;
}

function longMeaning(layout: LongLayout, index: number): string | undefined {
  if (isAmong(layout.choice, index)) return 'The choice';
  if (isAmong(layout.partner, index)) return 'The other half of a pair';
  if (index === layout.kindColumn) return 'What the row holds';
  if (index === layout.satisfactionColumn) return "A combination's satisfaction";
  return index === layout.balanceColumn ? 'The balance between the two lists' : undefined;
}

function shapeOf(layout: Layout): Shape | undefined {
  if (layout.kind === 'long') return 'row-per-choice';
  const grid = layout.columns.find((column) => column.kind === 'grid');
  if (grid) return grid.question ? 'grid' : 'matrix';
  if (layout.columns.some(({ kind }) => kind === 'choice')) return 'choice-columns';
  return layout.columns.some(holdsPreferences) ? 'ranking-cells' : undefined;
}
