import type { Actor } from '@/lib/domain/actor';
import { shownNeeds } from '@/lib/domain/rules/shown-needs';
import type { Circle } from '@/lib/domain/suggestions';
import { db } from '../db';
import { currentPublications } from '../results/current-publications';
import { ownPlacements } from '../results/own-placements';
import { readClausesAbout } from '../rules/read-clauses';
import type { StoredAnswer } from './stored-answer';

/** The reader's own teams in published rounds, which their result pages show them anyway. */
async function ownTeams(actor: Actor) {
  const placements = await ownPlacements(actor);
  const rows = await db().placement.findMany({
    where: {
      OR: placements.map(({ publicationId, projectIds }) => ({
        publicationId,
        projectId: { in: projectIds },
      })),
    },
    select: { publicationId: true, agentId: true, projectId: true, managerId: true },
  });
  return placements.map(({ id, publicationId, projectIds }) => ({
    agentId: id,
    publicationId,
    memberIds: rows
      .filter((row) => row.publicationId === publicationId && projectIds.includes(row.projectId!))
      .flatMap(({ agentId, managerId }) => (managerId ? [agentId, managerId] : [agentId])),
  }));
}

/** The team that HR has put this agent on since the last publication, if any. */
async function givenTeam({ agentId, side }: StoredAnswer, since: string | undefined) {
  const isFresh = { presentSince: { gt: since ?? new Date(0) } };
  const projectId =
    side === 'project'
      ? agentId
      : (await db().person.findFirst({ where: { id: agentId, ...isFresh } }))?.presentProjectId;
  if (!projectId) return null;
  const members = await db().person.findMany({
    where: { presentProjectId: projectId, ...isFresh },
    select: { id: true },
  });
  return members.length > 0 ? [projectId, ...members.map(({ id }) => id)] : null;
}

export async function readCircle(actor: Actor, part: StoredAnswer): Promise<Circle> {
  const [teams, publications, reader] = await Promise.all([
    ownTeams(actor),
    currentPublications(),
    db().person.findUniqueOrThrow({ where: { id: actor.id }, select: { skills: true } }),
  ]);
  const teamIn = (id?: string) =>
    teams.find((team) => team.agentId === part.agentId && team.publicationId === id);
  const latest = publications.find(({ id }) => teamIn(id));
  const presentTeam =
    (await givenTeam(part, latest?.round.publishedAt)) ?? teamIn(latest?.id)?.memberIds ?? [];
  const projects = await db().project.findMany({
    where: { id: { in: [part.agentId, ...presentTeam] } },
    select: { id: true, skills: true },
  });
  const clauses = await readClausesAbout(
    db(),
    part.roundId,
    projects.map(({ id }) => id),
  );
  const neededBy = (id: string) =>
    shownNeeds(clauses, id, part.seats).needs.flatMap(({ bound, name }) => (bound === 'at-most' ? [] : name));
  return {
    presentTeam: new Set(presentTeam),
    pastTeams: new Set(teams.flatMap(({ memberIds }) => memberIds)),
    projectSkills: projects.flatMap(({ id, skills }) => [...skills, ...neededBy(id)]),
    ownSkills: reader.skills,
  };
}
