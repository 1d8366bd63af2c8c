const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Whether a name holds the search text, whatever its case and accents. */
export function nameMatcher(search = ''): (name: string) => boolean {
  const wanted = folded(search.trim());
  return (name) => wanted === '' || folded(name).includes(wanted);
}
