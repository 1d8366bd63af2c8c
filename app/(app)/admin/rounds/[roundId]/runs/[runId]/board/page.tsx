import { notFound } from 'next/navigation';
import { TeamBoard } from '@/components/board/team-board';
import { adminRun, type RunPageProps } from '@/lib/web/admin-run';

export const metadata = { title: 'Team board' };

export default async function BoardPage(props: RunPageProps) {
  const { run } = await adminRun(props);
  if (!run.summary?.valid || run.kind === 'question') notFound();
  return <TeamBoard key={run.id} run={run} />;
}
