import type { Preferences } from '@/lib/matching/market/types';
import type { Transaction } from '../db';
import { inBatches } from '../in-batches';

/** Stores answers as imported. The version rises, so that a form left open cannot overwrite them unawares. */
export async function storeImportedAnswers(
  tx: Transaction,
  roundId: string,
  answers: { agentId: string; preferences: Preferences }[],
  now: Date,
) {
  for (const some of inBatches(answers)) {
    const batch = some.map(({ agentId, preferences }) => ({ agentId, preferences }));
    await tx.$executeRaw`
      INSERT INTO "Answer" ("roundId", "agentId", preferences, source, "updatedAt")
      SELECT ${roundId}, n."agentId", n.preferences, 'imported', ${now.toISOString()}::timestamptz
      FROM jsonb_to_recordset(${JSON.stringify(batch)}::jsonb) AS n("agentId" text, preferences jsonb)
      ON CONFLICT ("roundId", "agentId") DO UPDATE SET preferences = excluded.preferences, source = 'imported',
        version = "Answer".version + 1, "confirmedAt" = NULL, "updatedAt" = excluded."updatedAt"`;
  }
}
