/** Any column can give tags: "Office: London", or from a column of yes and no, "Clearance". */
import type { Table } from '../files/table';
import { fold } from '../names/fold';
import { PLACEHOLDER, yesOrNo } from './cell-values';

/** What one row has in one such column. With no tags, it takes away those that the column gave before. */
export interface ColumnTags {
  head: string;
  tags: string[];
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();
const headOf = (header: string) => oneLine(header).replace(/ ?[:：?？]$/, '');
const isEmpty = (cell: string) => cell === '' || PLACEHOLDER.test(cell);
const ticked = (cell: string) => /^[✓✔☑]/u.test(cell) || yesOrNo(cell);

export function tagColumnReader({ rows }: Table, headerRow: number, column: number) {
  const header = rows[headerRow][column];
  const head = headOf(header);
  const given = new Set(rows.slice(headerRow + 1).map((cells) => cells[column] ?? ''));
  const isYesOrNo = [...given].every(
    (cell) => isEmpty(cell) || cell === header || ticked(cell) !== undefined,
  );
  return (cells: string[]): ColumnTags => {
    const cell = cells[column] ?? '';
    if (isEmpty(cell)) return { head, tags: [] };
    if (isYesOrNo) return { head, tags: ticked(cell) ? [head] : [] };
    const values = cell.split(/[;\n]/).map(oneLine).filter(Boolean);
    return { head, tags: [...new Set(values)].map((value) => `${head}: ${value}`) };
  };
}

/** Whether a tag is one that a column of this header gives. */
export function isFromColumn(tag: string, header: string): boolean {
  const [text, head] = [fold(tag), fold(headOf(header))];
  return text === head || text.startsWith(`${head}: `);
}

export function withColumnTags(tags: string[], columns: ColumnTags[]): string[] {
  const others = tags.filter((tag) => !columns.some(({ head }) => isFromColumn(tag, head)));
  return [...new Set([...others, ...columns.flatMap((column) => column.tags)])];
}
