import { EventEmitter } from 'node:events';
import { Logger, run, type Job, type Task, type WorkerEvents } from 'graphile-worker';
import { sweepExpired } from '@/lib/server/access/sweep-expired';
import { openPool } from '@/lib/server/database/pool';
import type { JobName } from '@/lib/server/jobs/enqueue';
import { forgetBeats, recordBeats, releaseAbandonedJobs } from '@/lib/server/jobs/worker-beats';
import { describeError, log } from '@/lib/server/log';
import { sendMail } from '@/lib/server/mail/send-mail';
import { followSchedule } from '@/lib/server/rounds/follow-schedule';
import { failLostRuns } from '@/lib/server/runs/fail-lost-runs';
import { serverSettings } from '@/lib/server/settings';
import { repeat } from './repeat';
import { solveRun } from './solve-run';
import { watchForStrandedJobs } from './stranded-jobs';

const MAIL_SENDERS = 4;

/** Runs jobs and the schedule until stopped. `ended` settles if this worker can no longer be relied on. */
export async function startWorker() {
  const shutdown = new AbortController();
  const pgPool = openPool(6);
  const poolIds: string[] = [];
  const watch = watchForStrandedJobs();
  const events: WorkerEvents = new EventEmitter();
  events.on('pool:create', ({ workerPool }) => poolIds.push(workerPool.id));
  events.on('job:success', ({ job }) => log().info({ job: job.task_identifier, id: job.key }, 'job done'));
  events.on('job:error', ({ job, error }) => {
    log().warn({ job: job.task_identifier, id: job.key, error: describeError(error) }, 'job will be retried');
  });

  // One pool for each kind of job, so that a long solve never holds up the mail.
  const startPool = (name: JobName, concurrency: number, handle: (id: string, job: Job) => Promise<void>) => {
    const task: Task = (payload, { job }) =>
      watch.during(job.id, handle((payload as { id: string }).id, job));
    // The queue's own log quotes error messages, which may hold data.
    const logger = new Logger(() => () => undefined);
    return run({
      pgPool,
      events,
      logger,
      concurrency,
      taskList: { [name]: task },
      crontab: '',
      noHandleSignals: true,
    });
  };
  const runners = [
    await startPool('solve-run', serverSettings().TERCET_SOLVERS, (id) => solveRun(id, shutdown.signal)),
    await startPool('send-mail', MAIL_SENDERS, (id, job) => sendMail(id, job.attempts >= job.max_attempts)),
  ];
  await recordBeats(poolIds);

  const chores = [
    repeat('heartbeat', 3000, shutdown.signal, async () => {
      await recordBeats(poolIds);
      await releaseAbandonedJobs();
      await failLostRuns();
      await watch.check(poolIds);
    }),
    repeat('schedule', 2000, shutdown.signal, followSchedule),
    repeat('sweep', 3_600_000, shutdown.signal, sweepExpired),
  ];

  return {
    ended: Promise.race([watch.stranded, ...runners.map((runner) => runner.promise)]),
    async stop() {
      shutdown.abort();
      await Promise.allSettled([...runners.map((runner) => runner.stop()), ...chores]);
      await forgetBeats(poolIds);
      await pgPool.end();
    },
  };
}
