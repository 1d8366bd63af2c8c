import { jobsLockedBy } from '@/lib/server/jobs/worker-beats';

// A job is briefly locked and idle as it is fetched or released, so one sighting proves nothing.
const SIGHTINGS = 4;

/**
 * If Postgres dies just as a job is taken or handed back, the job can stay locked by a live worker that
 * is not doing it. `stranded` resolves when that has happened.
 */
export function watchForStrandedJobs() {
  const inHand = new Set<string>();
  let sightings = new Map<string, number>();
  let raise: () => void;
  const stranded = new Promise<void>((resolve) => (raise = resolve));
  return {
    stranded,
    during(jobId: string, work: Promise<void>): Promise<void> {
      inHand.add(jobId);
      return work.finally(() => inHand.delete(jobId));
    },
    async check(poolIds: string[]): Promise<void> {
      const idle = (await jobsLockedBy(poolIds)).filter((id) => !inHand.has(id));
      sightings = new Map(idle.map((id) => [id, (sightings.get(id) ?? 0) + 1]));
      if ([...sightings.values()].some((count) => count >= SIGHTINGS)) raise();
    },
  };
}
