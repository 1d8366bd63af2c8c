import { searchable } from '../name-order';

/** Whether a name holds the search text, or one of its comma-separated parts. */
export function nameMatcher(search = ''): (name: string) => boolean {
  const parts = search.split(',').map(searchable).filter(Boolean);
  return (name) => parts.length === 0 || parts.some((part) => searchable(name).includes(part));
}
