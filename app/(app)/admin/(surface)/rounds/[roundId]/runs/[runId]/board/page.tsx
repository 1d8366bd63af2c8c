import { notFound } from 'next/navigation';
import { TeamBoard } from '@/components/board/team-board';
import { listPublications } from '@/lib/server/publications/list-publications';
import { adminRun, type RunPageProps } from '@/lib/web/admin-run';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Team board' };

/** It lies outside the round's layout, whose header and tabs would push the teams off the first screen. */
export default async function BoardPage(props: RunPageProps) {
  const { round, run } = await adminRun(props);
  if (!run.summary?.valid || run.kind === 'question') notFound();
  const versions = run.published
    ? await listPublications(await pageActor('admin'), { roundId: round.id, page: 1, pageSize: 1 })
    : undefined;
  return <TeamBoard key={run.id} round={round} run={run} awaitedRunId={versions?.amendment?.runId} />;
}
