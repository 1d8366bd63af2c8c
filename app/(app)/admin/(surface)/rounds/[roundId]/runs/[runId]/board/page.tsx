import { notFound } from 'next/navigation';
import { TeamBoard } from '@/components/board/team-board';
import { adminRun, type RunPageProps } from '@/lib/web/admin-run';

export const metadata = { title: 'Team board' };

/** It lies outside the round's layout, whose header and tabs would push the teams off the first screen. */
export default async function BoardPage(props: RunPageProps) {
  const { round, run } = await adminRun(props);
  if (!run.summary?.valid || run.kind === 'question') notFound();
  return <TeamBoard key={run.id} round={round} run={run} />;
}
