/**
 * Remembers the last few loads in this process, and lets callers who come at once share one.
 * `keepFor` gives the milliseconds for which a value may be served again.
 */
export function memoryCache<Value>(size: number, keepFor: (value: Value) => number) {
  const entries = new Map<string, { value: Promise<Value>; expiresAt: number }>();
  return (key: string, load: () => Promise<Value>): Promise<Value> => {
    let entry = entries.get(key);
    if (!entry || entry.expiresAt <= Date.now()) {
      const fresh = { value: load(), expiresAt: Infinity };
      fresh.value.then(
        (value) => (fresh.expiresAt = Date.now() + keepFor(value)),
        () => (fresh.expiresAt = 0),
      );
      entry = fresh;
    }
    // A Map keeps the order of insertion, so its first key is the one that was used longest ago.
    entries.delete(key);
    entries.set(key, entry);
    if (entries.size > size) entries.delete(entries.keys().next().value!);
    return entry.value;
  };
}
