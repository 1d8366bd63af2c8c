import { z } from 'zod';
import { isBlank, withoutInvisible } from '@/lib/sheets/names/invisible';
import { wordIssue } from './word-issue';

z.config({ customError: wordIssue });

/** Free text of several lines. Postgres stores neither NUL nor half a surrogate pair. */
export const text = (max: number) =>
  z
    .string()
    .trim()
    .max(max)
    .refine((value) => !/[\0\p{Surrogate}]/u.test(value), 'Holds a character that is not text');

export const line = (max: number) =>
  text(max).refine((value) => !/\p{Control}/u.test(value), 'Must be a single line');

/** A name or label. Only for input: what an earlier release stored may not pass. */
export const label = (max: number) =>
  line(max)
    .min(1)
    .refine((value) => value === '' || !isBlank(value), 'Holds only invisible characters');

export const id = z.string().regex(/^[\w-]{1,64}$/, 'Not an id');

export const named = z.object({ id, name: z.string() });

/** `detail` comes only with a name that is shared, and tells which of them this is. */
export const toldApart = named.extend({ detail: z.string().optional() });

export const instant = z.iso.datetime({ offset: true });

/** An instant to store. In UTC it must still have a year that Postgres and a reply can both write. */
export const givenInstant = instant.refine((value) => {
  const year = new Date(value).getUTCFullYear();
  return !(year < 1 || year > 9999);
}, 'Must fall in the years 1 to 9999, in UTC');

/** An address to look for. */
export const soughtEmail = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s@<>(),;:"\\\0]+@[^\s@<>(),;:"\\\0]+$/, 'Not an email address');

export const email = soughtEmail.refine(
  (value) => value === withoutInvisible(value),
  'Holds an invisible character. Type the address afresh',
);

export const skills = z.array(label(60)).max(30);

export const side = z.enum(['engineer', 'manager', 'project']);

export const timeZone = line(64).refine((zone) => {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: zone }));
  } catch {
    return false;
  }
}, 'Not a time zone, such as Europe/Berlin');

/** A boolean in a query string. */
export const flag = z.union([z.boolean(), z.stringbool()]);

/** Makes an edit conditional. See `requireAsExpected`. */
export const expected = z.record(z.string(), z.unknown()).optional().meta({
  description:
    'The values that you last read, by dotted path. If one has changed since, the edit is refused with 409.',
});

export const nothing = z.object({});

export const toInstant = (date: Date | null | undefined) => date?.toISOString() ?? null;
