import { db } from '../db';

/** Fails any unfinished run that no job will ever finish, so that none stays "running". */
export async function failLostRuns(): Promise<void> {
  await db().$executeRaw`
    UPDATE "Run" r SET state = 'failed', "finishedAt" = now(), error = 'The worker could not finish this run.'
    WHERE state IN ('queued', 'running') AND NOT EXISTS (
      SELECT 1 FROM graphile_worker.jobs
      WHERE key = r.id AND (attempts < max_attempts OR locked_at IS NOT NULL))`;
}
