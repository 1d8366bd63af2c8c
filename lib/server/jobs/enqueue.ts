import type { Transaction } from '../db';

/** Each job works on the one row whose id it carries. */
export type JobName = 'solve-run' | 'send-mail';

// Retries wait e^n seconds, up to 6 hours: 14 attempts ride out a mail server that is down for a day.
export const MAX_ATTEMPTS: Record<JobName, number> = { 'solve-run': 10, 'send-mail': 14 };

/** Adds jobs that commit or roll back with the transaction. A lower priority runs sooner. */
export async function enqueue(tx: Transaction, name: JobName, ids: string[], priority = 0): Promise<void> {
  if (ids.length === 0) return;
  await tx.$executeRaw`
    SELECT count(*) FROM graphile_worker.add_jobs(ARRAY(
      SELECT (${name}, json_build_object('id', id), NULL, NULL, ${MAX_ATTEMPTS[name]}::int, id,
              ${priority}::int, NULL)::graphile_worker.job_spec
      FROM unnest(${ids}::text[]) AS id))`;
}
