/** An edit sends only the fields that changed, and what it `expected` each to hold. A field goes by its dotted path. */
import { AppError } from './app-error';

type Fields = Record<string, unknown>;

const isGroup = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function isSame(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
  if (!isGroup(one) || !isGroup(other)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}

const valueAt = (fields: object, path: string) =>
  path
    .split('.')
    .reduce<unknown>((at, key) => (isGroup(at) && Object.hasOwn(at, key) ? at[key] : undefined), fields);

/** What differs between two readings of a form. A list is one field. */
export function changesBetween(before: unknown, after: object): Fields {
  const changes: Fields = {};
  for (const [key, value] of Object.entries(after)) {
    const earlier = isGroup(before) ? before[key] : undefined;
    if (value === undefined || isSame(earlier, value)) continue;
    changes[key] = isGroup(value) ? changesBetween(earlier, value) : value;
  }
  return changes;
}

const pathsIn = (fields: Fields): string[] =>
  Object.entries(fields).flatMap(([key, value]) =>
    isGroup(value) ? pathsIn(value).map((path) => `${key}.${path}`) : key,
  );

/** The `expected` of these changes: what was stored, unless a refusal has `told` of a later value. */
export const expectedBy = (changes: Fields, stored: object, told: Fields): Fields =>
  Object.fromEntries(
    pathsIn(changes).map((path) => [path, path in told ? told[path] : valueAt(stored, path)]),
  );

function wordValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(wordValue).join(', ');
  return typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
}

/**
 * Refuses an edit that would overwrite a change which its sender has not seen. Call it under the row's lock.
 * `inWords` has the stored values that do not speak for themselves, such as ids.
 */
export function requireAsExpected(
  stored: object,
  changes: object,
  expected: Fields = {},
  inWords: Record<string, string | undefined> = {},
): void {
  const conflicts = Object.entries(expected).flatMap(([path, seen]) => {
    const value = valueAt(stored, path);
    if (value === undefined) {
      const message = 'There is no such field to compare.';
      throw new AppError('invalid', message, [{ path: `expected.${path}`, message }]);
    }
    // The same edit sent twice, or made by two people, loses nothing.
    if (isSame(value, seen) || isSame(value, valueAt(changes, path))) return [];
    const words = (Object.hasOwn(inWords, path) && inWords[path]) || wordValue(value);
    const news = words ? `This was changed elsewhere to “${words}”.` : 'This was emptied elsewhere.';
    return { path, message: `${news} Save again to replace that with yours.`, stored: value };
  });
  if (conflicts.length === 0) return;
  const what = conflicts.length === 1 ? 'a field was' : `${conflicts.length} fields were`;
  throw new AppError('conflict', `Nothing was saved, because ${what} changed elsewhere.`, conflicts);
}
