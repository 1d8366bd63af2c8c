import type { Preferences } from '@/lib/matching/market/types';
import { fromJson, type Transaction } from '../db';
import type { FormerOwner, Prisma } from '../generated/client';
import { inBatches } from '../in-batches';
import { statusOf } from './read-participants';

/**
 * A ranking belongs to the person who gave it. When a project changes hands, its answer and private note are
 * set aside under the old owner, so that nothing which reads a participant can show them to the new one.
 */

interface HandOver {
  roundId: string;
  agentId: string;
  ownerId: string;
  privateNote: string;
  newOwnerId: string | null;
  isWithdrawn: boolean;
  isSealed: boolean;
}

/** Gives each of these participants `a`, in rounds `r`, its project's present owner. Needs the roster's lock. */
export async function handOver(tx: Transaction, which: Prisma.Sql, now: Date): Promise<HandOver[]> {
  // This takes the rows' locks, so a save that is under way either finishes first or is refused.
  const moved = await tx.$queryRaw<HandOver[]>`
    UPDATE "Participant" a SET "personId" = p."ownerId", "privateNote" = ''
    FROM "Project" p, "Round" r, "Participant" was
    WHERE p.id = a."projectId" AND r.id = a."roundId" AND (was."roundId", was."agentId") = (a."roundId", a."agentId")
      AND a."personId" IS DISTINCT FROM p."ownerId" AND ${which}
    RETURNING a."roundId", a."agentId", coalesce(was."personId", a."agentId") AS "ownerId", was."privateNote",
      a."personId" AS "newOwnerId", a."withdrawnAt" IS NOT NULL AS "isWithdrawn", r."closedAt" IS NOT NULL AS "isSealed"`;
  for (const roundId of new Set(moved.map((row) => row.roundId))) {
    for (const batch of inBatches(moved.filter((row) => row.roundId === roundId)))
      await setAside(tx, roundId, batch, now);
    await giveBack(tx, roundId);
  }
  return moved;
}

async function setAside(tx: Transaction, roundId: string, moved: HandOver[], now: Date) {
  const where = { roundId, agentId: { in: moved.map(({ agentId }) => agentId) } };
  const answers = new Map((await tx.answer.findMany({ where })).map((row) => [row.agentId, row]));
  await tx.answer.deleteMany({ where });
  const rows = moved.flatMap(({ agentId, ownerId, privateNote, isSealed, isWithdrawn }): FormerOwner[] => {
    const answer = answers.get(agentId);
    const preferences = fromJson<Preferences>(answer?.preferences ?? {});
    const hadNoOwner = ownerId === agentId;
    if (hadNoOwner && !answer) return [];
    // What is sealed counts whoever owns the project, and so does what HR imported for nobody in particular.
    const counts =
      statusOf(answer && { ...answer, preferences }) !== 'silent' &&
      (hadNoOwner || (isSealed && !isWithdrawn));
    const { source = 'own', updatedAt: savedAt = now } = answer ?? {};
    return [
      {
        roundId,
        agentId,
        ownerId,
        preferences: answer?.preferences ?? {},
        source,
        savedAt,
        privateNote,
        counts,
        until: now,
      },
    ];
  });
  await keepFormerOwners(tx, roundId, rows);
}

/** An empty answer does not replace what the same person gave before. */
export async function keepFormerOwners(tx: Transaction, roundId: string, rows: FormerOwner[]): Promise<void> {
  const replaced = rows.filter(({ counts }) => counts).map(({ agentId }) => agentId);
  await tx.formerOwner.updateMany({ where: { roundId, agentId: { in: replaced } }, data: { counts: false } });
  await tx.$executeRaw`
    INSERT INTO "FormerOwner" AS f SELECT * FROM jsonb_populate_recordset(NULL::"FormerOwner", ${JSON.stringify(rows)}::jsonb)
    ON CONFLICT ("roundId", "agentId", "ownerId") DO UPDATE SET
      preferences = coalesce(nullif(excluded.preferences, '{}'), f.preferences),
      "privateNote" = coalesce(nullif(excluded."privateNote", ''), f."privateNote"),
      counts = excluded.counts OR f.counts, source = excluded.source, "savedAt" = excluded."savedAt", until = excluded.until`;
}

/** An owner who returns gets back what they left. While a round is sealed, their answer waits unless it is the sealed one. */
async function giveBack(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Participant" a SET "privateNote" = f."privateNote" FROM "FormerOwner" f
    WHERE (f."roundId", f."agentId", f."ownerId") = (a."roundId", a."agentId", a."personId")
      AND a."roundId" = ${roundId} AND f."privateNote" <> ''`;
  await tx.$executeRaw`
    UPDATE "FormerOwner" f SET "privateNote" = '' FROM "Participant" a
    WHERE (f."roundId", f."agentId", f."ownerId") = (a."roundId", a."agentId", a."personId") AND a."roundId" = ${roundId}`;
  await tx.$executeRaw`
    WITH back AS (
      DELETE FROM "FormerOwner" f USING "Participant" a, "Round" r
      WHERE (f."roundId", f."agentId", f."ownerId") = (a."roundId", a."agentId", a."personId")
        AND r.id = a."roundId" AND r.id = ${roundId} AND (r."closedAt" IS NULL OR f.counts OR a."withdrawnAt" IS NOT NULL)
      RETURNING f.*)
    INSERT INTO "Answer" ("roundId", "agentId", preferences, source, "updatedAt")
    SELECT "roundId", "agentId", preferences, source, "savedAt" FROM back WHERE preferences <> '{}'
    ON CONFLICT DO NOTHING`;
}

/** After a reopening. An answer that counted only because it was sealed is HR's to decide on again. */
export async function unsealHandOvers(tx: Transaction, roundId: string, closedAt: Date): Promise<void> {
  await giveBack(tx, roundId);
  await tx.$executeRaw`
    UPDATE "FormerOwner" SET counts = false WHERE "roundId" = ${roundId} AND until >= ${closedAt} AND "ownerId" <> "agentId"`;
}
