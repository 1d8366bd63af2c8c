const MARK = '/* prepared */';
const names = new Map<string, string>();

/**
 * Names the few statements that carry the mark, so that Postgres plans each once for a connection.
 * Naming them all would leak: Prisma's own SQL varies with the length of every list.
 */
export function statementName({ sql }: { sql: string }): string {
  if (!sql.startsWith(MARK)) return '';
  const name = names.get(sql) ?? `tercet_${names.size}`;
  names.set(sql, name);
  return name;
}
