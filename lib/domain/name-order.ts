import { fold, withoutAccents } from '@/lib/sheets/names/fold';

export const alphabetically = new Intl.Collator('en', { numeric: true }).compare;

export const byName = (one: { name: string }, other: { name: string }) =>
  alphabetically(one.name, other.name);

/** Text as a search compares it, so that "chloe" finds Chloé. */
export const searchable = (text: string) => withoutAccents(fold(text));
