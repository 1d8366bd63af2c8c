import { requireAccess, type Actor } from '@/lib/domain/actor';
import type { Named } from '@/lib/domain/api/answers';
import { detailsOf } from '@/lib/domain/namesakes';
import { db, type Transaction } from './db';
import { agentNames } from './runs/agent-names';

/**
 * Across the whole roster, so that one person has one label everywhere. Staff read these, so a clue is part of
 * a profile, or failing that the start of a work address. In SQL, which sends only the few rows that matter.
 */
async function readDetails(tx: Transaction): Promise<Map<string, string>> {
  const groups = await tx.$queryRaw<{ namesakes: Parameters<typeof detailsOf>[0] }[]>`
    SELECT jsonb_agg(jsonb_build_object('id', id, 'clues', title || skills || split_part(email, '@', 1))
      ORDER BY "createdAt", id) AS namesakes
    FROM "Person" WHERE lower(name) IN (
      SELECT lower(name) FROM "Person" WHERE "erasedAt" IS NULL GROUP BY 1 HAVING count(*) > 1)
    GROUP BY lower(name)
    UNION ALL
    SELECT jsonb_agg(jsonb_build_object('id', id, 'clues', skills || "externalId") ORDER BY "createdAt", id)
    FROM "Project" GROUP BY lower(name) HAVING count(*) > 1`;
  return new Map(groups.flatMap(({ namesakes }) => detailsOf(namesakes)));
}

/** A function that adds a `detail` to a person or a project whose name is shared. */
export async function readNamesakes(tx: Transaction) {
  const details = await readDetails(tx);
  return <Row extends Named>(row: Row): Row & { detail?: string } =>
    details.has(row.id) ? { ...row, detail: details.get(row.id) } : row;
}

/** Today's names, with a detail for each namesake. */
export async function distinctNames(tx: Transaction, ids: Iterable<string>) {
  const { named } = await agentNames(tx, ids);
  const tellApart = await readNamesakes(tx);
  return (id: string) => tellApart(named(id));
}

export async function listNamesakes(actor: Actor) {
  requireAccess(actor, 'admin');
  return { details: Object.fromEntries(await readDetails(db())) };
}
