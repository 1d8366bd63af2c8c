import { saysNothing } from '@/lib/domain/answer-contents';
import type { ParticipantStatus } from '@/lib/domain/api/participants';
import { byName } from '@/lib/domain/name-order';
import type { Preferences } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';

/** A round's answers, by agent. Reading them apart is quicker than as a relation of thousands of rows. */
export async function answersIn(tx: Transaction, roundId: string) {
  const rows = await tx.answer.findMany({
    where: { roundId },
    select: { agentId: true, preferences: true, confirmedAt: true, updatedAt: true },
  });
  return new Map(
    rows.map((row) => [row.agentId, { ...row, preferences: fromJson<Preferences>(row.preferences) }]),
  );
}

export type Answers = Awaited<ReturnType<typeof answersIn>>;

export function statusOf(answer?: { preferences: Preferences; confirmedAt: Date | null } | null) {
  if (answer?.confirmedAt) return 'confirmed';
  return !answer || saysNothing(answer.preferences) ? 'silent' : 'saved';
}

/** Everyone in a round, the withdrawn too, under today's names. */
export async function readParticipants(tx: Transaction, roundId: string, alreadyRead?: Answers) {
  const rows = await tx.participant.findMany({
    where: { roundId },
    select: { agentId: true, side: true, personId: true, seats: true, withdrawnAt: true },
    orderBy: { agentId: 'asc' },
  });
  const inRound = {
    where: { participants: { some: { roundId } } },
    select: { id: true, name: true, skills: true, active: true },
  };
  const roster = [...(await tx.person.findMany(inRound)), ...(await tx.project.findMany(inRound))];
  const onRoster = new Map(roster.map(({ id, ...facts }) => [id, facts]));
  const answers = alreadyRead ?? (await answersIn(tx, roundId));
  return rows
    .map(({ withdrawnAt, ...row }) => {
      const answer = answers.get(row.agentId);
      const status: ParticipantStatus = withdrawnAt ? 'withdrawn' : statusOf(answer);
      const personName = row.personId && onRoster.get(row.personId)!.name;
      return {
        ...row,
        ...onRoster.get(row.agentId)!,
        personName,
        status,
        savedAt: answer?.updatedAt ?? null,
      };
    })
    .sort(byName);
}

/** The people who answer in a round, for themselves or for a project. */
export async function peopleInRound(tx: Transaction, roundId: string): Promise<string[]> {
  const rows = await tx.participant.findMany({
    where: { roundId, withdrawnAt: null },
    select: { personId: true },
  });
  return rows.flatMap((row) => row.personId ?? []);
}
