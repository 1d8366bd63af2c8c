import type { BulkOutcome, SkipReason } from './api/bulk';

/** Parts the chosen ids into the rows to change and those to skip. `rows` may hold others too. */
export function siftChosen<Row extends { id: string; name: string }>(
  ids: string[],
  rows: Row[],
  reasonToSkip: (row: Row) => SkipReason | undefined,
): { taken: Row[]; outcome: BulkOutcome } {
  const rowOf = new Map(rows.map((row) => [row.id, row]));
  const taken: Row[] = [];
  const skipped: BulkOutcome['skipped'] = [];
  for (const id of ids) {
    const row = rowOf.get(id);
    const reason = row ? reasonToSkip(row) : 'unknown';
    if (reason) skipped.push({ id, name: row?.name ?? id, reason });
    else taken.push(row!);
  }
  return { taken, outcome: { changed: taken.length, skipped } };
}
