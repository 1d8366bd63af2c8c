import { mentionedIds, partnerSides } from '@/lib/domain/answer-contents';
import type { AgentInRound, Answer, Named } from '@/lib/domain/api/answers';
import { toInstant } from '@/lib/domain/api/fields';
import { found } from '@/lib/domain/app-error';
import { preferencesWithin } from '@/lib/domain/preferences';
import { takesAnswers, type RoundState } from '@/lib/domain/round-state';
import type { Preferences, Settings, Side } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { Prisma } from '../generated/client';

interface AnswerRow {
  roundName: string;
  description: string;
  state: RoundState;
  closesAt: Date | null;
  maxVetoes: number;
  settings: Settings;
  name: string;
  side: Side;
  withdrawnAt: Date | null;
  preferences: Preferences | null;
  version: number | null;
  source: Answer['source'] | null;
  updatedAt: Date | null;
  confirmedAt: Date | null;
  counts: Partial<Record<Side, number>> | null;
}

/** Limits a query of participant `a` in round `r` to those the actor answers for. Staff never see a draft. */
export const answeredBy = (actor: { id: string | Prisma.Sql }) =>
  Prisma.sql`a."personId" = ${actor.id} AND r.state <> 'draft'`;

/** Those who are named, with their side if they are still in the round. */
function readMentioned(tx: Transaction, roundId: string, preferences: Preferences) {
  return tx.$queryRaw<(Named & { side: Side | null })[]>`
    SELECT wanted.id, coalesce(j.name, p.name, wanted.id) AS name, a.side::text
    FROM unnest(${mentionedIds(preferences)}::text[]) AS wanted(id)
    LEFT JOIN "Participant" a ON a."roundId" = ${roundId} AND a."agentId" = wanted.id AND a."withdrawnAt" IS NULL
    LEFT JOIN "Person" p ON p.id = wanted.id LEFT JOIN "Project" j ON j.id = wanted.id`;
}

/** The preferences as they would be sealed in this round, the names in them, and who had to be left out. */
export async function fitToRound(tx: Transaction, roundId: string, side: Side, stored: Preferences) {
  const mentioned = await readMentioned(tx, roundId, stored);
  const sides = new Map(mentioned.map((row) => [row.id, row.side ?? undefined]));
  const preferences = preferencesWithin(stored, side, (id) => sides.get(id));
  const kept = new Set(mentionedIds(preferences));
  return {
    preferences,
    names: Object.fromEntries(mentioned.filter(({ id }) => kept.has(id)).map(({ id, name }) => [id, name])),
    gone: mentioned.filter((row) => row.side === null).map(({ id, name }) => ({ id, name })),
  };
}

/** `scope` is a condition on participant `a` and round `r`. */
export async function readAnswer(
  tx: Transaction,
  { roundId, agentId }: AgentInRound,
  scope: Prisma.Sql,
  now: Date,
): Promise<Answer> {
  const rows = await tx.$queryRaw<AnswerRow[]>`
    SELECT r.name AS "roundName", r.description, r.state::text, r."closesAt", r."maxVetoes", r.settings,
      coalesce(j.name, p.name) AS name, a.side::text, a."withdrawnAt",
      w.preferences, w.version, w.source::text, w."updatedAt", w."confirmedAt",
      (SELECT jsonb_object_agg(side, count) FROM (
        SELECT side, count(*) FROM "Participant" WHERE "roundId" = r.id AND "withdrawnAt" IS NULL GROUP BY side
      ) sides) AS counts
    FROM "Participant" a JOIN "Round" r ON r.id = a."roundId"
    LEFT JOIN "Person" p ON p.id = a."personId" LEFT JOIN "Project" j ON j.id = a."projectId"
    LEFT JOIN "Answer" w USING ("roundId", "agentId")
    WHERE a."roundId" = ${roundId} AND a."agentId" = ${agentId} AND ${scope}`;
  const row = found(rows[0], 'participant');
  const { preferences, names, gone } = await fitToRound(tx, roundId, row.side, row.preferences ?? {});
  const [firstCount, secondCount] = partnerSides(row.side).map((side) => row.counts?.[side] ?? 0);
  return {
    round: {
      id: roundId,
      name: row.roundName,
      description: row.description,
      closesAt: toInstant(row.closesAt),
      maxVetoes: row.maxVetoes,
      gamma: row.settings.gamma,
      rankOrigin: row.settings.rankOrigin,
    },
    agent: { id: agentId, name: row.name, side: row.side },
    state: row.withdrawnAt ? 'withdrawn' : takesAnswers(row, now) ? 'open' : 'closed',
    preferences,
    version: row.version ?? 0,
    source: row.source ?? 'own',
    savedAt: toInstant(row.updatedAt),
    confirmedAt: toInstant(row.confirmedAt),
    candidateCounts: [firstCount, secondCount],
    names,
    withdrawn: gone,
  };
}
