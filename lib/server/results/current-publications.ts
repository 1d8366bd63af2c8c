import type { NamedTeam, PublishedRound } from '@/lib/domain/api/results';
import { byName } from '@/lib/domain/name-order';
import { db } from '../db';
import { toldApartAs } from './cards';

export interface CurrentPublication {
  id: string;
  runId: string;
  closedAt: Date;
  round: PublishedRound;
}

/** All that staff may see of outcomes. The round closed last comes first, however late another was amended. */
export async function currentPublications(): Promise<CurrentPublication[]> {
  const rounds = await db().round.findMany({
    where: { publications: { some: { state: 'current' } } },
    select: { id: true, name: true, closedAt: true, publications: { orderBy: { version: 'desc' } } },
    orderBy: [{ closedAt: 'desc' }, { id: 'asc' }],
  });
  return rounds.map(({ id, name, closedAt, publications: [current, previous] }) => ({
    id: current.id,
    runId: current.runId,
    closedAt: closedAt ?? current.publishedAt,
    round: {
      id,
      name,
      version: current.version,
      publishedAt: current.publishedAt.toISOString(),
      amended: previous?.state === 'superseded',
    },
  }));
}

/** A publication's teams under the names of the day, in the order of their projects' names. */
export async function readTeams(publicationId: string): Promise<NamedTeam[]> {
  const rows = await db().placement.findMany({
    where: { publicationId, projectId: { not: null } },
    select: { agentId: true, name: true, detail: true, side: true, projectId: true, managerId: true },
    orderBy: { agentId: 'asc' },
  });
  rows.sort(byName);
  const named = new Map(rows.map((row) => [row.agentId, toldApartAs(row.agentId, row)]));

  const teams = new Map<string, NamedTeam>();
  // A manager's own row names only one of their projects, so the projects' rows say who leads.
  for (const { agentId, managerId } of rows) {
    if (managerId)
      teams.set(agentId, { project: named.get(agentId)!, manager: named.get(managerId)!, engineers: [] });
  }
  for (const { agentId, side, projectId } of rows) {
    if (side === 'engineer') teams.get(projectId!)!.engineers.push(named.get(agentId)!);
  }
  return [...teams.values()];
}
