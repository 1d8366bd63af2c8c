import { Prisma } from '../generated/client';

/** Text without case or accents. Most names are ASCII, and skip the costly part. */
const plain = (
  text: Prisma.Sql,
) => Prisma.sql`lower(CASE WHEN octet_length(${text}) = length(${text}) THEN ${text}
  ELSE regexp_replace(normalize(${text}, NFD), '[\u0300-\u036f]', '', 'g') END)`;

/** True for a name that holds `search`, and for every name when there is no search. */
export const nameHolds = (column: Prisma.Sql, search: string | undefined) =>
  search ? Prisma.sql`strpos(${plain(column)}, ${plain(Prisma.sql`${search}::text`)}) > 0` : Prisma.sql`true`;
