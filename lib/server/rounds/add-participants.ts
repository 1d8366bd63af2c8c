import { AppError } from '@/lib/domain/app-error';
import { MAX_AGENTS, type Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import type { Person, Project } from '../generated/client';
import { inBatches } from '../in-batches';

export interface Joiner {
  agentId: string;
  side: Side;
  /** The round's own number. Without it, the project's is followed. */
  seats?: number;
}

/** Everyone active on these sides who is not yet in the round. Someone with both roles joins as a manager. */
export async function everyoneOn(
  tx: Transaction,
  roundId: string,
  sides: readonly Side[],
): Promise<Joiner[]> {
  const joiners = new Map<string, Joiner>();
  for (const side of (['engineer', 'manager', 'project'] as const).filter((each) => sides.includes(each))) {
    const rows =
      side === 'project'
        ? await tx.project.findMany({ where: { active: true }, select: { id: true } })
        : await tx.person.findMany({ where: { active: true, roles: { has: side } }, select: { id: true } });
    for (const { id } of rows) joiners.set(id, { agentId: id, side });
  }
  const present = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { agentId: true },
  });
  for (const { agentId } of present) joiners.delete(agentId);
  return [...joiners.values()];
}

export function requireRoomFor(agents: number): void {
  if (agents > MAX_AGENTS)
    throw new AppError('invalid', `A round holds at most ${MAX_AGENTS} people and projects.`);
}

/** Adds agents, brings back withdrawn ones and sets seats. Returns the people who newly have to answer. */
export async function addParticipants(tx: Transaction, roundId: string, joiners: Joiner[], now: Date) {
  if (joiners.length === 0) return [];
  const people = new Map<string, Pick<Person, 'name' | 'roles'>>();
  const projects = new Map<string, Project>();
  for (const batch of inBatches(joiners)) {
    const where = { id: { in: batch.map(({ agentId }) => agentId) }, active: true };
    const select = { id: true, name: true, roles: true };
    for (const person of await tx.person.findMany({ where, select })) people.set(person.id, person);
    for (const project of await tx.project.findMany({ where })) projects.set(project.id, project);
  }
  const existing = new Map(
    (await tx.participant.findMany({ where: { roundId } })).map((row) => [row.agentId, row]),
  );

  const rows = [...new Map(joiners.map((joiner) => [joiner.agentId, joiner])).values()].map(
    ({ agentId, side, seats }) => {
      const common = { roundId, agentId, side, joinedAt: now };
      const [person, project] = [people.get(agentId), projects.get(agentId)];
      if (side === 'project' && project) {
        const own = { seats: seats ?? project.seats, hasOwnSeats: seats !== undefined };
        return { ...common, projectId: agentId, personId: project.ownerId, ...own };
      }
      if (side === 'project' || !person)
        throw new AppError('invalid', `${agentId} is not an active ${side}.`);
      if (!person.roles.includes(side))
        throw new AppError('invalid', `${person.name} does not have that role.`);
      if ((existing.get(agentId)?.side ?? side) !== side) {
        throw new AppError('conflict', `${person.name} is already on another side in this round.`);
      }
      return { ...common, personId: agentId, seats: 1, hasOwnSeats: false };
    },
  );

  const fresh = rows.filter((row) => !existing.has(row.agentId));
  requireRoomFor(existing.size + fresh.length);
  // One JSON parameter: for a company's worth of rows, createMany takes seconds.
  await tx.$executeRaw`
    INSERT INTO "Participant" ("roundId", "agentId", side, "personId", "projectId", seats, "hasOwnSeats", "joinedAt")
    SELECT "roundId", "agentId", side, "personId", "projectId", seats, "hasOwnSeats", "joinedAt"
    FROM jsonb_populate_recordset(NULL::"Participant", ${JSON.stringify(fresh)}::jsonb)`;
  const known = rows.filter((row) => existing.has(row.agentId));
  await tx.$executeRaw`
    UPDATE "Participant" a SET "personId" = n."personId", seats = n.seats, "hasOwnSeats" = n."hasOwnSeats", "withdrawnAt" = NULL
    FROM jsonb_populate_recordset(NULL::"Participant", ${JSON.stringify(known)}::jsonb) n
    WHERE a."roundId" = n."roundId" AND a."agentId" = n."agentId"`;
  return rows
    .filter((row) => existing.get(row.agentId)?.withdrawnAt !== null)
    .flatMap((row) => row.personId ?? []);
}
