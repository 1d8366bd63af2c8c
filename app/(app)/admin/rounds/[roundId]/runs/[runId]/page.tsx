import { RunView } from '@/components/runs/run-view';
import { adminRun, type RunPageProps } from '@/lib/web/admin-run';

export const metadata = { title: 'Run' };

export default async function RunPage(props: RunPageProps) {
  const { round, run } = await adminRun(props);
  return <RunView key={run.id} round={round} initial={run} />;
}
