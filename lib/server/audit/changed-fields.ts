import { isDeepStrictEqual } from 'node:util';

/** Audit details that say which of some fields an edit changed, and nothing of their values. */
export function changedFields<Row>(before: Row, after: Row, fields: readonly (keyof Row & string)[]) {
  const changed = fields.filter((field) => !isDeepStrictEqual(before[field], after[field]));
  return changed.length > 0 ? { changed } : undefined;
}
