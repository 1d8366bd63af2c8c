const PREFIXES = {
  person: 'per',
  project: 'prj',
  round: 'rnd',
  seal: 'sel',
  rule: 'rul',
  run: 'run',
  sweep: 'swp',
  publication: 'pub',
  mail: 'mai',
  token: 'tok',
} as const;

const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const AGENT_ID = /\b(?:per|prj)_[0-9a-z]{12}\b/g;

/** An id that says nothing about its row but the kind. */
export function newId(kind: keyof typeof PREFIXES): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return `${PREFIXES[kind]}_${Array.from(bytes, (byte) => ALPHABET[byte % 32]).join('')}`;
}

/** Puts names for the ids in a message from the solver or the checker. */
export function withNames(message: string, names: ReadonlyMap<string, string>): string {
  return message.replace(AGENT_ID, (id) => names.get(id) ?? id);
}
