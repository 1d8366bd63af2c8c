import { z } from 'zod';
import { MAX_AGENTS } from '@/lib/matching/market/types';
import { flag, id, named } from './fields';
import { paged } from './paging';

/** With `withIds`, a list also gives the ids of all that match, on every page. */
export const choosableInput = { withIds: flag.optional() };

export const choosable = <Item extends z.ZodType>(item: Item) =>
  paged(item).extend({ ids: z.array(id).optional() });

export const chosenIds = z
  .array(id)
  .min(1, 'Choose at least one')
  .max(MAX_AGENTS, `Choose at most ${MAX_AGENTS.toLocaleString('en')} at a time`)
  .overwrite((ids) => [...new Set(ids)]);

const skipReason = z.enum([
  'unknown',
  'erased',
  'yourself',
  'already-so',
  'too-many-tags',
  'inactive',
  'no-side',

  'already-in',
  'withdrawn',
  'answered',
  'no-owner',
  'no-address',
]);
export type SkipReason = z.infer<typeof skipReason>;

/** What became of a change to many at once. */
export const bulkOutcome = z.object({
  changed: z.int(),
  skipped: z.array(named.extend({ reason: skipReason })),
});
export type BulkOutcome = z.infer<typeof bulkOutcome>;
