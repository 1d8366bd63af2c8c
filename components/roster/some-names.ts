const MOST_NAMED = 5;
const AND = new Intl.ListFormat('en-GB');

/** "Ann, Bo and Cy", ending in "and 12 more" where there are many. */
export function someNames(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return AND.format(more > 1 ? [...names.slice(0, MOST_NAMED), `${more.toLocaleString('en')} more`] : names);
}
