import { AppError, type ErrorCode } from '@/lib/domain/app-error';
import { amongPresent } from '@/lib/domain/rules/clauses';
import type { Vocabulary } from '@/lib/matching/check/word-team-findings';
import { MAX_AGENTS, type Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { Prisma, type Person, type Project } from '../generated/client';
import { inBatches } from '../in-batches';
import { termsOf } from '../rules/read-clauses';
import { inOwnWords } from '../runs/own-words';
import { handOver } from './hand-over';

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

  const refuse = async (code: ErrorCode, write: (words: Vocabulary) => string) =>
    new AppError(code, await inOwnWords(tx, roundId, write));
  const rows = [];
  for (const { agentId, side, seats } of new Map(
    joiners.map((joiner) => [joiner.agentId, joiner]),
  ).values()) {
    const common = { roundId, agentId, side, joinedAt: now };
    const [person, project, before] = [people.get(agentId), projects.get(agentId), existing.get(agentId)];
    if (side === 'project' && project) {
      const own = { seats: seats ?? project.seats, hasOwnSeats: seats !== undefined };
      rows.push({ ...common, projectId: agentId, personId: project.ownerId, ...own });
      continue;
    }
    if (side === 'project' || !person)
      throw await refuse(
        'invalid',
        ({ nameOf, sides }) => `${nameOf(agentId)} is not an active ${sides[side].singular}.`,
      );
    if (!person.roles.includes(side))
      throw new AppError('invalid', `${person.name} does not have that role.`);
    if (before && !before.withdrawnAt && before.side !== side) {
      throw await refuse(
        'conflict',
        ({ sides }) =>
          `${person.name} is already on another side in this round. Take them out of the ${sides[before.side].plural} first, and then add them to the ${sides[side].plural}.`,
      );
    }
    rows.push({ ...common, personId: agentId, seats: 1, hasOwnSeats: false });
  }

  const fresh = rows.filter((row) => !existing.has(row.agentId));
  requireRoomFor(existing.size + fresh.length);
  // One JSON parameter: for a company's worth of rows, createMany takes seconds.
  await tx.$executeRaw`
    INSERT INTO "Participant" ("roundId", "agentId", side, "personId", "projectId", seats, "hasOwnSeats", "joinedAt")
    SELECT "roundId", "agentId", side, "personId", "projectId", seats, "hasOwnSeats", "joinedAt"
    FROM jsonb_populate_recordset(NULL::"Participant", ${JSON.stringify(fresh)}::jsonb)`;
  const known = rows.filter((row) => existing.has(row.agentId));
  const knownIds = known.map(({ agentId }) => agentId);
  await handOver(tx, Prisma.sql`r.id = ${roundId} AND a."agentId" = ANY(${knownIds}::text[])`, now);
  await tx.$executeRaw`
    UPDATE "Participant" a SET side = n.side, seats = n.seats, "hasOwnSeats" = n."hasOwnSeats", "withdrawnAt" = NULL
    FROM jsonb_populate_recordset(NULL::"Participant", ${JSON.stringify(known)}::jsonb) n
    WHERE a."roundId" = n."roundId" AND a."agentId" = n."agentId"`;
  const switched = known.filter(({ agentId, side }) => existing.get(agentId)!.side !== side);
  await startAgain(
    tx,
    roundId,
    switched.map(({ agentId }) => agentId),
  );
  return rows
    .filter((row) => existing.get(row.agentId)?.withdrawnAt !== null)
    .flatMap((row) => row.personId ?? []);
}

/** Someone who changes sides loses their lists and the rules about them, which were made for the old side. */
async function startAgain(tx: Transaction, roundId: string, agentIds: string[]) {
  if (agentIds.length === 0) return;
  await tx.answer.deleteMany({ where: { roundId, agentId: { in: agentIds } } });
  for (const rule of await tx.rule.findMany({ where: { roundId, agentIds: { hasSome: agentIds } } })) {
    const [where, left] = [{ id: rule.id }, amongPresent(termsOf(rule), (id) => !agentIds.includes(id))];
    await (left ? tx.rule.update({ where, data: { agentIds: left.agentIds } }) : tx.rule.delete({ where }));
  }
}
