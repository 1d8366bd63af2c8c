import { z } from 'zod';

// Zod probes for `eval` to speed itself up, which a page's content security policy would report.
if (typeof window !== 'undefined') z.config({ jitless: true });

/** Free text of several lines. Postgres stores neither NUL nor half a surrogate pair. */
export const text = (max: number) =>
  z
    .string()
    .trim()
    .max(max)
    .refine((value) => !/[\0\p{Surrogate}]/u.test(value), 'Holds a character that is not text');

export const line = (max: number) =>
  text(max).refine((value) => !/\p{Control}/u.test(value), 'Must be a single line');

export const id = z.string().regex(/^[\w-]{1,64}$/, 'Not an id');

export const named = z.object({ id, name: z.string() });

export const instant = z.iso.datetime({ offset: true });

export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s@<>(),;:"\\\0]+@[^\s@<>(),;:"\\\0]+$/, 'Not an email address');

export const skills = z.array(line(60).min(1)).max(30);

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

export const nothing = z.object({});

export const toInstant = (date: Date | null | undefined) => date?.toISOString() ?? null;
