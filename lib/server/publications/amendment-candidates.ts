import { requireAccess, type Actor } from '@/lib/domain/actor';
import { byName } from '@/lib/domain/name-order';
import { append } from '@/lib/matching/check/append';
import type { Side, Preferences } from '@/lib/matching/market/types';
import { db, fromJson, type Transaction } from '../db';
import { readParticipants } from '../rounds/read-participants';
import { readRound } from '../rounds/round-view';
import { agentNames } from '../runs/agent-names';

/** An answer that could be carried over, and who gave it. An import for a project with no owner is under the project's id. */
interface EarlierAnswer {
  agentId: string;
  side: Side;
  giverId: string;
  roundId: string;
  roundName: string;
}

/** The best to carry over comes last: this round's own answer, or else the latest. */
const earlierAnswersOf = (tx: Transaction, roundId: string, agentIds: string[]) => tx.$queryRaw<
  EarlierAnswer[]
>`
    SELECT a."agentId", a.side::text, coalesce(given."ownerId", a."personId", a."agentId") AS "giverId",
      r.id AS "roundId", r.name AS "roundName"
    FROM (SELECT "roundId", "agentId", NULL AS "ownerId", "updatedAt" AS at FROM "Answer"
      UNION ALL SELECT "roundId", "agentId", "ownerId", "savedAt" FROM "FormerOwner" WHERE preferences <> '{}') given
    JOIN "Participant" a USING ("roundId", "agentId") JOIN "Round" r ON r.id = a."roundId"
    WHERE a."agentId" = ANY(${agentIds}::text[]) AND r.state <> 'cancelled'
    ORDER BY r.id = ${roundId}, given.at`;

export async function readEarlierAnswer(tx: Transaction, { roundId, agentId, giverId }: EarlierAnswer) {
  const row =
    (await tx.formerOwner.findFirst({ where: { roundId, agentId, ownerId: giverId } })) ??
    (await tx.answer.findFirstOrThrow({ where: { roundId, agentId } }));
  return fromJson<Preferences>(row.preferences);
}

/** Who could join, once for each side open to them. A former owner's answer is never a project's `own`. */
export async function outsidersOf(tx: Transaction, roundId: string) {
  const people = await tx.person.findMany({
    where: { active: true },
    select: { id: true, name: true, roles: true },
  });
  const projects = await tx.project.findMany({
    where: { active: true },
    select: { id: true, name: true, seats: true, ownerId: true },
  });
  const members = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { agentId: true },
  });
  const inRound = new Set(members.map(({ agentId }) => agentId));
  const outsiders = [
    ...people.flatMap(({ id, name, roles }) =>
      roles
        .filter((role) => role === 'engineer' || role === 'manager')
        .map((side) => ({ id, name, side, seats: 1, giverId: id })),
    ),
    ...projects.map(({ ownerId, ...project }) => ({
      ...project,
      side: 'project' as const,
      giverId: ownerId ?? project.id,
    })),
  ].filter(({ id }) => !inRound.has(id));

  const earlier = new Map<string, EarlierAnswer[]>();
  for (const answer of await earlierAnswersOf(
    tx,
    roundId,
    outsiders.map(({ id }) => id),
  ))
    append(earlier, `${answer.agentId} ${answer.side}`, answer);
  return outsiders.map((outsider) => {
    const answers = earlier.get(`${outsider.id} ${outsider.side}`) ?? [];
    const own = answers.findLast(({ giverId }) => giverId === outsider.giverId);
    return { ...outsider, own, answeredIn: own?.roundName ?? null, former: own ? undefined : answers.at(-1) };
  });
}

export async function listAmendmentCandidates(actor: Actor, input: { roundId: string }) {
  requireAccess(actor, 'admin');
  const { id: roundId } = await readRound(db(), input.roundId);
  const members = (await readParticipants(db(), roundId))
    .filter(({ status }) => status !== 'withdrawn')
    .map(({ agentId, name, side, active }) => ({ id: agentId, name, side, active }));
  const outsiders = (await outsidersOf(db(), roundId)).sort(byName);
  const { named } = await agentNames(
    db(),
    outsiders.flatMap(({ former }) => former?.giverId ?? []),
  );
  return {
    members,
    outsiders: outsiders.map(({ id, name, side, answeredIn, former }) => ({
      ...{ id, name, side, answeredIn },
      formerAnswer: former && {
        ownerName: former.giverId === id ? null : named(former.giverId).name,
        answeredIn: former.roundName,
      },
    })),
  };
}
