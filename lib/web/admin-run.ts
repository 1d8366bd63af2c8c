import { notFound } from 'next/navigation';
import { inRun } from '@/lib/domain/api/run-fields';
import { getRun } from '@/lib/server/runs/get-runs';
import { adminRound } from './admin-round';
import { orNotFound, pageActor } from './page-actor';

export interface RunPageProps {
  params: Promise<{ roundId: string; runId: string }>;
}

export async function runOfRound(roundId: string, runId: string) {
  const actor = await pageActor('admin');
  const run = await orNotFound(getRun(actor, inRun.safeParse({ runId }).data ?? notFound()));
  return run.roundId === roundId ? run : notFound();
}

/** The round and the run of an admin's page. */
export async function adminRun(props: RunPageProps) {
  const round = await adminRound(props);
  return { round, run: await runOfRound(round.id, (await props.params).runId) };
}
