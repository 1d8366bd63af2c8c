import type { Transaction } from '../db';

/**
 * Today's names, from the roster: an amendment's joiners are in a run before they are in its round.
 * A whole market's ids go as one array, where Prisma would send a parameter for each.
 */
export async function agentNames(tx: Transaction, ids: Iterable<string>) {
  const wanted = [...ids];
  const rows =
    wanted.length === 0
      ? []
      : await tx.$queryRaw<{ id: string; name: string }[]>`
    SELECT id, name FROM "Person" WHERE id = ANY(${wanted}::text[])
    UNION ALL SELECT id, name FROM "Project" WHERE id = ANY(${wanted}::text[])`;
  const names = new Map(rows.map(({ id, name }) => [id, name]));
  return { names, named: (id: string) => ({ id, name: names.get(id) ?? id }) };
}
