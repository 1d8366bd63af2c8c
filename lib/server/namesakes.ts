import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { Named } from '@/lib/domain/api/answers';
import { detailsOf } from '@/lib/domain/namesakes';
import { db, type Transaction } from './db';
import { Prisma } from './generated/client';
import { agentNames } from './runs/agent-names';

/** As much of a description as fits beside a name. */
const OPENING_LENGTH = 30;

/**
 * Across the whole roster, so that one person has one label everywhere. For staff a clue is part of a profile,
 * and only an admin's can be an address or a roster id. In SQL, which sends only the few rows that matter.
 */
async function readDetails(tx: Transaction, reader: 'staff' | 'admin', names?: string[]) {
  const isAsked = names
    ? Prisma.sql`lower(name) IN (SELECT lower(unnest(${names}::text[])))`
    : Prisma.sql`true`;
  const groups = await tx.$queryRaw<{ namesakes: Parameters<typeof detailsOf>[0] }[]>`
    WITH namesake AS (
      SELECT 'person' AS kind, id, name, "createdAt", title || skills AS shown, about, coalesce(email, "externalId") AS private
      FROM "Person" WHERE "erasedAt" IS NULL AND ${isAsked}
      UNION ALL SELECT 'project', id, name, "createdAt", skills, description, "externalId"
      FROM "Project" WHERE ${isAsked})
    SELECT jsonb_agg(jsonb_build_object('id', id, 'clues', shown
      || CASE WHEN ${reader === 'admin'} THEN private END
      || CASE WHEN length(about) > ${OPENING_LENGTH} THEN left(about, ${OPENING_LENGTH}) || '…' ELSE about END
    ) ORDER BY "createdAt", id) AS namesakes
    FROM namesake GROUP BY kind, lower(name) HAVING count(*) > 1`;
  return new Map(groups.flatMap(({ namesakes }) => detailsOf(namesakes)));
}

/** A function that adds a `detail` to a person or a project whose name is shared. `names` spares reading the rest. */
export async function readNamesakes(tx: Transaction, names?: string[]) {
  const details = await readDetails(tx, 'staff', names);
  return <Row extends Named>(row: Row): Row & { detail?: string } =>
    details.has(row.id) ? { ...row, detail: details.get(row.id) } : row;
}

/** Today's names, with a detail for each namesake. */
export async function distinctNames(tx: Transaction, ids: Iterable<string>) {
  const { names, named } = await agentNames(tx, ids);
  const tellApart = await readNamesakes(tx, [...names.values()]);
  return (id: string) => tellApart(named(id));
}

export async function listNamesakes(actor: Actor) {
  requireAccess(actor, 'admin');
  return { details: Object.fromEntries(await readDetails(db(), 'admin')) };
}
