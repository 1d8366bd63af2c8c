import { fold, withoutAccents } from '@/lib/sheets/names/fold';

const plain = (text: string) => withoutAccents(fold(text));

/** Whether a name holds the search text, or one of its comma-separated parts, whatever its case and accents. */
export function nameMatcher(search = ''): (name: string) => boolean {
  const parts = search.split(',').map(plain).filter(Boolean);
  return (name) => parts.length === 0 || parts.some((part) => plain(name).includes(part));
}
