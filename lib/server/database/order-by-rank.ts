import { Prisma } from '../generated/client';

/**
 * SQL that sorts a long table by a list made here, such as ids in the order of their names. `join` follows
 * the table's name, and `order` is the first term of ORDER BY. `column` must be this program's own text.
 */
export const orderByRank = (column: string, values: string[], isDescending: boolean) => ({
  join: Prisma.sql`LEFT JOIN unnest(${values}::text[]) WITH ORDINALITY ranked(value, rank)
    ON ranked.value = ${Prisma.raw(column)}`,
  order: Prisma.raw(`ranked.rank ${isDescending ? 'DESC' : 'ASC'} NULLS LAST`),
});
