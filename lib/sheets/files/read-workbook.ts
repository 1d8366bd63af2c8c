import { zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { tooManyCells, type SheetLimits } from '../limits';
import { UnreadableFile } from '../problems';
import { columnIndex, columnLetter, parseRange, tidy, type Table } from './table';
import { unpackWorkbook } from './unpack-workbook';

const ROW_OR_CELL = /<((?:\w{1,20}:)?)(row|c)(?=[\s/>])([^<>]*)>/g;
const UNCALCULATED =
  /<((?:\w{1,20}:)?)c (?![^<>]*t="str")[^<>]*><\1f[ >][^<]*<\/\1f>(?:<\1v ?\/>|<\1v><\/\1v>)?<\/\1c>/;

export async function readWorkbook(bytes: Uint8Array, limits: SheetLimits): Promise<Omit<Table, 'file'>[]> {
  try {
    const parts = unpackWorkbook(bytes, limits.unpackedBytes);
    if (!parts.has('xl/workbook.xml')) {
      throw new UnreadableFile(
        'This is an archive or another kind of document (such as .ods or .numbers), not an xlsx workbook. Unpack it, or save it as xlsx or CSV.',
      );
    }
    let cells = 0;
    for (const [path, content] of parts) {
      if (!content.includes('sheetData')) continue;
      const sheet = prepareSheet(content.toString('utf8'));
      cells += sheet.rows * Math.max(1, sheet.columns);
      if (cells > limits.cells || sheet.rows > limits.rows) throw new UnreadableFile(tooManyCells(limits));
      parts.set(path, Buffer.from(sheet.xml));
    }
    const looks = looksOfSheets(parts);
    const repacked = zipSync(Object.fromEntries(parts), { level: 0 });
    parts.clear();
    const sheets = await readExcelFile(repacked.buffer);
    // A chart's own sheet has no data.
    return sheets.map(({ sheet, data = [] }, index) => ({
      sheet,
      ...looks[index],
      rows: data.map((row) => row.map(cellText)),
    }));
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    const cause = error instanceof Error ? ` (${error.message.slice(0, 120)})` : '';
    throw new UnreadableFile(`The workbook is damaged or incomplete${cause}. Save it again, as xlsx or CSV.`);
  }
}

/**
 * Makes up for three habits of read-excel-file. It pads a sheet to a full rectangle, so that is measured
 * first. It reads #REF! and the like as empty, so they become text. And it needs an address on every cell.
 */
function prepareSheet(source: string) {
  const uncalculated = UNCALCULATED.exec(source);
  if (uncalculated) {
    const address = /\br="(\w+)"/.exec(uncalculated[0])?.[1] ?? 'a cell';
    throw new UnreadableFile(
      `The formula in ${address} has no saved result. Open the workbook in a spreadsheet and save it again.`,
    );
  }
  let [row, column, rows, columns] = [0, 0, 0, 0];
  const xml = source.replace(ROW_OR_CELL, (tag, prefix: string, name: string, attributes: string) => {
    const address = /\sr=["']([A-Z]*)(\d+)["']/.exec(attributes);
    if (name === 'row') {
      row = address ? Number(address[2]) : row + 1;
      rows = Math.max(rows, row);
      column = 0;
      return tag;
    }
    column = (address ? columnIndex(address[1]) : column) + 1;
    if (address) rows = Math.max(rows, Number(address[2]));
    if (!attributes.endsWith('/')) columns = Math.max(columns, column);
    const added = address ? '' : ` r="${columnLetter(column - 1)}${row}"`;
    return `<${prefix}c${added}${attributes.replace(/\st=["']e["']/, ' t="str"')}>`;
  });
  return { xml, rows, columns };
}

/** What read-excel-file does not tell: which sheets are hidden, and which cells merged. In the workbook's order. */
function looksOfSheets(parts: Map<string, Buffer>): Pick<Table, 'hidden' | 'merges'>[] {
  const tags = (path: string, name: string) =>
    parts
      .get(path)
      ?.toString('utf8')
      .match(new RegExp(`<(?:\\w{1,20}:)?${name}\\s(?:[^<>"]|"[^<"]*")*>`, 'g')) ?? [];
  const attribute = (tag: string, name: string) =>
    new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1] ?? '';
  const paths = new Map(
    tags('xl/_rels/workbook.xml.rels', 'Relationship').map((tag) => [
      attribute(tag, 'Id'),
      attribute(tag, 'Target').replace(/^(\/xl\/)?/, 'xl/'),
    ]),
  );
  return tags('xl/workbook.xml', 'sheet').map((tag) => {
    const path = paths.get(attribute(tag, 'id')) ?? '';
    return {
      hidden: /hidden/i.test(attribute(tag, 'state')),
      merges: tags(path, 'mergeCell').flatMap((merge) => parseRange(attribute(merge, 'ref')) ?? []),
    };
  });
}

function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#DATE!' : value.toISOString();
  return tidy(`${value as string | number | boolean}`);
}
