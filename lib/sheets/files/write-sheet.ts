import { stringify } from 'csv-stringify/sync';
import writeExcelFile from 'write-excel-file/node';
import { guardFormula } from './formula-guard';

export type SheetFormat = 'xlsx' | 'csv';
export type Cell = string | number | null | undefined;

export interface Sheet {
  name: string;
  header: string[];
  rows: Cell[][];
}

export const CONTENT_TYPES: Record<SheetFormat, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
};

/** Excel calls a workbook damaged if a cell holds more. */
const LONGEST_CELL = 32_767;

export async function writeSheet(sheet: Sheet, format: SheetFormat): Promise<Buffer> {
  return format === 'csv' ? writeCsv(sheet) : writeXlsx(sheet);
}

function writeCsv({ header, rows }: Sheet): Buffer {
  // Excel needs the byte-order mark to read UTF-8. Where it splits on semicolons, quotes keep a cell whole.
  const text = stringify([header, ...rows], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n|]/,
    cast: { string: guardFormula },
  });
  return Buffer.from(text);
}

function writeXlsx({ name, header, rows }: Sheet): Promise<Buffer> {
  const widthOf = (column: number) =>
    Math.max(header[column].length, ...rows.slice(0, 200).map((row) => String(row[column] ?? '').length));
  const headerCells = header.map((title) => ({ ...textCell(title), fontWeight: 'bold' as const }));
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? cell : cell ? textCell(cell) : null)),
  );
  return writeExcelFile([headerCells, ...cells], {
    sheet: name.replace(/[[\]:*?/\\']/g, ' ').slice(0, 31),
    columns: header.map((_, column) => ({ width: Math.min(50, widthOf(column) + 3) })),
    stickyRowsCount: 1,
  }).toBuffer();
}

/** The text format keeps what could pass for a formula or a number from becoming one when someone edits it. */
function textCell(text: string) {
  // A workbook spells special characters as _x000D_, so text that looks like that needs its own escape.
  const escaped = text.slice(0, LONGEST_CELL).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // The writer indexes its strings in a plain object, where "constructor" is already taken.
  const value = escaped in {} ? `_x00${escaped.charCodeAt(0).toString(16)}_${escaped.slice(1)}` : escaped;
  return /^\p{L}/u.test(text) ? { value, type: String } : { value, type: String, format: '@' };
}
