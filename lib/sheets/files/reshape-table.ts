import { isEmptyRow, type Table } from './table';

/**
 * Below the header, a merged cell's text stands in every cell that it covers. A banner that starts its row does
 * not, nor does a row that is merged only to be taller.
 */
export function withMergesFilled(table: Table, headerRow: number, keptColumns: number[] = []): Table {
  const merges = table.merges?.filter(({ top }) => top > headerRow) ?? [];
  if (merges.length === 0) return table;
  const rows = table.rows.map((cells) => [...cells]);
  const isBlankRow = table.rows.map(isEmptyRow);
  // Merges never overlap in a sound workbook, so a damaged one gets no more work than its cells allow.
  let cellsLeft = rows.length * rows[headerRow].length;
  for (const { top, left, bottom, right } of merges) {
    const text = table.rows[top]?.[left];
    if (!text || keptColumns.includes(left)) continue;
    const last = table.rows[top].findIndex(Boolean) === left ? left : Math.min(right, rows[top].length - 1);
    for (let row = top; row <= Math.min(bottom, rows.length - 1) && cellsLeft > 0; row++) {
      if (!isBlankRow[row]) rows[row].fill(text, left, last + 1);
      cellsLeft -= last + 1 - left;
    }
  }
  return { ...table, rows };
}

/** Some rows of a table, with rows and columns swapped. Places in it are still reported as the file has them. */
export function turnTable({ file, sheet, rows }: Table, from: number, to: number): Table {
  const part = rows.slice(from, to);
  const width = part.reduce((widest, cells) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 0);
  const turned = Array.from({ length: width }, (_, column) => part.map((cells) => cells[column] ?? ''));
  return { file, sheet, rows: turned, turnedAt: from };
}
