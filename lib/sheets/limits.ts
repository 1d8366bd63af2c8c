const MEGABYTE = 1024 * 1024;

/** A grid of 6,000 people by 2,200 candidates, the largest likely file, has 13 million cells. */
export const SHEET_LIMITS = {
  bytes: 50 * MEGABYTE,
  unpackedBytes: 250 * MEGABYTE,
  cells: 20_000_000,
  rows: 1_048_576,
};

export type SheetLimits = typeof SHEET_LIMITS;

export const inMegabytes = (bytes: number) => `${Number((bytes / MEGABYTE).toFixed(1))} MB`;

export const tooManyBytes = (limit = SHEET_LIMITS.bytes) =>
  `The file is larger than the limit of ${inMegabytes(limit)}. Split it, or remove columns that are not needed.`;

export const tooManyCells = ({ cells, rows }: SheetLimits) =>
  `The file is past the limit of ${cells.toLocaleString('en')} cells or ${rows.toLocaleString('en')} rows, counting empty ones. Split it, or remove what is not needed.`;
