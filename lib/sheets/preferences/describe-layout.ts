import type { Shape } from '../choices';
import { columnLetter, placeIn, possibleHeaderRows } from '../files/table';
import { quote } from '../problems';
import type { Layout } from './find-layout';
import type { LongLayout } from './long-layout';
import type { Reading, UnderstoodTable } from './reading';
import { sampleOf, type IdentityColumn } from './respondent';
import type { Scale } from './scale';
import { findTimeColumn } from './timestamps';
import type { WideLayout } from './wide-layout';

const NOT_USED = 'Not used';
const MOST_SHOWN = 100;
const isAmong = (columns: IdentityColumn[], index: number) =>
  columns.some(({ column, lastNameColumn }) => index === column || index === lastNameColumn);

/** Says in words how each column was read, and warns of those that were passed over or read on a hunch. */
export function describeLayout(
  layout: Layout,
  scales: Map<number, Scale>,
  reading: Reading,
): UnderstoodTable {
  const { table, log } = reading;
  const { headers, headerRow } = layout;
  const columns: UnderstoodTable['columns'] = [];
  const entryOfScale = new Map<Scale, UnderstoodTable['columns'][number]>();
  const passedOver: string[] = [];
  headers.forEach((header, index) => {
    const [letter, scale] = [columnLetter(index), scales.get(index)];
    const shared = scale && entryOfScale.get(scale);
    if (shared) return void (shared.column = `${shared.column.split('–')[0]}–${letter}`);
    const wide = layout.kind === 'wide' ? layout.columns[index] : undefined;
    const meaning = isAmong(layout.respondent, index)
      ? 'Who answered'
      : scale
        ? `Ranks or scores: ${scale.meaning}`
        : layout.kind === 'wide'
          ? wideMeaning(layout, index)
          : longMeaning(layout, index);
    const entry = {
      column: letter,
      header: wide?.kind === 'grid' ? wide.question : header,
      meaning,
      used: meaning !== NOT_USED,
    };
    const hasContent = sampleOf(table, headerRow, index).length > 0;
    if (header || hasContent) columns.push(entry);
    if (scale) entryOfScale.set(scale, entry);

    const isExpected = wide
      ? wide.kind === 'bookkeeping'
      : /^(side|list)$/i.test(header) || reading.useOf(header);
    if (!entry.used && hasContent && !isExpected) passedOver.push(header ? quote(header) : letter);
    const place = placeIn(table, headerRow, index);
    if (wide?.kind === 'ranking' && !wide.sure) {
      log.warn(
        place,
        `${quote(header)} does not say that it asks for an order. Its names are read as best first.`,
      );
    } else if (wide?.kind === 'ticked') {
      log.warn(place, `${quote(header)} asks for ticks, so its names are read as equally good.`);
    }
  });
  if (passedOver.length > 0) {
    const more = passedOver.length > 12 ? ` and ${passedOver.length - 12} more` : '';
    log.warn(placeIn(table, headerRow), `Columns not used: ${passedOver.slice(0, 12).join(', ')}${more}.`);
  }
  return {
    file: table.file,
    sheet: table.sheet,
    headerRow: headerRow + 1,
    shape: shapeOf(layout),
    columns: columns.slice(0, MOST_SHOWN),
  };
}

/** The likeliest header of a sheet that was not understood, so that the user can say what its columns hold. */
export function describeUnknown({ table }: Reading): UnderstoodTable {
  const width = (row: number) => table.rows[row].filter(Boolean).length;
  const [row] = possibleHeaderRows(table).sort((a, b) => width(b) - width(a));
  const columns = table.rows[row].flatMap((header, index) =>
    header ? { column: columnLetter(index), header, meaning: NOT_USED, used: false } : [],
  );
  return { file: table.file, sheet: table.sheet, headerRow: row + 1, columns: columns.slice(0, MOST_SHOWN) };
}

function wideMeaning({ columns, projectColumn, headers }: WideLayout, index: number): string {
  const column = columns[index];
  if (index === projectColumn) return "What an owner's answer is for";
  if (column.kind === 'bookkeeping' && index === findTimeColumn(headers)) return 'When they answered';
  if (column.kind === 'choice') return `Choice number ${column.position}`;
  if (column.kind === 'ranking') return 'Names, best first';
  if (column.kind === 'ticked') return 'Names, all equally good';
  return column.kind === 'veto' ? 'Names to rule out' : NOT_USED;
}

function longMeaning(layout: LongLayout, index: number): string {
  if (isAmong(layout.choice, index)) return 'The choice';
  if (isAmong(layout.partner, index)) return 'The other half of a pair';
  if (index === layout.kindColumn) return 'What the row holds';
  if (index === layout.satisfactionColumn) return "A combination's satisfaction";
  return index === layout.balanceColumn ? 'The balance between the two lists' : NOT_USED;
}

function shapeOf(layout: Layout): Shape {
  if (layout.kind === 'long') return 'row-per-choice';
  const grid = layout.columns.find((column) => column.kind === 'grid');
  if (grid) return grid.question ? 'grid' : 'matrix';
  return layout.columns.some(({ kind }) => kind === 'choice') ? 'choice-columns' : 'ranking-cells';
}
