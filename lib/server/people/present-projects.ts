import type { Transaction } from '../db';

interface Given {
  id: string;
  presentProjectId: string | null;
}

/** The present project that HR gave each of these people, unless a later publication has outdated it. */
export async function presentProjectsOf(tx: Transaction, people: Given[]) {
  const present = new Map<string, { id: string; name: string }>();
  const given = people.filter(({ presentProjectId }) => presentProjectId);
  if (given.length === 0) return present;
  const ids = given.map(({ id }) => id);
  const rows = await tx.$queryRaw<{ personId: string; id: string; name: string }[]>`
    SELECT p.id AS "personId", j.id, j.name FROM "Person" p JOIN "Project" j ON j.id = p."presentProjectId"
    WHERE p.id = ANY(${ids}::text[]) AND NOT EXISTS (
      SELECT FROM "Placement" a JOIN "Publication" v ON v.id = a."publicationId"
      WHERE a."agentId" = p.id AND v.state = 'current' AND v."publishedAt" > p."presentSince")`;
  for (const { personId, ...project } of rows) present.set(personId, project);
  return present;
}
