/** Prisma prepares a statement without pause, and takes seconds over one for a whole company's rows. */
const BATCH_ROWS = 250;

/** For a statement a batch, between which the process answers others. */
export function* inBatches<Row>(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += BATCH_ROWS) yield rows.slice(start, start + BATCH_ROWS);
}
