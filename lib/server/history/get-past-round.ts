import type { Actor } from '@/lib/domain/actor';
import { spreadOf } from '@/lib/domain/spread';
import type { Side } from '@/lib/matching/market/types';
import { db } from '../db';
import { outcomeOf, ownPlacements } from '../results/own-placements';
import { findPastRound } from './find-past-round';

/**
 * The scores of those who were placed and gave preferences, before any amendment: an amendment changes
 * a person or two, whose scores would show in the difference between two versions' figures.
 */
function scoresBeforeAmendments(actor: Actor, roundId: string) {
  return db().$queryRaw<{ side: Side; own: boolean; scores: number[] }[]>`
    SELECT m.side::text, jsonb_agg(m.satisfaction) AS scores, m."agentId" IN (
      SELECT "agentId" FROM "Participant" WHERE "roundId" = ${roundId} AND "personId" = ${actor.id}) AS own
    FROM "Placement" m
    WHERE m."projectId" IS NOT NULL AND m.satisfaction IS NOT NULL AND m."publicationId" = (
      SELECT id FROM "Publication" WHERE "roundId" = ${roundId} AND version > (
        SELECT coalesce(max(version), 0) FROM "Publication" WHERE "roundId" = ${roundId} AND state = 'withdrawn')
      ORDER BY version LIMIT 1)
    GROUP BY m.side, own`;
}

export async function getPastRound(actor: Actor, { roundId }: { roundId: string }) {
  const { round, previous } = await findPastRound(actor, roundId);
  const [groups, placements] = await Promise.all([
    scoresBeforeAmendments(actor, roundId),
    ownPlacements(actor),
  ]);
  const scores = (side: Side, own: boolean) =>
    groups.find((group) => group.side === side && group.own === own)?.scores ?? [];
  const spreadOn = (side: Side) => spreadOf(scores(side, false), scores(side, true));
  return {
    round,
    previousRound: previous?.round ?? null,
    mine: placements
      .filter((row) => row.roundId === roundId)
      .map((row) => ({ id: row.id, name: row.name, side: row.side, ...outcomeOf(row) })),
    spread: { engineer: spreadOn('engineer'), manager: spreadOn('manager'), project: spreadOn('project') },
  };
}
