import type { Profile } from '@/lib/domain/api/run-reviews';
import type { Transaction } from '../db';

/** Today's titles, skills and tags, of those who have any. The ids go as one array, as in `agentNames`. */
export async function agentProfiles(tx: Transaction, ids: Iterable<string>) {
  const wanted = [...ids];
  const rows = await tx.$queryRaw<(Profile & { id: string })[]>`
    SELECT * FROM (
      SELECT id, title, coalesce(skills, '{}') AS skills, coalesce(tags, '{}') AS tags FROM "Person"
      UNION ALL SELECT id, '', coalesce(skills, '{}'), '{}' FROM "Project"
    ) agent WHERE id = ANY(${wanted}::text[]) AND (title <> '' OR cardinality(skills || tags) > 0)`;
  return rows.length > 0 ? Object.fromEntries(rows.map(({ id, ...profile }) => [id, profile])) : undefined;
}
